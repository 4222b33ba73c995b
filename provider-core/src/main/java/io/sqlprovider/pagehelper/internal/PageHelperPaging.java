package io.sqlprovider.pagehelper.internal;

import io.sqlprovider.internal.call.paging.PageQuery;
import io.sqlprovider.internal.call.paging.PageReader;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.page.Sort;
import io.sqlprovider.pagehelper.Page;
import io.sqlprovider.pagehelper.PageRowBounds;
import io.sqlprovider.session.RowBounds;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one PageHelper page, with that library's rules for counting and for pages out of range. */
final class PageHelperPaging extends Paging {
    private static final PageSpec NOTHING = new PageSpec(0, 0, Sort.unsorted());

    private final Page<@Nullable Object> page;
    private final RowBounds bounds;
    private final Sort sort;
    private boolean ran;

    PageHelperPaging(StatementPlan plan, Page<@Nullable Object> page, RowBounds bounds, Sort sort) {
        super(plan);
        this.page = page.applySettings(plan.settings().paging());
        this.bounds = bounds;
        this.sort = sort;
    }

    @Override
    public List<@Nullable Object> read(PageReader reader) throws SQLException {
        ran = true;
        if (wantsAll() && !page.isOrderByOnly() && page.isCount() && page.getPageNum() <= 0) {
            // As on PageHelper: a counted page before the first is empty, and one of everything is its own total.
            settle(reader.count(count()));
            page.setTotal(0);
            return new ArrayList<>();
        }
        if (wantsAll() || !page.isCount()) {
            List<@Nullable Object> results = reader.rows(query());
            settle(wantsAll() ? results.size() : UNKNOWN);
            return new ArrayList<>(results);
        }
        PageQuery.Rows query = query();
        boolean empty = query.page().limit() == 0;
        List<@Nullable Object> results = empty ? List.of() : reader.rows(query);
        // A count that the user wrote need not be the number of results, so no page can tell it.
        boolean inferable = !empty && !reader.hasOwnCount() && countColumn() == null;
        long total = inferable ? totalFrom(reader, query.page(), results.size()) : UNKNOWN;
        settle(total != UNKNOWN ? total : reader.count(count()));
        if (inferable && page.getTotal() <= query.page().offset()) {
            results = List.of();
        }
        // A reasonable page after the last has just become the last.
        return new ArrayList<>(query.equals(query()) ? results : reader.rows(query()));
    }

    @Override
    public PageQuery.Rows stream(PageReader reader) throws SQLException {
        settle(page.isCount() && !page.isOrderByOnly() ? reader.count(count()) : UNKNOWN);
        return query();
    }

    @Override
    public List<@Nullable Object> finish(List<@Nullable Object> results) {
        if (!ran) {
            settle(page.getStartRow() + results.size());
        }
        page.clear();
        page.addAll(results);
        return page;
    }

    private void settle(long total) {
        page.setTotal(total);
        if (bounds instanceof PageRowBounds own && total != UNKNOWN) {
            own.setTotal(total);
        }
    }

    private boolean wantsAll() {
        return page.isOrderByOnly() || (page.getPageSize() == 0 && Boolean.TRUE.equals(page.getPageSizeZero()));
    }

    private PageQuery.Rows query() {
        PageSpec spec;
        if (wantsAll() || (!page.isCount() && page.getPageSize() <= 0)) {
            spec = PageSpec.all(sort);
        } else if (page.isCount() && (page.getPageSize() <= 0 || page.getPageNum() <= 0)) {
            spec = NOTHING;
        } else {
            spec = new PageSpec(Math.max(0, page.getStartRow()), page.getPageSize(), sort);
        }
        return new PageQuery.Rows(spec, orderBy());
    }

    /** Only a count of parents can depend on the order. Any other is shared by all orders. */
    private PageQuery.Count count() {
        return new PageQuery.Count(countColumn(), isPagedByParents() ? orderBy() : null);
    }

    private PageQuery.@Nullable OrderBy orderBy() {
        String orderBy = page.getOrderBy();
        return orderBy == null || orderBy.isBlank() ? null : new PageQuery.OrderBy(orderBy, false);
    }

    private @Nullable String countColumn() {
        String column = Objects.requireNonNullElse(page.getCountColumn(), "").strip();
        return Set.of("", "*", "0", "1").contains(column) ? null : column;
    }
}
