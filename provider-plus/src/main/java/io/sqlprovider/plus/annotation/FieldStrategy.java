package io.sqlprovider.plus.annotation;

/** When a property takes part in an insert, an update or a condition. */
public enum FieldStrategy {
    /** The older name of {@link #ALWAYS}. */
    IGNORED,
    /** Always, even if it is null. */
    ALWAYS,
    /** Unless it is null. */
    NOT_NULL,
    /** Unless it is null or empty text. */
    NOT_EMPTY,
    /** As the global settings say. */
    DEFAULT,
    /** Never. */
    NEVER
}
