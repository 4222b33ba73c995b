package io.sqlprovider.compat.tk.mapper;

import io.sqlprovider.crud.TableSql;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.template.TemplateStatement;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The template of {@link AggregationMapper}. */
final class AggregationTemplate {
    private static final Pattern ALIAS = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private AggregationTemplate() {}

    static void selectAggregationByExample(TemplateStatement statement) {
        TableSql sql = TableSql.of(statement);
        EntityTable table = statement.table();
        statement.sql((arguments, out) -> {
            Object example = Arguments.get(arguments, "example");
            AggregateCondition condition = Arguments.require(arguments, "aggregateCondition", AggregateCondition.class);
            List<String> groups = condition.getGroupByProperties().stream()
                    .map(property -> table.getColumn(property).getColumn())
                    .toList();
            out.append("SELECT ").append(aggregate(table, condition));
            groups.forEach(column -> out.append(", ").append(column));
            sql.where(example, out.append(" FROM ").append(sql.tableName(example)));
            if (!groups.isEmpty()) {
                out.append(" GROUP BY ").append(String.join(", ", groups));
            }
            if (!sql.orderBy(example, out) && sortsOnlyBy(table, groups)) {
                out.append(" ORDER BY ").append(table.getOrderByClause());
            }
        });
    }

    private static String aggregate(EntityTable table, AggregateCondition condition) {
        String property = condition.getAggregateProperty();
        if (property == null) {
            throw new BindingException("The AggregateCondition has no property. Name one with aggregateBy.");
        }
        String given = condition.getAggregateAliasName();
        String alias = given == null || given.isEmpty() ? property : given;
        // A property that has a column is read from that column, and any other by its own name.
        EntityColumn target = table.findColumn(alias);
        String function =
                condition.getAggregateType() + "(" + table.getColumn(property).getColumn() + ")";
        if (target == null && !ALIAS.matcher(alias).matches()) {
            throw new BindingException(
                    "The alias of the AggregateCondition is not a name. Use a property of the entity.");
        }
        return function + " AS " + (target == null ? alias : target.getColumn());
    }

    /** Whether the entity has an order of its own, and groups can be sorted by it. */
    private static boolean sortsOnlyBy(EntityTable table, List<String> groups) {
        return Arrays.stream(table.getOrderByClause().split(", ", -1))
                .allMatch(key -> groups.stream().anyMatch(column -> (key + " ").startsWith(column + " ")));
    }
}
