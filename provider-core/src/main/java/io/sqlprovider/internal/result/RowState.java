package io.sqlprovider.internal.result;

/** What a row reader reports besides the object that it returns. One instance is reused for all rows of a call. */
public final class RowState {
    /** Whether the last row held any value for its object. */
    public boolean found;

    /**
     * What generated code was doing when it failed. With {@code i} as a position in {@code RowShape.sources()}, the
     * value {@code i} means reading that source. {@code ~i} means setting its value, or finding it null for a primitive
     * argument. {@link #CONSTRUCTING} means calling the constructor.
     */
    public int step;

    public static final int CONSTRUCTING = Short.MAX_VALUE;
}
