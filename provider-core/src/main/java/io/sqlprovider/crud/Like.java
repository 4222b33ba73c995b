package io.sqlprovider.crud;

/**
 * Makes text safe to use in a {@code LIKE} pattern of your own SQL.
 *
 * <pre>{@code
 * // select * from item where name like #{pattern} escape '!'
 * items.search("%" + Like.escape(input) + "%");
 * }</pre>
 *
 * <p>On SQL Server a bracket is a wildcard too, so also replace {@code [} with {@code ![} there.
 *
 * <p>An {@link Example} needs none of this: it has {@code andContains}, {@code andStartsWith} and {@code andEndsWith}.
 */
public final class Like {
    private Like() {}

    /** Returns a pattern that matches just this text, in a {@code LIKE} that ends in {@code ESCAPE '!'}. */
    public static String escape(String text) {
        return text.replace("!", "!!").replace("%", "!%").replace("_", "!_");
    }
}
