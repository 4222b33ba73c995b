package io.sqlprovider.compat.mapping;

/** A select gives the keys, before or after the write. They go into that select's key properties. */
public final class SelectKeyGenerator implements KeyGenerator {
    /** What follows a write's id in the id of its key query. */
    public static final String SELECT_KEY_SUFFIX = "!selectKey";

    private final MappedStatement keyStatement;
    private final boolean executeBefore;

    /** Creates a generator that runs this select. */
    public SelectKeyGenerator(MappedStatement keyStatement, boolean executeBefore) {
        this.keyStatement = keyStatement;
        this.executeBefore = executeBefore;
    }

    /** Returns the select that gives the keys. */
    public MappedStatement getKeyStatement() {
        return keyStatement;
    }

    /** Returns whether the select runs before the write. */
    public boolean isExecuteBefore() {
        return executeBefore;
    }
}
