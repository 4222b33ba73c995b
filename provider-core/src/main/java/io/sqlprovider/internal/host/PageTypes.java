package io.sqlprovider.internal.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One library's paging types. Further ones are found with {@link java.util.ServiceLoader}, so that they work however a
 * factory was built. Thread-safe.
 */
public interface PageTypes {
    /** Whether a parameter of this type asks for a page. */
    boolean isRequest(Class<?> type);

    /** Whether a parameter of this type asks only for an order. */
    boolean isSort(Class<?> type);

    /** Whether a method of this return type returns a page. */
    boolean isPage(Class<?> type);

    /** Whether such a page has a total, as opposed to knowing only whether more follows. */
    boolean hasTotal(Class<?> pageType);

    /** Returns the page type, or the supertype of it, whose one type argument is the type of the results. */
    default Class<?> genericPage(Class<?> pageType) {
        return pageType;
    }

    /**
     * Whether a request is an ordinary argument, which a {@code PageSource} finds on the call and writes the total to.
     * Then {@link #read} is not called, and {@link #page} only puts the results into the request.
     */
    default boolean isFilledInPlace() {
        return false;
    }

    /** Reads a request or a sort. */
    PageSpec read(Object argument);

    /** Makes a page. For one without a total, {@code total} is as many results as are known to exist. */
    Object page(Class<?> pageType, Object request, List<@Nullable Object> content, long total);
}
