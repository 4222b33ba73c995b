package io.sqlprovider.crud;

import io.sqlprovider.crud.Criterion.Operator;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.template.SqlWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an example's conditions, and guards writes against those that reach more rows than they seem to. */
final class ExampleSql {
    /** Every database takes a list of this size, so the dialect need not be known. */
    private static final int SHORT_LIST = 100;

    private final Rows rows;

    ExampleSql(Rows rows) {
        this.rows = rows;
    }

    Example of(@Nullable Object argument) {
        Class<?> entityClass = rows.table.getEntityClass();
        if (!(argument instanceof Example example)) {
            return argument == null ? new Example(entityClass) : ForeignObjects.example(argument, entityClass);
        }
        Class<?> given = example.getEntityClass();
        if (!given.isAssignableFrom(entityClass) && !entityClass.isAssignableFrom(given)) {
            throw new BindingException("It takes an example of " + entityClass.getName() + ", and was given one of "
                    + given.getName() + ".");
        }
        return example;
    }

    /** Returns the example of an update or delete, if it is safe to run. */
    Example guarded(@Nullable Object argument) {
        Example example = of(argument);
        if (example.hasForgottenGroup()) {
            throw new BindingException("Nothing was written: the example has a second group from createCriteria() that "
                    + "was never joined to the first, so its conditions would be lost. Use and() or or().");
        }
        Truth whole = new Truth();
        for (Example.Criteria group : example.getOredCriteria()) {
            Truth inner = new Truth();
            for (Criterion criterion : group.criteria) {
                refuseIfDropped(example, criterion);
                if (applies(example, criterion)) {
                    inner.add(criterion.or(), !narrows(criterion));
                }
            }
            if (!inner.empty) {
                whole.add(group.or, inner.isAlwaysTrue());
            }
        }
        if (whole.isAlwaysTrue() && !example.allRows) {
            throw rows.noCondition();
        }
        return example;
    }

    /** Every live row has the same flag, and a new object has a version and zeros that no one asked for. */
    private boolean narrows(Criterion criterion) {
        Operator operator = criterion.operator();
        if (criterion.isEmptyList() || operator.isRaw()) {
            return !criterion.matchesEveryRow();
        }
        EntityColumn column = rows.table.getColumn(criterion.subject());
        return !rows.isFlag(column)
                && !criterion.matchesEveryText()
                && operator != Operator.ZERO_IF_COLUMN
                && !(operator.isFromObject() && column.equals(rows.version));
    }

    private void refuseIfDropped(Example example, Criterion criterion) {
        List<@Nullable Object> values = criterion.values();
        Operator operator = criterion.operator();
        if (values == null || values.contains(null)) {
            throw rows.nullCondition(operator.isRaw() ? "(its own SQL)" : criterion.subject());
        }
        boolean mayBeNoColumn = operator.isRaw()
                || (operator.isFromObject()
                        && ForeignObjects.hasProperty(example.getEntityClass(), criterion.subject()));
        if (!mayBeNoColumn) {
            rows.table.getColumn(criterion.subject());
        }
    }

    private boolean applies(Example example, Criterion criterion) {
        Operator operator = criterion.operator();
        if (!operator.isRaw() && rows.table.findColumn(criterion.subject()) == null) {
            if (example.requiresKnownProperties() && !operator.isFromObject()) {
                rows.table.getColumn(criterion.subject());
            }
            return false;
        }
        return criterion.values() != null;
    }

    void where(Example example, SqlWriter out) {
        Clause where = Clause.where(out);
        rows.matchLive(where);
        boolean started = false;
        for (Example.Criteria group : example.getOredCriteria()) {
            boolean opened = false;
            for (Criterion criterion : group.criteria) {
                if (!applies(example, criterion)) {
                    continue;
                }
                if (opened) {
                    out.append(criterion.or() ? " OR " : " AND ");
                } else if (started) {
                    out.append(group.or ? ") OR (" : ") AND (");
                } else {
                    where.next().append("((");
                }
                write(criterion, out);
                opened = true;
                started = true;
            }
        }
        if (started) {
            out.append("))");
        }
    }

    private void write(Criterion criterion, SqlWriter out) {
        if (criterion.isEmptyList()) {
            if (criterion.isCompound()) {
                throw new BindingException("An empty list follows SQL with AND, OR or NOT in it. "
                        + "Give the comparison with the list its own andCondition or orCondition.");
            }
            out.append(criterion.matchesEveryRow() ? "1 = 1" : "1 = 0");
            return;
        }
        Operator operator = criterion.operator();
        EntityColumn column = operator.isRaw() ? null : rows.table.getColumn(criterion.subject());
        List<@Nullable Object> values = Objects.requireNonNull(criterion.values());
        int most = column != null && values.size() > SHORT_LIST
                ? rows.statement.dialect().writes().maxListSize()
                : Integer.MAX_VALUE;
        if (values.size() <= most) {
            write(criterion, column, values, out);
            return;
        }
        Clause lists = new Clause(out, "(", operator == Operator.NOT_IN ? " AND " : " OR ");
        for (int from = 0; from < values.size(); from += most) {
            write(criterion, column, values.subList(from, Math.min(values.size(), from + most)), lists.next());
        }
        out.append(")");
    }

    private void write(
            Criterion criterion, @Nullable EntityColumn column, List<@Nullable Object> values, SqlWriter out) {
        Operator operator = criterion.operator();
        out.append(column == null ? criterion.subject() : column.getColumn()).append(operator.sql);
        Clause operands = operator.takesList() ? new Clause(out, "(", ", ") : new Clause(out, "", " AND ");
        for (Object given : values) {
            Object value = operator == Operator.ESCAPED_LIKE ? withBracketsEscaped(given) : given;
            if (column == null) {
                operands.next().bind(value);
            } else {
                operands.next().bind(column, operator.testsEquality() ? Clause.comparable(column, value) : value);
            }
        }
        if (operator.takesList()) {
            out.append(")");
        } else if (operator == Operator.ESCAPED_LIKE) {
            out.append(" ESCAPE '!'");
        }
    }

    /** Other databases may refuse an escape character before a bracket. */
    private @Nullable Object withBracketsEscaped(@Nullable Object pattern) {
        return pattern instanceof String text
                        && text.indexOf('[') >= 0
                        && rows.statement.dialect().syntax().has(Syntax.Rule.BRACKETS_IN_LIKE)
                ? text.replace("[", "![")
                : pattern;
    }

    /** Follows a chain of ANDs and ORs, to tell whether it holds whatever the row is. An empty chain does. */
    private static final class Truth {
        private boolean empty = true;
        private boolean earlierAlternative;
        private boolean alternative = true;

        void add(boolean or, boolean alwaysTrue) {
            if (or && !empty) {
                earlierAlternative |= alternative;
                alternative = true;
            }
            alternative &= alwaysTrue;
            empty = false;
        }

        boolean isAlwaysTrue() {
            return earlierAlternative || alternative;
        }
    }
}
