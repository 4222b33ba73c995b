package io.sqlprovider.plus.internal.template;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.internal.read.definition.FixedTextComposer;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the insert. */
public final class InsertTemplate implements SqlComposer {
    private final EntitySql sql;
    private final Target[] targets;
    private final Supplier<String> start;

    // Most inserts, and nearly all of a batch, write the columns of the one before. A race only works them out again.
    private @Nullable Shape latest;

    private InsertTemplate(EntitySql sql) {
        this.sql = sql;
        this.targets = sql.mapping.columns().stream()
                .map(this::target)
                .filter(target -> target.strategy != FieldStrategy.NEVER)
                .toArray(Target[]::new);
        this.start = sql.text(() -> "INSERT INTO " + sql.tableName.get());
    }

    static void insert(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        statement.sql(new InsertTemplate(sql));
        ColumnMapping key = sql.mapping.key();
        String keyQuery = sql.mapping.keyQuery();
        if (key != null && sql.mapping.idType() == IdType.AUTO) {
            statement.generatedKey(sql.column(key));
        } else if (key != null && keyQuery != null) {
            statement.keyQuery(sql.column(key), keyQuery, true);
        }
        declareUnselectedColumns(sql);
    }

    /** No call runs this select. It shows the start-up check the columns that {@code selectById} does not. */
    private static void declareUnselectedColumns(EntitySql sql) {
        List<ColumnMapping> unselected = sql.mapping.columns().stream()
                .filter(column -> column.isSelected()
                        ? sql.mapping.key() == null
                        : column.insertStrategy() != FieldStrategy.NEVER
                                || column.updateStrategy() != FieldStrategy.NEVER)
                .toList();
        if (!unselected.isEmpty()) {
            sql.statement.query("columns", Map.class, (FixedTextComposer) (parameter, out) ->
                    out.append("SELECT " + unselected.stream().map(sql::name).collect(Collectors.joining(","))
                            + " FROM " + sql.tableName.get()));
        }
    }

    private Target target(ColumnMapping column) {
        FieldStrategy strategy = column.isFilledOnInsert() ? FieldStrategy.ALWAYS : column.insertStrategy();
        if (column.isKey() && sql.mapping.idType() == IdType.AUTO) {
            strategy = sql.mapping.writesAutoKey() ? FieldStrategy.NOT_NULL : FieldStrategy.NEVER;
        }
        return new Target(column, sql.column(column), sql.text(() -> sql.name(column)), strategy);
    }

    @Override
    public void compose(@Nullable Object parameter, SqlWriter out) {
        Object entity = sql.entity(parameter);
        Shape shape = latest;
        if (shape == null || !fits(shape, entity)) {
            shape = shapeOf(entity);
            latest = shape;
        }
        out.append(shape.head.get());
        if (shape.columns.length == 0) {
            defaultRow(out);
            return;
        }
        for (int i = 0; i < shape.columns.length; i++) {
            out.bindProperty(shape.columns[i], entity).append(i + 1 < shape.columns.length ? "," : ")");
        }
    }

    private boolean fits(Shape shape, Object entity) {
        for (int i = 0; i < targets.length; i++) {
            if (targets[i].isWritten(entity) != shape.written[i]) {
                return false;
            }
        }
        return true;
    }

    private Shape shapeOf(Object entity) {
        boolean[] written = new boolean[targets.length];
        List<Target> chosen = new ArrayList<>();
        for (int i = 0; i < targets.length; i++) {
            written[i] = targets[i].isWritten(entity);
            if (written[i]) {
                chosen.add(targets[i]);
            }
        }
        Supplier<String> head = chosen.isEmpty()
                ? start
                : sql.text(() -> chosen.stream()
                        .map(target -> target.name.get())
                        .collect(Collectors.joining(",", start.get() + " (", ") VALUES (")));
        return new Shape(written, chosen.stream().map(Target::column).toArray(EntityColumn[]::new), head);
    }

    private void defaultRow(SqlWriter out) {
        Dialect dialect = sql.statement.dialect();
        out.append(
                dialect.writes().hasDefaultRow()
                        ? " " + dialect.defaultRow()
                        : " (" + sql.name(sql.mapping.columns().get(0)) + ") VALUES (DEFAULT)");
    }

    /** A column, and when an insert writes it. */
    private record Target(ColumnMapping mapping, EntityColumn column, Supplier<String> name, FieldStrategy strategy) {
        boolean isWritten(Object entity) {
            return strategy == FieldStrategy.ALWAYS || mapping.admits(strategy, column.get(entity));
        }
    }

    /** The columns that one insert writes, and its text up to the first value. */
    @SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
    private record Shape(boolean[] written, EntityColumn[] columns, Supplier<String> head) {}
}
