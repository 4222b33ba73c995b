package io.sqlprovider.plus.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The usual {@link IPage}. It is meant for one call, and is not thread-safe.
 *
 * <pre>{@code
 * Page<Book> page = books.selectPage(new Page<Book>(2, 20).addOrder(OrderItem.desc("year")), null);
 * }</pre>
 *
 * As JSON it has {@code records}, {@code total}, {@code size}, {@code current} and {@code pages}.
 *
 * @param <T> the type of the records
 */
@SuppressWarnings("serial") // a page is serializable if its lists are
public class Page<T> implements IPage<T> {

    private static final long serialVersionUID = 1L;

    // JSON libraries write the properties in the order of these fields.

    /** The records of this page. */
    protected List<T> records = new ArrayList<>();

    /** How many records all pages have together. */
    protected long total;

    /** The most records of one page. */
    protected long size;

    /** The number of this page, from 1. */
    protected long current;

    /** The columns to sort by. */
    protected List<OrderItem> orders = new ArrayList<>();

    /** See {@link IPage#optimizeCountSql()}. */
    protected boolean optimizeCountSql = true;

    /** Whether the total is wanted. */
    protected boolean searchCount;

    /** See {@link IPage#optimizeJoinOfCountSql()}. */
    protected boolean optimizeJoinOfCountSql = true;

    /** The largest size that this page may have. */
    protected @Nullable Long maxLimit;

    /** The id of the select that counts. */
    protected @Nullable String countId;

    /** Asks for the first ten records and the total. */
    public Page() {
        this(1, 10);
    }

    /** Asks for a page and the total. A number below 1 means the first page. */
    public Page(long current, long size) {
        this(current, size, 0, true);
    }

    /** Makes a page with a total. A select replaces that total, unless it is negative. */
    public Page(long current, long size, long total) {
        this(current, size, total, true);
    }

    /** Asks for a page, with or without the total. */
    public Page(long current, long size, boolean searchCount) {
        this(current, size, 0, searchCount);
    }

    /** Makes a page with a total, which a select keeps if {@code searchCount} is false. */
    public Page(long current, long size, long total, boolean searchCount) {
        this.current = Math.max(1, current);
        this.size = size;
        this.total = total;
        this.searchCount = searchCount;
    }

    /** As {@link #Page(long, long)}. */
    public static <T> Page<T> of(long current, long size) {
        return new Page<>(current, size);
    }

    /** As {@link #Page(long, long, long)}. */
    public static <T> Page<T> of(long current, long size, long total) {
        return new Page<>(current, size, total);
    }

    /** As {@link #Page(long, long, boolean)}. */
    public static <T> Page<T> of(long current, long size, boolean searchCount) {
        return new Page<>(current, size, searchCount);
    }

    /** As {@link #Page(long, long, long, boolean)}. */
    public static <T> Page<T> of(long current, long size, long total, boolean searchCount) {
        return new Page<>(current, size, total, searchCount);
    }

    /** Returns whether a page comes before this one. */
    public boolean hasPrevious() {
        return current > 1;
    }

    /** Returns whether, by the total, a page comes after this one. */
    public boolean hasNext() {
        return current < getPages();
    }

    @Override
    public List<T> getRecords() {
        return records;
    }

    @Override
    public Page<T> setRecords(List<T> records) {
        this.records = records;
        return this;
    }

    @Override
    public long getTotal() {
        return total;
    }

    @Override
    public Page<T> setTotal(long total) {
        this.total = total;
        return this;
    }

    @Override
    public long getSize() {
        return size;
    }

    @Override
    public Page<T> setSize(long size) {
        this.size = size;
        return this;
    }

    @Override
    public long getCurrent() {
        return current;
    }

    @Override
    public Page<T> setCurrent(long current) {
        this.current = current;
        return this;
    }

    /** Declared here for the JSON libraries that overlook the default methods of an interface. */
    @Override
    public long getPages() {
        return IPage.super.getPages();
    }

    @Override
    public List<OrderItem> orders() {
        return orders;
    }

    /** Replaces the columns to sort by. */
    public void setOrders(List<OrderItem> orders) {
        this.orders = orders;
    }

    /** Adds columns to sort by, and returns this page. */
    public Page<T> addOrder(OrderItem... items) {
        return addOrder(Arrays.asList(items));
    }

    /** Adds columns to sort by, and returns this page. */
    public Page<T> addOrder(List<OrderItem> items) {
        orders.addAll(items);
        return this;
    }

    @Override
    public boolean searchCount() {
        return searchCount && total >= 0;
    }

    /** Says whether the total is wanted, and returns this page. */
    public Page<T> setSearchCount(boolean searchCount) {
        this.searchCount = searchCount;
        return this;
    }

    @Override
    public boolean optimizeCountSql() {
        return optimizeCountSql;
    }

    /** Sets {@link #optimizeCountSql()}, and returns this page. */
    public Page<T> setOptimizeCountSql(boolean optimizeCountSql) {
        this.optimizeCountSql = optimizeCountSql;
        return this;
    }

    @Override
    public boolean optimizeJoinOfCountSql() {
        return optimizeJoinOfCountSql;
    }

    /** Sets {@link #optimizeJoinOfCountSql()}. */
    public void setOptimizeJoinOfCountSql(boolean optimizeJoinOfCountSql) {
        this.optimizeJoinOfCountSql = optimizeJoinOfCountSql;
    }

    @Override
    public @Nullable Long maxLimit() {
        return maxLimit;
    }

    /** Sets the largest size that this page may have, in place of the interceptor's limit. */
    public void setMaxLimit(@Nullable Long maxLimit) {
        this.maxLimit = maxLimit;
    }

    @Override
    public @Nullable String countId() {
        return countId;
    }

    /** Names a select that counts in place of the generated count. An id with no dot is one of the same mapper. */
    public void setCountId(@Nullable String countId) {
        this.countId = countId;
    }

    @Override
    public String toString() {
        return "Page{current=" + current + ", size=" + size + ", total=" + total + ", orders=" + orders + "}";
    }
}
