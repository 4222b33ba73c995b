package io.sqlprovider.verify;

import io.sqlprovider.internal.base.support.Subject;

/**
 * A <code>${}</code> that writes an argument's text into the SQL. It need not be a mistake, but someone should know
 * where that text comes from. Like a {@link Finding}, it may gain components.
 *
 * @param statement the id of the statement that it is in
 * @param source the file, or the class and method
 * @param line the line in the file, or 0
 * @param expression what stands between the braces
 * @param guarded whether the text passes through {@code identifier()} or {@code orderBy()}
 */
public record Substitution(String statement, String source, int line, String expression, boolean guarded) {
    @Override
    public String toString() {
        return Subject.of(statement, source, line) + ": ${" + expression + "}";
    }
}
