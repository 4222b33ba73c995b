package io.sqlprovider.crud;

import io.sqlprovider.exception.BindingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One condition.
 *
 * @param subject a property, or SQL for the raw operators
 * @param values the operands; null where the caller passed a null that drops the condition
 */
record Term(
        boolean or,
        String subject,
        Operator operator,
        @Nullable List<@Nullable Object> values) {
    private static final Pattern RAW_NOT_IN = Pattern.compile("(?i)\\b(not\\s+in|all)\\s*$");
    private static final Pattern CONNECTIVE = Pattern.compile("(?i)\\b(and|or|not(?!\\s+in\\s*$))\\b");
    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"|`[^`]*`");

    static Term of(boolean or, String subject, Operator operator, @Nullable Object... operands) {
        List<@Nullable Object> values = Arrays.asList(operands);
        return new Term(or, subject, operator, values.contains(null) ? null : values);
    }

    static Term ofAll(boolean or, String subject, Operator operator, @Nullable Iterable<?> operands) {
        if (operands == null) {
            return new Term(or, subject, operator, null);
        }
        List<@Nullable Object> values = new ArrayList<>();
        operands.forEach(values::add);
        return new Term(or, subject, operator, values);
    }

    /** Returns a {@code LIKE} whose only wildcards are {@code before} and {@code after}. */
    static Term ofText(boolean or, String property, String before, @Nullable String text, String after) {
        return of(or, property, Operator.ESCAPED_LIKE, text == null ? null : before + Like.escape(text) + after);
    }

    /** Whether it searches for the empty text, which every text contains. */
    boolean matchesEveryText() {
        return operator == Operator.ESCAPED_LIKE
                && values != null
                && String.valueOf(values.get(0)).replace("%", "").isEmpty();
    }

    boolean matchesEveryRow() {
        return isEmptyList() && (operator.isRaw() ? RAW_NOT_IN.matcher(subject).find() : operator == Operator.NOT_IN);
    }

    /** Whether the SQL before a list holds more than the one comparison, so that no constant can stand for it. */
    private boolean isCompound() {
        return operator.isRaw()
                && CONNECTIVE.matcher(QUOTED.matcher(subject).replaceAll("")).find();
    }

    /** Returns the condition that stands for one with an empty list. */
    String constant() {
        if (isCompound()) {
            throw new BindingException("An empty list follows SQL with AND, OR or NOT in it. "
                    + "Give the comparison with the list its own andCondition or orCondition.");
        }
        return matchesEveryRow() ? "1 = 1" : "1 = 0";
    }

    boolean isEmptyList() {
        return operator.takesList() && values != null && values.isEmpty();
    }

    enum Operator {
        IS_NULL(" IS NULL"),
        IS_NOT_NULL(" IS NOT NULL"),
        EQUAL(" = "),
        NOT_EQUAL(" <> "),
        GREATER(" > "),
        GREATER_OR_EQUAL(" >= "),
        LESS(" < "),
        LESS_OR_EQUAL(" <= "),
        IN(" IN "),
        NOT_IN(" NOT IN "),
        BETWEEN(" BETWEEN "),
        NOT_BETWEEN(" NOT BETWEEN "),
        LIKE(" LIKE "),
        NOT_LIKE(" NOT LIKE "),
        /** With a pattern from {@link Like#escape}. */
        ESCAPED_LIKE(" LIKE "),
        /** From a property of some object, which need not be a column. */
        EQUAL_IF_COLUMN(" = "),
        /** The same, from a primitive that has the value that it starts with. */
        ZERO_IF_COLUMN(" = "),
        IS_NULL_IF_COLUMN(" IS NULL"),
        RAW(" "),
        RAW_LIST(" ");

        final String sql;

        Operator(String sql) {
            this.sql = sql;
        }

        boolean takesList() {
            return this == IN || this == NOT_IN || this == RAW_LIST;
        }

        boolean isFromObject() {
            return this == EQUAL_IF_COLUMN || this == ZERO_IF_COLUMN || this == IS_NULL_IF_COLUMN;
        }

        boolean testsEquality() {
            return this == EQUAL || this == NOT_EQUAL || this == IN || this == NOT_IN || isFromObject();
        }

        boolean isRaw() {
            return this == RAW || this == RAW_LIST;
        }
    }
}
