package io.sqlprovider.compat.mapping;

/** What a result mapping is, besides a column's way into a property. */
public enum ResultFlag {
    /** It tells one result from another. */
    ID,
    /** It is an argument of the constructor. */
    CONSTRUCTOR
}
