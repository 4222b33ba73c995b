package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.plus.toolkit.MybatisPlusException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows {@code WHERE} in a wrapper or in one of its groups: conditions, grouping, order and the last SQL. */
@SuppressWarnings("serial") // the lists are ArrayLists
public final class Clauses implements Fragment {
    private static final long serialVersionUID = 1L;

    /** What empty lists make of a condition. The order is that of logic: {@code AND} takes the least, and {@code OR} the greatest. */
    private static final int NEVER = -1;

    private static final int DEPENDS = 0;
    private static final int ALWAYS = 1;

    /** How a group is joined to the conditions before it. */
    public enum Grouping {
        AND,
        OR,
        PLAIN,
        NOT
    }

    private record Term(boolean or, boolean negated, Fragment condition) implements Serializable {}

    private final List<Term> terms = new ArrayList<>();
    private final List<Fragment> groupBy = new ArrayList<>();
    private final List<Fragment> having = new ArrayList<>();
    private final List<Fragment> orderBy = new ArrayList<>();
    private @Nullable Fragment last;
    private int added;
    private boolean nextIsOr;
    private boolean switchedOff;
    private boolean lostGroup;

    public void add(Fragment condition) {
        add(false, condition);
    }

    private void add(boolean negated, Fragment condition) {
        terms.add(new Term(nextIsOr, negated, condition));
        added++;
        nextIsOr = false;
    }

    /** Adds a group. One whose conditions were all switched off is left out, as if it had been switched off itself. */
    public void addGroup(Grouping grouping, Clauses group) {
        switchedOff |= group.switchedOff;
        lostGroup |= group.lostGroup || !group.hasConditions();
        if (group.hasConditions()) {
            nextIsOr = grouping == Grouping.OR || (nextIsOr && grouping != Grouping.AND);
            add(grouping == Grouping.NOT, group);
        } else if (!group.switchedOff) {
            // A loop over an empty list gives this, and leaving the group out would then match more rows, not fewer.
            throw new MybatisPlusException("A group in and(), or(), nested() or not() was given no condition. "
                    + "Switch the group off with a leading false when there is none.");
        }
    }

    /** Makes the conditions so far one group, so that the next condition holds for each of their alternatives. */
    public void closeAlternatives() {
        if (terms.stream().skip(1).anyMatch(Term::or)) {
            Clauses group = new Clauses();
            group.terms.addAll(terms);
            terms.clear();
            terms.add(new Term(false, false, group));
        }
        nextIsOr = false;
    }

    public void or() {
        nextIsOr = true;
    }

    public void noteSwitchedOff() {
        switchedOff = true;
    }

    public void groupBy(Fragment column) {
        groupBy.add(column);
    }

    public void having(Fragment condition) {
        having.add(condition);
        added++;
    }

    public void orderBy(Fragment item) {
        orderBy.add(item);
    }

    public void last(@Nullable Fragment sql) {
        last = sql;
    }

    public boolean hasConditions() {
        return !terms.isEmpty();
    }

    /** Grows whenever something that can hold a value is added. */
    int size() {
        return added;
    }

    /**
     * Throws if an update or a delete would reach more rows than its conditions were meant to.
     *
     * @param narrowedOtherwise whether the statement has a real condition apart from these
     */
    public void guardWrite(boolean narrowedOtherwise) {
        if (!narrowedOtherwise && (terms.isEmpty() ? switchedOff : truth() == ALWAYS)) {
            throw new MybatisPlusException("Nothing was written: "
                    + (terms.isEmpty()
                            ? "all of the wrapper's conditions were switched off"
                            : "the wrapper has an empty list")
                    + ", so it would reach every row. To mean every row, pass a wrapper with no conditions.");
        }
        if (lostGroup) {
            throw new MybatisPlusException(
                    "Nothing was written: all conditions in one of the wrapper's groups were switched "
                            + "off. If that is meant, switch the group off too, as in and(false, ...).");
        }
    }

    private int truth() {
        int earlierAlternatives = NEVER;
        int alternative = ALWAYS;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.or && i > 0) {
                earlierAlternatives = Math.max(earlierAlternatives, alternative);
                alternative = ALWAYS;
            }
            int truth = truthOf(term.condition);
            alternative = Math.min(alternative, term.negated ? -truth : truth);
        }
        return Math.max(earlierAlternatives, alternative);
    }

    private static int truthOf(Fragment condition) {
        if (condition instanceof InList list) {
            return list.matchesEveryRow() ? ALWAYS : list.matchesNoRow() ? NEVER : DEPENDS;
        }
        return condition instanceof Clauses group ? group.truth() : DEPENDS;
    }

    @Override
    public void write(FragmentWriter out) {
        writeConditions(out);
        writeGrouping(out);
        writeOrder(out);
        writeLast(out);
    }

    void writeConditions(FragmentWriter out) {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            out.sql(i == 0 ? "(" : term.or ? " OR " : " AND ");
            if (term.negated) {
                out.sql("NOT ");
            }
            term.condition.write(out);
        }
        if (hasConditions()) {
            out.sql(")");
        }
    }

    /** Returns whether there are groups. Without them MyBatis-Plus leaves {@code HAVING} out, and so does this. */
    boolean writeGrouping(FragmentWriter out) {
        if (groupBy.isEmpty()) {
            return false;
        }
        writeClause(" GROUP BY ", groupBy, ",", out);
        writeClause(" HAVING ", having, " AND ", out);
        return true;
    }

    void writeOrder(FragmentWriter out) {
        writeClause(" ORDER BY ", orderBy, ",", out);
    }

    void writeLast(FragmentWriter out) {
        if (last != null) {
            out.sql(" ");
            last.write(out);
        }
    }

    private static void writeClause(String keyword, List<Fragment> items, String separator, FragmentWriter out) {
        if (!items.isEmpty()) {
            out.sql(keyword);
            Fragments.writeAll(items, separator, out);
        }
    }

    @Override
    public Clauses copy() {
        Clauses copy = new Clauses();
        terms.forEach(term -> copy.terms.add(new Term(term.or, term.negated, term.condition.copy())));
        copy.groupBy.addAll(groupBy);
        copy.having.addAll(having);
        copy.orderBy.addAll(orderBy);
        copy.last = last;
        copy.added = added;
        copy.nextIsOr = nextIsOr;
        copy.switchedOff = switchedOff;
        copy.lostGroup = lostGroup;
        return copy;
    }
}
