package io.sqlprovider.internal.compile.script;

/**
 * The kind of text that contains a placeholder.
 *
 * @param trusted false for text that may hold a user's input
 * @param fixed whether the statement has neither elements nor substitutions. MyBatis then chooses a type handler by the
 *     declared type, and otherwise by the class of the value.
 */
record PlaceholderContext(boolean trusted, boolean fixed) {
    static final PlaceholderContext STATIC = new PlaceholderContext(true, true);
    static final PlaceholderContext SUBSTITUTED = new PlaceholderContext(false, false);
}
