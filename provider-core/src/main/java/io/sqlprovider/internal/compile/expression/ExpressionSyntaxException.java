package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.exception.BuilderException;

/** The text is not an expression, or it is nested beyond the limit. */
public final class ExpressionSyntaxException extends BuilderException {
    private static final long serialVersionUID = 1L;

    ExpressionSyntaxException(String message) {
        super(message);
    }
}
