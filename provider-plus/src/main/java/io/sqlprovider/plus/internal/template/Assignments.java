package io.sqlprovider.plus.internal.template;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.template.SqlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the assignments that an update takes from an entity. Neither the key nor the deleted flag is among them. */
final class Assignments {
    private static final Pattern PLACEHOLDER = Pattern.compile("#\\{\\s*(?:et\\.)?([^}]*?)\\s*}");

    private final List<Assignment> assignments;

    Assignments(EntitySql sql, Predicate<ColumnMapping> wanted) {
        EntityMapping.DeletedFlag flag = sql.mapping.deletedFlag();
        this.assignments = sql.mapping.columns().stream()
                .filter(column ->
                        !column.isKey() && (flag == null || !column.equals(flag.column())) && wanted.test(column))
                .map(column -> assignment(sql, column))
                .toList();
    }

    /** Splits the column's SQL at its placeholders. */
    private static Assignment assignment(EntitySql sql, ColumnMapping column) {
        String value = column.update().isEmpty() ? "#{" + column.property() + "}" : column.update();
        List<EntityColumn> bound = new ArrayList<>();
        for (Matcher placeholder = PLACEHOLDER.matcher(value); placeholder.find(); ) {
            EntityColumn named = sql.table.findColumn(placeholder.group(1));
            if (named == null) {
                throw column.field()
                        .refusal(
                                "Its update has " + placeholder.group()
                                        + ", which is not just a property of the entity. Write #{et.property}, and put any type handler on that property's @TableField.");
            }
            bound.add(named);
        }
        List<Supplier<String>> texts = new ArrayList<>();
        for (String part : PLACEHOLDER.split(value, -1)) {
            boolean first = texts.isEmpty();
            texts.add(sql.text(() -> (first ? sql.name(column) + "=" : "")
                    + part.replace("%s", sql.name(column)).replace("%%", "%")));
        }
        return new Assignment(
                column, column.isFilledOnUpdate() ? FieldStrategy.ALWAYS : column.updateStrategy(), texts, bound);
    }

    /** Writes the assignments with commas between them, and returns whether there were any. */
    boolean write(Object entity, SqlWriter out) {
        boolean any = false;
        for (Assignment assignment : assignments) {
            if (assignment.column.admits(assignment.strategy, assignment.column.get(entity))) {
                out.append(any ? "," : "").append(assignment.texts.get(0).get());
                for (int i = 0; i < assignment.bound.size(); i++) {
                    out.bindProperty(assignment.bound.get(i), entity)
                            .append(assignment.texts.get(i + 1).get());
                }
                any = true;
            }
        }
        return any;
    }

    /** The SQL for one column: a text before each bound property, and one after the last. */
    private record Assignment(
            ColumnMapping column, FieldStrategy strategy, List<Supplier<String>> texts, List<EntityColumn> bound) {}
}
