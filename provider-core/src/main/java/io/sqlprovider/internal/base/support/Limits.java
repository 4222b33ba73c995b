package io.sqlprovider.internal.base.support;

/** The documented limits on input. Each sits far above real use, and its refusal names it. */
public final class Limits {
    /** The size of a mapper or configuration file. */
    public static final int FILE_BYTES = 16 * 1024 * 1024;

    /** The nesting of elements, of includes and of expressions. */
    public static final int NESTING = 200;

    /** The text of one statement after its includes are expanded. */
    public static final int EXPANDED_CHARS = 16 * 1024 * 1024;

    private Limits() {}
}
