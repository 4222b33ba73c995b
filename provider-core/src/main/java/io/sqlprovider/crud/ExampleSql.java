package io.sqlprovider.crud;

import io.sqlprovider.crud.Term.Operator;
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
            for (Term term : group.criteria) {
                refuseIfDropped(example, term);
                if (applies(example, term)) {
                    inner.add(term.or(), !narrows(term));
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
    private boolean narrows(Term term) {
        Operator operator = term.operator();
        if (term.isEmptyList() || operator.isRaw()) {
            return !term.matchesEveryRow();
        }
        EntityColumn column = rows.table.getColumn(term.subject());
        return !rows.isFlag(column)
                && !term.matchesEveryText()
                && operator != Operator.ZERO_IF_COLUMN
                && !(operator.isFromObject() && column.equals(rows.version));
    }

    private void refuseIfDropped(Example example, Term term) {
        List<@Nullable Object> values = term.values();
        Operator operator = term.operator();
        if (values == null || values.contains(null)) {
            throw rows.nullCondition(operator.isRaw() ? "(its own SQL)" : term.subject());
        }
        boolean mayBeNoColumn = operator.isRaw()
                || (operator.isFromObject() && ForeignObjects.hasProperty(example.getEntityClass(), term.subject()));
        if (!mayBeNoColumn) {
            rows.table.getColumn(term.subject());
        }
    }

    private boolean applies(Example example, Term term) {
        Operator operator = term.operator();
        if (!operator.isRaw() && rows.table.findColumn(term.subject()) == null) {
            if (example.requiresKnownProperties() && !operator.isFromObject()) {
                rows.table.getColumn(term.subject());
            }
            return false;
        }
        return term.values() != null;
    }

    void where(Example example, SqlWriter out) {
        Clause where = Clause.where(out);
        rows.matchLive(where);
        boolean started = false;
        for (Example.Criteria group : example.getOredCriteria()) {
            boolean opened = false;
            for (Term term : group.criteria) {
                if (!applies(example, term)) {
                    continue;
                }
                if (opened) {
                    out.append(term.or() ? " OR " : " AND ");
                } else if (started) {
                    out.append(group.or ? ") OR (" : ") AND (");
                } else {
                    where.next().append("((");
                }
                write(term, out);
                opened = true;
                started = true;
            }
        }
        if (started) {
            out.append("))");
        }
    }

    /** Writes the example's own order, and returns whether it has one. */
    boolean orderBy(Example example, SqlWriter out) {
        if (!example.order.hasProperties()
                && Objects.requireNonNullElse(example.getOrderByClause(), "").isBlank()) {
            return false;
        }
        example.order.write(rows.table, out.append(" ORDER BY "));
        return true;
    }

    private void write(Term term, SqlWriter out) {
        if (term.isEmptyList()) {
            out.append(term.constant());
            return;
        }
        Operator operator = term.operator();
        EntityColumn column = operator.isRaw() ? null : rows.table.getColumn(term.subject());
        List<@Nullable Object> values = Objects.requireNonNull(term.values());
        int most = column != null && values.size() > SHORT_LIST
                ? rows.statement.dialect().writes().maxListSize()
                : Integer.MAX_VALUE;
        if (values.size() <= most) {
            write(term, column, values, out);
            return;
        }
        Clause lists = new Clause(out, "(", operator == Operator.NOT_IN ? " AND " : " OR ");
        for (int from = 0; from < values.size(); from += most) {
            write(term, column, values.subList(from, Math.min(values.size(), from + most)), lists.next());
        }
        out.append(")");
    }

    private void write(Term term, @Nullable EntityColumn column, List<@Nullable Object> values, SqlWriter out) {
        Operator operator = term.operator();
        out.append(column == null ? term.subject() : column.getColumn()).append(operator.sql);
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
