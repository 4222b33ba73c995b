package io.sqlprovider.internal.call.paging;

/** The tokens from one index until, and without, another. */
record TokenRange(int from, int to) {
    static final TokenRange NONE = new TokenRange(0, 0);

    boolean isEmpty() {
        return from >= to;
    }

    int size() {
        return to - from;
    }
}
