package io.sqlprovider.plus.page;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column that a page is sorted by.
 *
 * <pre>{@code
 * page.addOrder(OrderItem.desc("b.year"), OrderItem.asc("title"));
 * }</pre>
 *
 * The column may come straight from a request: a select refuses anything but a name, which may be qualified and quoted,
 * with an {@link io.sqlprovider.page.InvalidSortException}. An item with a null or blank column is skipped.
 */
public class OrderItem implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The name of the column. */
    private @Nullable String column;

    /** Whether the smallest value comes first. */
    private boolean asc = true;

    /** Transient and without a setter, so that no request body can turn its text into SQL. */
    private transient boolean expression;

    /** Makes an ascending item that has no column yet. */
    public OrderItem() {}

    /** Makes an item for a column, as older versions of MyBatis-Plus allow. */
    public OrderItem(@Nullable String column, boolean asc) {
        this.column = column;
        this.asc = asc;
    }

    /** Sorts by a column, smallest first. */
    public static OrderItem asc(@Nullable String column) {
        return new OrderItem(column, true);
    }

    /** Sorts by a column, largest first. */
    public static OrderItem desc(@Nullable String column) {
        return new OrderItem(column, false);
    }

    /** Returns an ascending item for each column. */
    public static List<OrderItem> ascs(String... columns) {
        return each(columns, true);
    }

    /** Returns a descending item for each column. */
    public static List<OrderItem> descs(String... columns) {
        return each(columns, false);
    }

    private static List<OrderItem> each(String[] columns, boolean asc) {
        List<OrderItem> items = new ArrayList<>();
        for (String column : columns) {
            items.add(new OrderItem(column, asc));
        }
        return items;
    }

    /** Sorts by an SQL expression, smallest first. The text is not checked, so it must never come from a request. */
    public static OrderItem withExpression(String expression) {
        return withExpression(expression, true);
    }

    /** Sorts by an SQL expression. The text is not checked, so it must never come from a request. */
    public static OrderItem withExpression(String expression, boolean asc) {
        OrderItem item = new OrderItem(expression, asc);
        item.expression = true;
        return item;
    }

    /** Returns whether the column is the text that was given to {@link #withExpression}. */
    public final boolean holdsExpression() {
        return expression;
    }

    public @Nullable String getColumn() {
        return column;
    }

    /** Sets the name of the column, and returns this item. */
    public OrderItem setColumn(@Nullable String column) {
        this.column = column;
        this.expression = false;
        return this;
    }

    public boolean isAsc() {
        return asc;
    }

    /** Says whether the smallest value comes first, and returns this item. */
    public OrderItem setAsc(boolean asc) {
        this.asc = asc;
        return this;
    }

    @Override
    public String toString() {
        return column + (asc ? " ASC" : " DESC");
    }
}
