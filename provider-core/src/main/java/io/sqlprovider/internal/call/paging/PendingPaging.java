package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.PageSpec;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.page.PagingSettings.Option;
import io.sqlprovider.page.Sort;
import io.sqlprovider.pagehelper.IPage;
import io.sqlprovider.pagehelper.Page;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.pagehelper.PageRowBounds;
import io.sqlprovider.session.RowBounds;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Paging in PageHelper's ways: by the thread's pending page, by row bounds, or by what the arguments hold. */
public final class PendingPaging extends Paging {
    private static final PageSpec NOTHING = new PageSpec(0, 0, Sort.unsorted());

    private final Page<@Nullable Object> page;
    private final RowBounds bounds;
    private final Sort sort;
    private boolean ran;

    PendingPaging(StatementPlan plan, Page<@Nullable Object> page, RowBounds bounds, Sort sort) {
        super(plan);
        this.page = page.applySettings(plan.settings().paging());
        this.bounds = bounds;
        this.sort = sort;
    }

    /** Takes the thread's pending page away, and returns it, or null. */
    public static @Nullable Page<@Nullable Object> take() {
        Page<@Nullable Object> page = PageHelper.getLocalPage();
        if (page != null) {
            PageHelper.clearPage();
        }
        return page;
    }

    /** Returns null for a call that is not paged. Every select comes by here, and for those nothing is allocated. */
    @SuppressWarnings("ReferenceEquality") // as on PageHelper, new RowBounds() asks for a page of everything
    public static @Nullable PendingPaging of(
            StatementPlan plan,
            @Nullable Page<@Nullable Object> pending,
            @Nullable Object parameter,
            RowBounds bounds) {
        PagingSettings settings = plan.settings().paging();
        Page<@Nullable Object> page = pending;
        if (page == null && bounds != RowBounds.DEFAULT) {
            page = fromBounds(bounds, settings);
        } else if (page == null
                && parameter != null
                && (settings.has(Option.SUPPORT_METHODS_ARGUMENTS) || plan.isPagedBy(parameter))) {
            page = fromArguments(parameter, settings);
        }
        return page == null ? null : new PendingPaging(plan, page, bounds, Sort.unsorted());
    }

    private static @Nullable Page<@Nullable Object> fromBounds(RowBounds bounds, PagingSettings settings) {
        boolean count = bounds instanceof PageRowBounds own
                ? !Boolean.FALSE.equals(own.getCount())
                : settings.has(Option.ROW_BOUNDS_WITH_COUNT);
        if (settings.has(Option.OFFSET_AS_PAGE_NUM)) {
            return new Page<>(bounds.getOffset(), bounds.getLimit(), count);
        }
        if (!count && !settings.has(Option.ROW_BOUNDS) && !(bounds instanceof PageRowBounds)) {
            return null;
        }
        return new Page<@Nullable Object>(new int[] {bounds.getOffset(), bounds.getLimit()}, count)
                .setReasonable(false);
    }

    private static @Nullable Page<@Nullable Object> fromArguments(Object parameter, PagingSettings settings) {
        if (parameter instanceof IPage) {
            PageHelper.startPage(parameter);
            return take();
        }
        PageArguments values = new PageArguments(parameter, settings.params());
        if (values.hasPage()) {
            // Under the default names, which startPage reads at once.
            Map<String, @Nullable String> renamed = new HashMap<>();
            PagingSettings.defaults().params().forEach((key, name) -> renamed.put(name, values.text(key)));
            PageHelper.startPage(renamed);
        } else if (values.text("orderBy") != null) {
            PageHelper.orderBy(values.text("orderBy"));
        }
        return take();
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
        return new PageQuery.Count(countColumn(), ParentMapping.of(plan) == null ? null : orderBy());
    }

    private @Nullable String orderBy() {
        String orderBy = page.getOrderBy();
        return orderBy == null || orderBy.isBlank() ? null : orderBy;
    }

    private @Nullable String countColumn() {
        String column = Objects.requireNonNullElse(page.getCountColumn(), "").strip();
        return Set.of("", "*", "0", "1").contains(column) ? null : column;
    }
}
