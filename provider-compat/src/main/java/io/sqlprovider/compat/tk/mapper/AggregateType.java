package io.sqlprovider.compat.tk.mapper;

/** An aggregate function of SQL. */
public enum AggregateType {
    /** The mean. */
    AVG,
    /** The sum. */
    SUM,
    /** The number of values that are not null. */
    COUNT,
    /** The greatest value. */
    MAX,
    /** The least value. */
    MIN
}
