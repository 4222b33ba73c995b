package io.sqlprovider.plus.internal.interceptor;

import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the updates and deletes in a SQL text that MyBatis-Plus takes for writes to a whole table. These conditions count
 * as none: {@code x = x}, {@code x <> y}, a test of the logic-delete column, an {@code AND} of only such conditions, and
 * an {@code OR} with one of them. Any other passes, so that what ran before a migration still runs.
 */
final class WholeTableWrites {

    private static final String[] COMMANDS = {"update", "delete", "insert", "merge", "select", "create", "alter"};
    private static final String[] BEFORE_TABLE = {"from", "only", "ignore", "low_priority", "quick"};
    private static final String[] AFTER_CONDITION = {"order", "limit", "returning"};

    private final Tokens tokens;
    private final List<EntityMapping> entities;

    WholeTableWrites(Tokens tokens, List<EntityMapping> entities) {
        this.tokens = tokens;
        this.entities = entities;
    }

    boolean exist() {
        return split(new Range(0, tokens.size()), i -> tokens.is(i, ';')).stream()
                .anyMatch(this::writesWholeTable);
    }

    private boolean writesWholeTable(Range statement) {
        int command =
                tokens.is(statement.from(), "with") ? first(statement, i -> isAny(i, COMMANDS)) : statement.from();
        if (command >= statement.to() || !isAny(command, "update", "delete")) {
            return false;
        }
        int where = first(new Range(command, statement.to()), i -> tokens.is(i, "where"));
        if (where == statement.to()) {
            return true;
        }
        int end = first(new Range(where + 1, statement.to()), i -> isAny(i, AFTER_CONDITION));
        return isNoCondition(new Range(where + 1, end), deletedFlagOfTableAfter(command));
    }

    private @Nullable String deletedFlagOfTableAfter(int command) {
        int table = command + 1;
        while (isAny(table, BEFORE_TABLE) || tokens.is(table + 1, '.')) {
            table += tokens.is(table + 1, '.') ? 2 : 1;
        }
        for (EntityMapping entity : entities) {
            EntityMapping.DeletedFlag flag = entity.deletedFlag();
            if (flag != null && names(table, entity.table())) {
                return flag.column().name();
            }
        }
        return null;
    }

    private boolean isNoCondition(Range condition, @Nullable String flag) {
        List<Range> alternatives = split(condition, i -> tokens.is(i, "or"));
        if (alternatives.size() > 1) {
            return alternatives.stream().anyMatch(each -> isNoCondition(each, flag));
        }
        List<Range> parts = split(condition, i -> tokens.is(i, "and"));
        if (parts.size() > 1) {
            return parts.stream().allMatch(each -> isNoCondition(each, flag));
        }
        if (tokens.is(condition.from(), '(') && tokens.closing(condition.from()) == condition.to() - 1) {
            return isNoCondition(new Range(condition.from() + 1, condition.to() - 1), flag);
        }
        return isNoComparison(condition, flag);
    }

    private boolean isNoComparison(Range comparison, @Nullable String flag) {
        int operator = first(comparison, i -> isComparisonSign(i) || tokens.is(i, "is"));
        if (operator == comparison.to() || tokens.is(comparison.from(), "not")) {
            return false;
        }
        int afterOperator = operator + 1;
        while (isComparisonSign(afterOperator)) {
            afterOperator++;
        }
        Range left = new Range(comparison.from(), operator);
        Range right = new Range(afterOperator, comparison.to());
        if (flag != null && (isColumn(left, flag) || isColumn(right, flag))) {
            return true;
        }
        boolean same = text(left).equals(text(right));
        return switch (text(new Range(operator, afterOperator))) {
            case "=" -> same;
            case "<>", "!=" -> !same;
            default -> false;
        };
    }

    private boolean isComparisonSign(int i) {
        return tokens.is(i, '=') || tokens.is(i, '<') || tokens.is(i, '>') || tokens.is(i, '!');
    }

    private boolean isColumn(Range operand, String column) {
        return operand.to() == operand.from() + 1 && names(operand.from(), column);
    }

    /** Whether a token is the last part of an entity's name. Quoting it for a database may have changed its case. */
    private boolean names(int token, String written) {
        String name = written.substring(written.lastIndexOf('.') + 1).replaceAll("[`\"\\[\\]]", "");
        return tokens.kind(token) == TokenKind.QUOTED_NAME
                ? tokens.name(token).equalsIgnoreCase(name)
                : tokens.text(token).equals(name);
    }

    private String text(Range range) {
        StringBuilder text = new StringBuilder();
        for (int i = range.from(); i < range.to(); i++) {
            text.append(tokens.text(i));
        }
        return text.toString();
    }

    private boolean isAny(int token, String... keywords) {
        for (String keyword : keywords) {
            if (tokens.is(token, keyword) && !tokens.is(token - 1, '.')) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first such token outside parentheses, or the end of the range. */
    private int first(Range range, IntPredicate wanted) {
        int i = range.from();
        while (i < range.to() && !wanted.test(i)) {
            i = (tokens.is(i, '(') ? tokens.closing(i) : i) + 1;
        }
        return Math.min(i, range.to());
    }

    private List<Range> split(Range range, IntPredicate separator) {
        List<Range> parts = new ArrayList<>();
        for (int from = range.from(); from < range.to(); ) {
            int to = first(new Range(from, range.to()), separator);
            parts.add(new Range(from, to));
            from = to + 1;
        }
        return parts;
    }

    /** The tokens from one index until another. */
    private record Range(int from, int to) {}
}
