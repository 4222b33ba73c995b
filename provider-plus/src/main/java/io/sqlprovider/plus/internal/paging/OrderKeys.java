package io.sqlprovider.plus.internal.paging;

import io.sqlprovider.internal.call.paging.PageQuery;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.page.InvalidSortException;
import io.sqlprovider.plus.page.OrderItem;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a page's {@link OrderItem}s as SQL. They often come straight from a request, so only names pass. */
final class OrderKeys {

    private static final String WORD = "[\\p{L}_][\\p{L}\\p{N}_$]*+";
    private static final String PART = "(?:" + WORD + "|`[\\p{L}\\p{N}_$]++`|\"" + WORD + "\"|\\[" + WORD + "])";

    /** A column, after at most a catalog, a schema and a table. */
    private static final Pattern NAME = Pattern.compile(PART + "(?:\\." + PART + "){0,3}");

    private OrderKeys() {}

    /** Returns null if no item has a column. */
    static PageQuery.@Nullable OrderBy of(@Nullable List<OrderItem> items, StatementPlan plan) {
        if (items == null || items.isEmpty()) {
            return null;
        }
        StringJoiner keys = new StringJoiner(", ");
        for (OrderItem item : items) {
            // Spring leaves a gap in the list where a request skips an index.
            String column = item == null ? null : item.getColumn();
            if (column != null && !column.isBlank()) {
                keys.add((item.holdsExpression() ? column : names(column, plan)) + (item.isAsc() ? " ASC" : " DESC"));
            }
        }
        return keys.length() == 0 ? null : new PageQuery.OrderBy(keys.toString(), true);
    }

    private static String names(String column, StatementPlan plan) {
        StringJoiner names = new StringJoiner(", ");
        for (String name : column.split(",", -1)) {
            if (!NAME.matcher(name.strip()).matches()) {
                throw new InvalidSortException(plan + ": the column of an OrderItem is not a name. Give the direction "
                        + "with setAsc, and SQL of your own with OrderItem.withExpression.");
            }
            // MyBatis-Plus drops double quotes too. MySQL would read them as a string, and not sort at all.
            names.add(name.strip().replace("\"", ""));
        }
        return names.toString();
    }
}
