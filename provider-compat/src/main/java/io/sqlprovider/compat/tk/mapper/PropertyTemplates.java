package io.sqlprovider.compat.tk.mapper;

import io.sqlprovider.crud.Example;
import io.sqlprovider.crud.TableSql;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.template.TemplateStatement;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The templates of the methods that pick rows by one property. */
final class PropertyTemplates {
    private PropertyTemplates() {}

    static void select(TemplateStatement statement) {
        read(
                statement,
                statement.table().getColumns().stream()
                        .map(EntityColumn::getColumn)
                        .collect(Collectors.joining(", ")));
    }

    static void exists(TemplateStatement statement) {
        read(statement, "CASE WHEN COUNT(*) > 0 THEN 1 ELSE 0 END");
    }

    static void count(TemplateStatement statement) {
        read(statement, "COUNT(*)");
    }

    private static void read(TemplateStatement statement, String columns) {
        TableSql sql = TableSql.of(statement);
        String start = "SELECT " + columns + " FROM ";
        statement.sql((arguments, out) -> {
            Example example = exampleOf(statement.table(), arguments);
            out.append(start).append(statement.table().getName());
            if (example.getOredCriteria().get(0).isValid()) {
                sql.where(example, out);
            } else {
                // An example would drop a comparison with null, and so match every row.
                out.append(" WHERE 1 = 0");
            }
        });
    }

    static void delete(TemplateStatement statement) {
        TableSql sql = TableSql.of(statement);
        EntityTable table = statement.table();
        EntityColumn flag = table.getLogicDeleteColumn();
        statement.sql((arguments, out) -> {
            if (flag == null) {
                out.append("DELETE FROM ").append(table.getName());
            } else {
                out.append("UPDATE ").append(table.getName()).append(" SET ").append(flag.getColumn());
                out.append(" = ").append(table.logicDeleteValue(true));
            }
            sql.where(exampleOf(table, arguments), out);
        });
    }

    private static Example exampleOf(EntityTable table, @Nullable Object arguments) {
        String property = table.getColumn(MethodReference.of(Arguments.require(arguments, "fn", Serializable.class))
                        .property())
                .getProperty();
        Example example = new Example(table.getEntityClass());
        Example.Criteria criteria = example.createCriteria();
        if (Arguments.has(arguments, "values")) {
            criteria.andIn(property, valuesOf(arguments));
        } else if (Arguments.has(arguments, "begin")) {
            criteria.andBetween(property, Arguments.get(arguments, "begin"), Arguments.get(arguments, "end"));
        } else {
            criteria.andEqualTo(property, Arguments.get(arguments, "value"));
        }
        return example;
    }

    private static Iterable<?> valuesOf(@Nullable Object arguments) {
        Object values = Arguments.get(arguments, "values");
        if (values != null && values.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(values))
                    .mapToObj(i -> Array.get(values, i))
                    .toList();
        }
        return Arguments.require(arguments, "values", Iterable.class);
    }
}
