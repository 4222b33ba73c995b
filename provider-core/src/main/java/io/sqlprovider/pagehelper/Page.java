package io.sqlprovider.pagehelper;

import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.page.PagingSettings.Option;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A page that was asked for, and then the list of its results. Pages are counted from 1, and rows from 0. Not
 * thread-safe.
 */
public class Page<E> extends ArrayList<E> implements Closeable {
    private static final long serialVersionUID = 1L;

    private int pageNum;
    private int pageSize;
    private long startRow;
    private long endRow;
    private long total;
    private int pages;

    @Nullable
    Boolean count;

    private @Nullable Boolean reasonable;
    private @Nullable Boolean pageSizeZero;
    private @Nullable String countColumn;
    private @Nullable String orderBy;
    private boolean orderByOnly;

    /** Holds the values under names that only the settings know. */
    transient @Nullable Object unread;

    /** Creates an empty page. */
    public Page() {}

    /** Creates a page that is counted. */
    public Page(int pageNum, int pageSize) {
        this(pageNum, pageSize, true);
    }

    /** Creates a page. The first page of size {@code Integer.MAX_VALUE} is that of size 0, with all results. */
    public Page(int pageNum, int pageSize, boolean count) {
        this(pageNum, pageSize, Boolean.valueOf(count));
    }

    Page(int pageNum, int pageSize, @Nullable Boolean count) {
        this.count = count;
        locate(pageNum, pageSize);
    }

    /** Creates a page from an offset and a limit. */
    public Page(int[] offsetAndLimit, boolean count) {
        int offset = offsetAndLimit[0];
        int limit = offsetAndLimit[1];
        this.count = count;
        locate(limit == 0 ? 0 : (int) Math.ceil(((double) offset + limit) / limit), limit);
        startRow = offset;
        endRow = (long) offset + limit;
    }

    final void locate(int number, int size) {
        boolean all = number == 1 && size == Integer.MAX_VALUE;
        pageNum = number;
        pageSize = all ? 0 : size;
        pageSizeZero = all ? Boolean.TRUE : pageSizeZero;
        placeRows();
    }

    private void placeRows() {
        startRow = pageNum > 0 ? (pageNum - 1L) * pageSize : 0;
        endRow = pageNum > 0 ? startRow + pageSize : 0;
    }

    /** Takes from the settings what this page leaves open. The select that uses the page calls it. */
    public Page<E> applySettings(PagingSettings settings) {
        DescribedPages.complete(this, settings);
        count = Objects.requireNonNullElse(count, settings.has(Option.DEFAULT_COUNT));
        pageSizeZero = Objects.requireNonNullElse(pageSizeZero, settings.has(Option.PAGE_SIZE_ZERO));
        return setReasonable(Objects.requireNonNullElse(reasonable, settings.has(Option.REASONABLE)));
    }

    /** Returns this list. */
    public List<E> getResult() {
        return this;
    }

    /** Returns the page's number. */
    public int getPageNum() {
        return pageNum;
    }

    /** Sets the page's number, leaving its rows as they are. */
    public Page<E> setPageNum(int pageNum) {
        this.pageNum = Boolean.TRUE.equals(reasonable) ? Math.max(1, pageNum) : pageNum;
        return this;
    }

    /** Same as {@link #setPageNum}. */
    public Page<E> pageNum(int pageNum) {
        return setPageNum(pageNum);
    }

    /** Returns the size that was asked for. */
    public int getPageSize() {
        return pageSize;
    }

    /** Sets the size, leaving the page's first row as it is. */
    public Page<E> setPageSize(int pageSize) {
        this.pageSize = pageSize;
        return this;
    }

    /** Sets the size, and works out the page's rows anew. */
    public Page<E> pageSize(int pageSize) {
        this.pageSize = pageSize;
        placeRows();
        return this;
    }

    /** Returns how many results come before this page. */
    public long getStartRow() {
        return startRow;
    }

    /** Sets how many results come before this page. */
    public Page<E> setStartRow(long startRow) {
        this.startRow = startRow;
        return this;
    }

