package io.sqlprovider.plus.page;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Both the request for a page and its answer. A select that takes one reads only that page, and sets its total. If the
 * method returns an {@code IPage}, it returns the same object with the records in it.
 *
 * <pre>{@code
 * @Select("select * from book where author = #{author} order by id")
 * IPage<Book> byAuthor(IPage<Book> page, @Param("author") String author);
 * }</pre>
 *
 * Selects are paged only where a {@code PaginationInnerInterceptor} is installed. {@link Page} is the usual class.
 *
 * @param <T> the type of the records
 */
public interface IPage<T> extends Serializable {

    /** Returns the columns to sort by, which come before those of the select's own {@code ORDER BY}. */
    @Nullable
    List<OrderItem> orders();

    /** Has no effect: a count is simplified wherever that is certain to give the same total, and nowhere else. */
    default boolean optimizeCountSql() {
        return true;
    }

    /** Has no effect, like {@link #optimizeCountSql()}. */
    default boolean optimizeJoinOfCountSql() {
        return true;
    }

    /** Returns whether the select is to set the total. */
    default boolean searchCount() {
        return true;
    }

    /** Returns how many records come before this page. A number too large for a {@code long} becomes the largest. */
    default long offset() {
        long current = getCurrent();
        long size = getSize();
        if (current <= 1 || size <= 0) {
            return 0;
        }
        return current - 1 > Long.MAX_VALUE / size ? Long.MAX_VALUE : (current - 1) * size;
    }

    /** Returns the largest size that this page may have, or null for the limit of the interceptor. */
    default @Nullable Long maxLimit() {
        return null;
    }

    /** Returns how many pages the total makes, or 0 if the size is 0. */
    default long getPages() {
        long size = getSize();
        return size == 0 ? 0 : getTotal() / size + (getTotal() % size == 0 ? 0 : 1);
    }

    /** Does nothing. It lets a page be read from the JSON that it was written as. */
    default IPage<T> setPages(long pages) {
        return this;
    }

    /** Returns the records of this page. */
    List<T> getRecords();

    /** Replaces the records, and returns this page. */
    IPage<T> setRecords(List<T> records);

    /** Returns how many records all pages have together. */
    long getTotal();

    /** Sets the total, and returns this page. */
    IPage<T> setTotal(long total);

    /** Returns the most records of one page. A negative size asks for all of them, with no count. */
    long getSize();

    /** Sets the size, and returns this page. */
    IPage<T> setSize(long size);

    /** Returns the number of this page. The first is 1. */
    long getCurrent();

    /** Sets the number of the page, and returns this page. */
    IPage<T> setCurrent(long current);

    /** Replaces each record by what the function makes of it, and returns this same page under its new type. */
    @SuppressWarnings("unchecked") // no record of the old type is left in the page
    default <R> IPage<R> convert(Function<? super T, ? extends R> mapper) {
        List<R> converted = new ArrayList<>();
        for (T record : getRecords()) {
            converted.add(mapper.apply(record));
        }
        return ((IPage<R>) this).setRecords(converted);
    }

    /** Returns the id of a select that counts in place of the generated count, or null. */
    default @Nullable String countId() {
        return null;
    }
}
