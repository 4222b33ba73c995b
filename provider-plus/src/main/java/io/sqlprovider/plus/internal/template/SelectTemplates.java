package io.sqlprovider.plus.internal.template;

import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.wrapper.internal.WrapperSql;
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
        selectByKey(sql, sql.whereKey());
    }

    static void selectByIds(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        selectByKey(sql, sql.whereKeys());
    }

    private static void selectByKey(EntitySql sql, BiConsumer<@Nullable Object, SqlWriter> where) {
        Supplier<String> select = sql.text(() -> "SELECT " + selectList(sql) + " FROM " + sql.tableName.get());
        readEntities(sql);
        sql.statement.sql((parameter, out) -> where.accept(parameter, out.append(select.get())));
    }

    static void selectList(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        readEntities(sql);
        selectByWrapper(sql);
    }

    /** Also writes {@code selectObjs}: the method's return type tells them apart. */
    static void selectMaps(TemplateStatement statement) {
        selectByWrapper(new EntitySql(statement));
    }

    private static void selectByWrapper(EntitySql sql) {
        WrapperSql wrappers = sql.wrapperSql();
        Supplier<String> columns = sql.text(() -> selectList(sql));
        sql.statement.sql((parameter, out) -> {
            Object wrapper = EntitySql.wrapper(parameter);
            wrappers.first(wrapper, out);
            if (!wrappers.select(wrapper, out.append("SELECT "))) {
                out.append(columns.get());
            }
            wrappers.restOfSelect(wrapper, out.append(" FROM ").append(sql.tableName.get()));
        });
    }

    static void selectCount(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        WrapperSql wrappers = sql.wrapperSql();
        statement.sql((parameter, out) -> {
            Object wrapper = EntitySql.wrapper(parameter);
            wrappers.first(wrapper, out);
            if (!wrappers.select(wrapper, out.append("SELECT COUNT("))) {
                out.append("*");
            }
            wrappers.restOfCount(wrapper, out.append(") AS total FROM ").append(sql.tableName.get()));
        });
    }

    private static String selectList(EntitySql sql) {
        return sql.mapping.columns().stream()
                .filter(ColumnMapping::isSelected)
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
