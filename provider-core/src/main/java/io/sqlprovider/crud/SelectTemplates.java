package io.sqlprovider.crud;

import io.sqlprovider.dialect.WriteRules;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The templates of the selects. */
final class SelectTemplates {
    private SelectTemplates() {}

    static void select(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        statement.sql((probe, out) -> {
            selectFrom(rows, probe, out);
            whereProbe(rows, probe, out);
            orderByDefault(rows, out);
        });
    }

    static void selectCount(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        statement.sql((probe, out) ->
                whereProbe(rows, probe, out.append("SELECT COUNT(*) FROM ").append(rows.tableOf(probe))));
    }

    static void selectByPrimaryKey(TemplateStatement statement) {
        statement.sql(byKey(new Rows(statement)));
    }

    static SqlComposer byKey(Rows rows) {
        return (key, out) -> {
            selectFrom(rows, key, out);
            whereKey(rows, key, out);
        };
    }

    static void existsWithPrimaryKey(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        statement.sql((key, out) -> {
            out.append("SELECT CASE WHEN COUNT(*) > 0 THEN 1 ELSE 0 END FROM ").append(rows.tableOf(key));
            whereKey(rows, key, out);
        });
    }

    static void selectByIdList(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        KeyLists keys = new KeyLists(rows, false);
        statement.split(keys::split);
        statement.sql((parameter, out) -> {
            selectFrom(rows, keys.first(parameter), out);
            Clause where = Clause.where(out);
            keys.match(where, parameter);
            rows.matchLive(where);
        });
    }

    static void selectByExample(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        ExampleSql examples = new ExampleSql(rows);
        statement.sql((parameter, out) -> {
            Example example = examples.of(parameter);
            Clause list = new Clause(out, example.isDistinct() ? "SELECT DISTINCT " : "SELECT ", ", ");
            boolean whole = example.selected.isEmpty() && example.excluded.isEmpty();
            columns(rows, whole ? rows.table.getColumns() : chosen(rows, example), list);
            WriteRules lock = lockOf(rows, example);
            examples.where(example, from(rows, example, lock, out));
            boolean ownOrder = examples.orderBy(example, out);
            if (!ownOrder && (whole || !example.isDistinct())) {
                // Distinct rows cannot be sorted by a column that they may lack.
                orderByDefault(rows, out);
            }
            if (lock != null) {
                boolean ordered = ownOrder || !rows.table.getOrderByClause().isEmpty();
                appendIfAny(lock.lockClause(!ordered && !example.isDistinct()), out);
            }
        });
    }

    static void selectCountByExample(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        ExampleSql examples = new ExampleSql(rows);
        statement.sql((parameter, out) -> {
            Example example = examples.of(parameter);
            String column = example.countProperty == null
                    ? null
                    : rows.table.getColumn(example.countProperty).getColumn();
            out.append(
                    column == null
                            ? "SELECT COUNT(*"
                            : example.isDistinct() ? "SELECT COUNT(DISTINCT " + column : "SELECT COUNT(" + column);
            WriteRules lock = lockOf(rows, example);
            if (lock != null && lock.lockedCount() == WriteRules.LockedCount.IMPOSSIBLE) {
                throw new BindingException(
                        "This database cannot lock the rows of a count. Select the rows with forUpdate, and take the size of the list.");
            }
            boolean inSubquery = lock != null && lock.lockedCount() == WriteRules.LockedCount.IN_SUBQUERY;
            out.append(inSubquery ? ") FROM (SELECT " + (column == null ? "1 AS one" : column) : ")");
            examples.where(example, from(rows, example, lock, out));
            if (lock != null) {
                appendIfAny(lock.lockClause(inSubquery), out);
            }
            if (inSubquery) {
                out.append(") locked_rows");
            }
        });
    }

    /** Returns how to lock the example's rows, or null if they are not to be locked. */
    private static @Nullable WriteRules lockOf(Rows rows, Example example) {
        return example.isForUpdate() && rows.statement.dialect().locksRows()
                ? rows.statement.dialect().writes()
                : null;
    }

    private static SqlWriter from(Rows rows, Example example, @Nullable WriteRules lock, SqlWriter out) {
        out.append(" FROM ").append(rows.tableOf(example));
        appendIfAny(lock == null ? "" : lock.tableLock(), out);
        return out;
    }

    private static void appendIfAny(String clause, SqlWriter out) {
        if (!clause.isEmpty()) {
            out.append(" ").append(clause);
        }
    }

    private static List<EntityColumn> chosen(Rows rows, Example example) {
        List<EntityColumn> rest = new ArrayList<>(rows.table.getColumns());
        example.excluded.forEach(property -> rest.remove(rows.table.getColumn(property)));
        List<EntityColumn> chosen = example.selected.isEmpty()
                ? rest
                : example.selected.stream()
                        .map(rows.table::getColumn)
                        .distinct()
                        .toList();
        if (chosen.isEmpty()) {
            throw new BindingException("The example excludes every property of " + rows.entityName() + ".");
        }
        return chosen;
    }

    private static void columns(Rows rows, List<EntityColumn> columns, Clause list) {
        for (EntityColumn column : columns) {
            list.next().append(column.getColumn());
        }
        if (columns.size() < rows.table.getColumns().size()
                && rows.table.getEntityClass().isRecord()) {
            // A record's constructor needs every component.
            rows.table.getColumns().stream()
                    .filter(column -> !columns.contains(column))
                    .forEach(column -> list.next()
                            .append(
                                    column.getJavaType().isPrimitive()
                                            ? "0"
                                            : rows.statement.dialect().writes().nullInPlaceOf(column.getColumn()))
                            .append(" AS ")
                            .append(column.getColumn()));
        }
    }

    private static void selectFrom(Rows rows, @Nullable Object source, SqlWriter out) {
        columns(rows, rows.table.getColumns(), new Clause(out, "SELECT ", ", "));
        out.append(" FROM ").append(rows.tableOf(source));
    }

    private static void whereProbe(Rows rows, @Nullable Object probe, SqlWriter out) {
        Clause where = Clause.where(out);
        rows.matchProbe(where, probe);
        rows.matchLive(where);
    }

    private static void whereKey(Rows rows, @Nullable Object key, SqlWriter out) {
        Clause where = Clause.where(out);
        rows.matchKey(where, key, false);
        rows.matchLive(where);
    }

    private static void orderByDefault(Rows rows, SqlWriter out) {
        String order = rows.table.getOrderByClause();
        if (!order.isEmpty()) {
            out.append(" ORDER BY ").append(order);
        }
    }
}