    /** Returns the row after this page, were it full. */
    public long getEndRow() {
        return endRow;
    }

    /** Sets the row after this page. */
    public Page<E> setEndRow(long endRow) {
        this.endRow = endRow;
        return this;
    }

    /** Returns how many results there are on all pages, or -1 if they were not counted. */
    public long getTotal() {
        return total;
    }

    /** Sets the total and the number of pages. A reasonable page after the last becomes the last. */
    public void setTotal(long total) {
        this.total = total;
        if (total == -1) {
            pages = 1;
            return;
        }
        pages = pageSize > 0 ? (int) Math.min(Integer.MAX_VALUE, (total + pageSize - 1) / pageSize) : 0;
        if (Boolean.TRUE.equals(reasonable) && pageNum > pages) {
            pageNum = pages > 0 ? pages : pageNum;
            placeRows();
        }
    }

    /** Returns how many pages there are. */
    public int getPages() {
        return pages;
    }

    /** Sets how many pages there are. */
    public Page<E> setPages(int pages) {
        this.pages = pages;
        return this;
    }

    /** Returns whether the total is asked for. */
    public boolean isCount() {
        return !Boolean.FALSE.equals(count);
    }

    /** Sets whether the total is asked for. */
    public Page<E> setCount(boolean count) {
        return count(count);
    }

    /** Sets whether the total is asked for, or with null leaves that to the settings. */
    public Page<E> count(@Nullable Boolean count) {
        this.count = count;
        return this;
    }

    /** Returns whether a number out of range gives the nearest page, or null if the settings decide. */
    public @Nullable Boolean getReasonable() {
        return reasonable;
    }

    /** Sets whether a number out of range gives the nearest page. Null changes nothing. */
    public Page<E> setReasonable(@Nullable Boolean reasonable) {
        if (reasonable != null) {
            this.reasonable = reasonable;
            if (reasonable && pageNum < 1) {
                pageNum = 1;
                placeRows();
            }
        }
        return this;
    }

    /** Same as {@link #setReasonable}. */
    public Page<E> reasonable(@Nullable Boolean reasonable) {
        return setReasonable(reasonable);
    }

    /** Returns whether a size of 0 gives all results, or null if the settings decide. */
    public @Nullable Boolean getPageSizeZero() {
        return pageSizeZero;
    }

    /** Sets whether a size of 0 gives all results, unless that has been said before. */
    public Page<E> setPageSizeZero(@Nullable Boolean pageSizeZero) {
        this.pageSizeZero = this.pageSizeZero != null ? this.pageSizeZero : pageSizeZero;
        return this;
    }

    /** Same as {@link #setPageSizeZero}. */
    public Page<E> pageSizeZero(@Nullable Boolean pageSizeZero) {
        return setPageSizeZero(pageSizeZero);
    }

    /** Returns the text that replaces the query's {@code ORDER BY}, or null. */
    public @Nullable String getOrderBy() {
        return orderBy;
    }

    /**
     * Replaces the query's {@code ORDER BY}.
     *
     * @throws PageException if the text is not a list of keys made of names, numbers and operators;
     *     the page is then no longer pending
     */
    public <T> Page<T> setOrderBy(@Nullable String orderBy) {
        return setUnsafeOrderBy(checked(orderBy, OrderText::order));
    }

    /** Replaces the query's {@code ORDER BY} with any SQL. Never pass it what a user typed. */
    public <T> Page<T> setUnsafeOrderBy(@Nullable String orderBy) {
        this.orderBy = orderBy;
        return retyped();
    }

    /** Returns whether the select is only ordered, and not paged. */
    public boolean isOrderByOnly() {
        return orderByOnly;
    }

    /** Sets whether the select is only ordered, and not paged. */
    public void setOrderByOnly(boolean orderByOnly) {
        this.orderByOnly = orderByOnly;
    }

    /** Returns what stands in {@code COUNT()}, or null to count results. */
    public @Nullable String getCountColumn() {
        return countColumn;
    }

