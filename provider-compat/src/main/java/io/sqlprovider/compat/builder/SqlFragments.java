package io.sqlprovider.compat.builder;

import io.sqlprovider.session.Configuration;

/**
 * Stands for the {@code <sql>} fragments of a configuration, as an argument of {@link XMLMapperBuilder}. A file always sees
 * the fragments of every other, so there is nothing to look at or change.
 */
public final class SqlFragments {
    private SqlFragments() {}

    /** Returns what stands for the fragments of a configuration. */
    public static SqlFragments of(Configuration configuration) {
        return new SqlFragments();
    }
}
