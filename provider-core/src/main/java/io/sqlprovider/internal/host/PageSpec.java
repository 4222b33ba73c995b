package io.sqlprovider.internal.host;

import io.sqlprovider.page.Sort;

/**
 * What a call asks for, whichever type it said it with.
 *
 * @param limit the most results, or {@link #ALL}
 */
public record PageSpec(long offset, long limit, Sort sort) {
    public static final long ALL = Long.MAX_VALUE;

    public static PageSpec all(Sort sort) {
        return new PageSpec(0, ALL, sort);
    }
}
