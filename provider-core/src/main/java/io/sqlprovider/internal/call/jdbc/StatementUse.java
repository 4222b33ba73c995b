package io.sqlprovider.internal.call.jdbc;

/** What a statement is run for. */
public enum StatementUse {
    /** A select whose results are read into a list. */
    LIST,
    /** A page's count, which is a list of one number. */
    COUNT,
    /** A select whose results are read as a {@code ResultStream}. */
    STREAM,
    /** A write, whose result is its row count. */
    WRITE,
    /** A call's select, run only to learn its columns. */
    DESCRIBE,
    /** A query of the engine's own, such as one of the database's catalog. */
    OWN
}
