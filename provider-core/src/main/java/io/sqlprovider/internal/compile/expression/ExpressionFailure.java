package io.sqlprovider.internal.compile.expression;

import org.jspecify.annotations.Nullable;

/**
 * Why an expression cannot be compiled or evaluated. It never leaves this package: {@link Expression} turns it into the
 * user's message, since only that class knows whether the text may be quoted.
 */
final class ExpressionFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTED = 200;

    private final String problem;
    private final @Nullable String name;
    private int position = -1;

    ExpressionFailure(String problem) {
        this(problem, null, null);
    }

    /**
     * In {@code problem}, <code>{}</code> marks where {@code name} goes. The name is a piece of the expression, and is
     * left out if that is restricted.
     */
    ExpressionFailure(String problem, @Nullable String name) {
        this(problem, name, null);
    }

    ExpressionFailure(String problem, @Nullable String name, @Nullable Throwable cause) {
        super(null, cause, false, false);
        this.problem = problem;
        this.name = name;
    }

    /** Names a value's class, which unlike the value is safe to show. */
    static String typeOf(@Nullable Object value) {
        return value == null ? "null" : "a " + value.getClass().getTypeName();
    }

    /** Notes the offset in the text, unless a more exact one is known. */
    ExpressionFailure at(int offset) {
        if (position < 0) {
            position = offset;
        }
        return this;
    }

    /** Returns the message. Restricted text may contain a user's input, so no piece of it is shown. */
    String describe(String verb, String text, AccessPolicy access) {
        boolean quotes = !access.isRestricted();
        String subject = quotes ? "the expression \"" + shortened(text) + "\"" : "an expression in a provider's text";
        String where = position < 0 ? "" : " at position " + (position + 1);
        String shown = quotes && name != null ? " '" + shortened(name) + "'" : "";
        return "Cannot " + verb + " " + subject + where + ": " + problem.replace(" {}", shown);
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_QUOTED ? text : text.substring(0, LONGEST_QUOTED) + "...";
    }

    /** Carries an exception of the {@link Scope} past the handlers that wrap everything else. */
    static final class OfScope extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final RuntimeException original;

        OfScope(RuntimeException original) {
            super(null, null, false, false);
            this.original = original;
        }
    }
}
