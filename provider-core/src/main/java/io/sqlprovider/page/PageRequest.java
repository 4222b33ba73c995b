package io.sqlprovider.page;

import java.io.Serializable;
import java.util.Objects;

/**
 * Which page of a select to return. Add it to a mapper method's parameters; the SQL does not mention it.
 *
 * <!-- example: provider-core/src/test/java/io/sqlprovider/page/PageRequestTest.java -->
 * <pre>{@code
 * @Select("select id, title from book where price >= #{least} order by id")
 * Page<Book> costing(int least, PageRequest request);
 * // ...
 * Page<Book> page = books.costing(20, PageRequest.of(0, 4, Sort.parse("title,desc")));
 * }</pre>
 *
 * <p>A method that returns a {@link Page} also counts the results. One that returns a list does not.
 *
 * <p>Creating a request throws {@link IllegalArgumentException} if the number is negative or the size is below 1, and
 * {@link NullPointerException} if the sort is null. The mapper call throws {@link InvalidSortException} if a key of the
 * sort is not among what the query selects. Under Spring, that is the cause of a {@code ProviderSystemException}.
 *
 * @param number the page, counted from 0
 * @param size the most results on a page
 * @param sort comes before the query's own {@code ORDER BY}, which then only breaks ties
 */
public record PageRequest(int number, int size, Sort sort) implements Serializable {
    /** Refuses a negative number, and a size below 1. */
    public PageRequest {
        if (number < 0 || size < 1) {
            throw new IllegalArgumentException("Pages are numbered from 0 and hold at least 1 result, but page "
                    + number + " of size " + size + " was asked for.");
        }
        Objects.requireNonNull(sort, "sort");
    }

    /** Returns a request in the query's own order. */
    public static PageRequest of(int number, int size) {
        return new PageRequest(number, size, Sort.unsorted());
    }

    /** Returns a sorted request. */
    public static PageRequest of(int number, int size, Sort sort) {
        return new PageRequest(number, size, sort);
    }

    /** Returns how many results come before this page. */
    public long offset() {
        return (long) number * size;
    }

    /** Returns the request for the page after this one. */
    public PageRequest next() {
        return new PageRequest(number + 1, size, sort);
    }
}
