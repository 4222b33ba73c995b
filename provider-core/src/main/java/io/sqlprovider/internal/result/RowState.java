package io.sqlprovider.internal.result;

/** What reading a row has to say besides its object. One is reused for all rows of a result set. */
public final class RowState {
    /** Whether the last row held any value for its object. */
    public boolean found;

    /**
     * Where generated code failed: the position of a source in {@code Shape.sources()} while it was read, its complement
     * while its value was written or found to be null for a primitive, or {@link #CONSTRUCTING}.
     */
    public int step;

    public static final int CONSTRUCTING = Short.MAX_VALUE;
}
