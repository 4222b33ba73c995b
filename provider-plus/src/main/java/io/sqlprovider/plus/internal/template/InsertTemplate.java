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
        out.append(start.get());
        boolean[] written = new boolean[targets.length];
        boolean any = false;
        for (int i = 0; i < targets.length; i++) {
            Target target = targets[i];
            written[i] = target.strategy == FieldStrategy.ALWAYS
                    || target.mapping.admits(target.strategy, target.column.get(entity));
            if (written[i]) {
                out.append(any ? "," : " (").append(target.name.get());
                any = true;
            }
        }
        if (!any) {
            defaultRow(out);
            return;
        }
        String joint = ") VALUES (";
        for (int i = 0; i < targets.length; i++) {
            if (written[i]) {
                out.append(joint).bindProperty(targets[i].column, entity);
                joint = ",";
            }
        }
        out.append(")");
    }

    private void defaultRow(SqlWriter out) {
        Dialect dialect = sql.statement.dialect();
        out.append(
                dialect.writes().hasDefaultRow()
                        ? " " + dialect.defaultRow()
                        : " (" + sql.name(sql.mapping.columns().get(0)) + ") VALUES (DEFAULT)");
    }

    /** A column, and when an insert writes it. */
    private record Target(ColumnMapping mapping, EntityColumn column, Supplier<String> name, FieldStrategy strategy) {}
}
