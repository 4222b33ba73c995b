package io.sqlprovider.plus.page;

import java.beans.Transient;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page that keeps its order and its options when it travels as JSON from one service to another.
 *
 * @param <T> the type of the records
 */
public class PageDTO<T> extends Page<T> {

    private static final long serialVersionUID = 1L;

    /** As {@link Page#Page()}. */
    public PageDTO() {}

    /** As {@link Page#Page(long, long)}. */
    public PageDTO(long current, long size) {
        super(current, size);
    }

    /** As {@link Page#Page(long, long, long)}. */
    public PageDTO(long current, long size, long total) {
        super(current, size, total);
    }

    /** As {@link Page#Page(long, long, boolean)}. */
    public PageDTO(long current, long size, boolean searchCount) {
        super(current, size, searchCount);
    }

    /** As {@link Page#Page(long, long, long, boolean)}. */
    public PageDTO(long current, long size, long total, boolean searchCount) {
        super(current, size, total, searchCount);
    }

    /** As {@link #PageDTO(long, long)}. */
    public static <T> Page<T> of(long current, long size) {
        return new PageDTO<>(current, size);
    }

    /** As {@link #PageDTO(long, long, long)}. */
    public static <T> Page<T> of(long current, long size, long total) {
        return new PageDTO<>(current, size, total);
    }

    /** As {@link #PageDTO(long, long, boolean)}. */
    public static <T> Page<T> of(long current, long size, boolean searchCount) {
        return new PageDTO<>(current, size, searchCount);
    }

    /** As {@link #PageDTO(long, long, long, boolean)}. */
    public static <T> Page<T> of(long current, long size, long total, boolean searchCount) {
        return new PageDTO<>(current, size, total, searchCount);
    }

    public List<OrderItem> getOrders() {
        return orders();
    }

    public boolean isOptimizeCountSql() {
        return optimizeCountSql;
    }

    public boolean isSearchCount() {
        return searchCount;
    }

    /** Left out of the JSON, as on MyBatis-Plus 3.5.7. */
    @Transient
    public boolean isOptimizeJoinOfCountSql() {
        return optimizeJoinOfCountSql;
    }

    public @Nullable Long getMaxLimit() {
        return maxLimit();
    }

    public @Nullable String getCountId() {
        return countId();
    }
}