    /** Sets what stands in {@code COUNT()}, such as {@code distinct name}. It is checked as an order is. */
    public void setCountColumn(@Nullable String countColumn) {
        this.countColumn = checked(countColumn, OrderText::countColumn);
    }

    /** Same as {@link #setCountColumn}. */
    public Page<E> countColumn(@Nullable String countColumn) {
        setCountColumn(countColumn);
        return this;
    }

    private @Nullable String checked(@Nullable String text, UnaryOperator<String> parser) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (PageException e) {
            withdraw();
            throw e;
        }
    }

    /** Has no effect: a count keeps the query's order exactly when its result depends on it. */
    public Page<E> keepOrderBy(boolean keep) {
        return this;
    }

    /** Has no effect: subqueries always keep their order. */
    public Page<E> keepSubSelectOrderBy(boolean keep) {
        return this;
    }

    /** Has no effect: the count runs on the page's connection, so that it sees the same transaction. */
    public Page<E> asyncCount(boolean async) {
        return this;
    }

    /** Has no effect; see {@link #asyncCount}. */
    public Page<E> enableAsyncCount() {
        return this;
    }

    /** Has no effect; see {@link #asyncCount}. */
    public Page<E> disableAsyncCount() {
        return this;
    }

    /** Runs a select with this page, and returns the page. It is not left pending, whatever the code does. */
    public <T> Page<T> doSelectPage(ISelect select) {
        PageHelper.setLocalPage(this);
        try {
            select.doSelect();
        } finally {
            withdraw();
        }
        return retyped();
    }

    /** Runs a select with this page, and returns the page's description. */
    public <T> PageInfo<T> doSelectPageInfo(ISelect select) {
        return this.<T>doSelectPage(select).toPageInfo();
    }

    /** Runs a select with this page, and returns its results and total. */
    public <T> PageSerializable<T> doSelectPageSerializable(ISelect select) {
        return this.<T>doSelectPage(select).toPageSerializable();
    }

    /** Returns how many results a select has, without reading them. */
    public long doCount(ISelect select) {
        count = true;
        pageSize = 0;
        pageSizeZero = false;
        orderByOnly = false;
        return doSelectPage(select).getTotal();
    }

    /** Returns this page's description. */
    public PageInfo<E> toPageInfo() {
        return new PageInfo<>(this);
    }

    /** Returns this page's description, with each result converted. Its rows are counted as this page's are. */
    public <T> PageInfo<T> toPageInfo(Function<E, T> converter) {
        PageInfo<T> info = toPageInfo().convert(converter);
        info.setStartRow(startRow);
        info.setEndRow(endRow);
        return info;
    }

    /** Returns the results and the total. */
    public PageSerializable<E> toPageSerializable() {
        return new PageSerializable<>(this);
    }

    /** Returns the converted results and the total. */
    public <T> PageSerializable<T> toPageSerializable(Function<E, T> converter) {
        PageSerializable<T> converted =
                new PageSerializable<>(toPageInfo(converter).getList());
        converted.setTotal(total);
        return converted;
    }

    @SuppressWarnings("unchecked") // the caller names the type of the results, as it does for any select
    private <T> Page<T> retyped() {
        return (Page<T>) this;
    }

    @SuppressWarnings({"ReferenceEquality", "UndefinedEquals"}) // as lists, all empty pages are equal
    private void withdraw() {
        if (PageHelper.getLocalPage() == this) {
            close();
        }
    }

    /** Drops this thread's pending page. */
    @Override
    public void close() {
        PageHelper.clearPage();
    }

    @Override
    public String toString() {
        return "Page{count=" + isCount() + ", pageNum=" + pageNum + ", pageSize=" + pageSize + ", startRow=" + startRow
                + ", endRow=" + endRow + ", total=" + total + ", pages=" + pages + ", reasonable=" + reasonable
                + ", pageSizeZero=" + pageSizeZero + "}" + super.toString();
    }

    /** Converts one result. */
    @FunctionalInterface
    public interface Function<E, T> {
        /** Returns the converted result. */
        T apply(E result);
    }
}
