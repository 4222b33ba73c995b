package io.sqlprovider.plus.internal.template;

import io.sqlprovider.internal.read.definition.FixedTextComposer;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.wrapper.internal.WrapperSql;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the selects. */
public final class SelectTemplates {
    private SelectTemplates() {}

    static void selectById(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        statement.sql((FixedTextComposer) byKey(sql, sql.whereKey())::compose);
    }

    static void selectByIds(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        statement.sql(byKey(sql, sql.whereKeys()));
    }

    private static SqlComposer byKey(EntitySql sql, BiConsumer<@Nullable Object, SqlWriter> where) {
        Supplier<String> select =
                sql.text(() -> "SELECT " + selectList(sql, Integer.MAX_VALUE) + " FROM " + sql.tableName.get());
        readEntities(sql);
        return (parameter, out) -> where.accept(parameter, out.append(select.get()));
    }

    static void selectList(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        readEntities(sql);
        sql.compose(byWrapper(sql, Integer.MAX_VALUE));
    }

    static void selectMaps(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        sql.compose(byWrapper(sql, Integer.MAX_VALUE));
    }

    /** Only the first column is read. A wrapper's SQL may refer to the others, so they are left out only without one. */
    static void selectObjs(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        SqlComposer first = byWrapper(sql, 1);
        SqlComposer all = byWrapper(sql, Integer.MAX_VALUE);
        sql.compose((parameter, out) -> (EntitySql.wrapper(parameter) == null ? first : all).compose(parameter, out));
    }

    private static SqlComposer byWrapper(EntitySql sql, int mostColumns) {
        WrapperSql wrappers = sql.wrapperSql();
        Supplier<String> columns = sql.text(() -> selectList(sql, mostColumns));
        return (parameter, out) -> {
            Object wrapper = EntitySql.wrapper(parameter);
            wrappers.first(wrapper, out);
            if (!wrappers.select(wrapper, out.append("SELECT "))) {
                out.append(columns.get());
            }
            wrappers.restOfSelect(wrapper, out.append(" FROM ").append(sql.tableName.get()));
        };
    }

    static void selectCount(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        WrapperSql wrappers = sql.wrapperSql();
        sql.compose((parameter, out) -> {
            Object wrapper = EntitySql.wrapper(parameter);
            wrappers.first(wrapper, out);
            if (!wrappers.select(wrapper, out.append("SELECT COUNT("))) {
                out.append("*");
            }
            wrappers.restOfCount(wrapper, out.append(") AS total FROM ").append(sql.tableName.get()));
        });
    }

    private static String selectList(EntitySql sql, int mostColumns) {
        return sql.mapping.columns().stream()
                .filter(ColumnMapping::isSelected)
                .limit(mostColumns)
                .map(column -> column.selectItem(sql.name(column)))
                .collect(Collectors.joining(","));
    }

    /** Only with {@code autoResultMap} do the entity's own column names and handlers read it, which is the engine's default. */
    private static void readEntities(EntitySql sql) {
        if (!sql.mapping.resultMap().isEmpty()) {
            sql.statement.resultMap(sql.mapping.resultMap());
        } else if (!sql.mapping.autoResultMap()) {
            sql.statement.mapAutomatically();
        }
    }
}
