package io.sqlprovider.plus.internal.paging;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.paging.PageQuery;
import io.sqlprovider.internal.call.paging.PageReader;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.page.Sort;
import io.sqlprovider.plus.interceptor.PaginationInnerInterceptor;
import io.sqlprovider.plus.page.IPage;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one {@link IPage}, with MyBatis-Plus's rules for counting and for pages out of range. */
final class PlusPaging extends Paging {

    private final IPage<?> page;
    private final PageQuery.@Nullable OrderBy order;
    private final long maxSize;
    private final boolean overflow;

    private PlusPaging(
            StatementPlan plan, IPage<?> page, PageQuery.@Nullable OrderBy order, long maxSize, boolean overflow) {
        super(plan);
        this.page = page;
        this.order = order;
        this.maxSize = maxSize;
        this.overflow = overflow;
    }

    /** Returns null for a page that asks for all rows in the select's own order. */
    static @Nullable PlusPaging of(StatementPlan plan, IPage<?> page, PaginationInnerInterceptor settings) {
        PageQuery.OrderBy order = OrderKeys.of(page.orders(), plan);
        Long limit = page.maxLimit() != null ? page.maxLimit() : settings.getMaxLimit();
        long maxSize = limit == null || limit <= 0 ? PageSpec.ALL : limit;
        return page.getSize() < 0 && maxSize == PageSpec.ALL && order == null
                ? null
                : new PlusPaging(plan, page, order, maxSize, settings.isOverflow());
    }

    @Override
    public List<@Nullable Object> read(PageReader reader) throws SQLException {
        if (firstPageMayTellTotal()) {
            PageQuery.Rows query = query();
            List<@Nullable Object> results = reader.rows(query);
            long total = totalFrom(reader, query.page(), results.size());
            page.setTotal(total != UNKNOWN ? total : count(reader));
            return new ArrayList<>(results);
        }
        return mayHaveRecords(reader) ? new ArrayList<>(reader.rows(query())) : new ArrayList<>();
    }

    /** A first page that is not full needs no count. For any other page, the total may change what is to be read. */
    private boolean firstPageMayTellTotal() {
        return page.searchCount()
                && page.getCurrent() == 1
                && page.offset() == 0
                && page.getSize() > 0
                && page.getSize() <= maxSize
                && page.countId() == null;
    }

    /** As on MyBatis-Plus, a page that goes to a result handler is not counted. */
    @Override
    public PageQuery.Rows stream(PageReader reader) {
        return query();
    }

    @Override
    public List<@Nullable Object> finish(List<@Nullable Object> results) {
        return results;
    }

    /** Sets the total if that is wanted, and moves a page after the last to the first if the settings say so. */
    private boolean mayHaveRecords(PageReader reader) throws SQLException {
        if (page.getSize() < 0 || !page.searchCount()) {
            return true;
        }
        page.setTotal(count(reader));
        if (page.getTotal() <= 0) {
            return false;
        }
        if (page.getCurrent() > page.getPages()) {
            if (!overflow) {
                return false;
            }
            page.setCurrent(1);
        }
        return true;
    }

    private long count(PageReader reader) throws SQLException {
        String name = page.countId();
        List<@Nullable Object> own = name == null ? null : reader.select(fullId(name));
        if (own == null) {
            // Only a count of parents can depend on the order. Any other is shared by all orders.
            return reader.countResults(new PageQuery.Count(null, isPagedByParents() ? order : null));
        }
        Object total = own.isEmpty() ? null : own.get(0);
        if (total != null && !(total instanceof Number)) {
            throw new ExecutorException("The countId of its page names a select that gives no number. "
                    + "Give that statement the result type long.");
        }
        return total == null ? 0 : ((Number) total).longValue();
    }

    private String fullId(String name) {
        String id = plan.getId();
        return name.contains(".") ? name : id.substring(0, id.lastIndexOf('.') + 1) + name;
    }

    /** Cuts the page's size down to the limit, and returns the query for its records. */
    private PageQuery.Rows query() {
        if (maxSize != PageSpec.ALL && (page.getSize() < 0 || page.getSize() > maxSize)) {
            page.setSize(maxSize);
        }
        if (page.getSize() < 0) {
            return new PageQuery.Rows(PageSpec.all(Sort.unsorted()), order);
        }
        // No table has so many rows that these bounds show. They keep the end of the page within a long.
        long most = Long.MAX_VALUE / 4;
        return new PageQuery.Rows(
                new PageSpec(Math.min(page.offset(), most), Math.min(page.getSize(), most), Sort.unsorted()), order);
    }
}
