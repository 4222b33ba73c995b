package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.support.Limits;

/** Keeps an expression shallow enough that neither parsing it nor walking its tree can exhaust the stack. */
final class NestingLimit {
    /** Each bracket can hold ten levels of precedence, which would multiply the depth by as much. */
    private static final int OPERATOR_LEVELS = 3 * Limits.NESTING;

    private final ExpressionLexer lexer;
    private int brackets;

    // "operands" counts those that are begun and not ended. "height" is the depth of the operator tree in the current
    // one.
    private int operands;
    private int height;

    NestingLimit(ExpressionLexer lexer) {
        this.lexer = lexer;
    }

    void open() {
        if (++brackets > Limits.NESTING) {
            throw lexer.error("it is nested beyond the limit of " + Limits.NESTING + ".");
        }
    }

    void close() {
        brackets--;
    }

    /** Returns what {@link #endOperand} must be given. */
    int beginOperand() {
        checkOperators(++operands);
        int siblings = height;
        height = 0;
        return siblings;
    }

    /** Notes an operator above all that the current operand holds so far. */
    void addOperator() {
        checkOperators(++height);
    }

    void endOperand(int siblings) {
        operands--;
        height = Math.max(height, siblings);
    }

    private void checkOperators(int levels) {
        if (levels > OPERATOR_LEVELS) {
            throw lexer.error("its operators are nested beyond the limit of " + OPERATOR_LEVELS + ".");
        }
    }
}
