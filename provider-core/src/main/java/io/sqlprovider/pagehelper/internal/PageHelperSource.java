package io.sqlprovider.pagehelper.internal;

import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.page.PagingSettings.Option;
import io.sqlprovider.page.Sort;
import io.sqlprovider.pagehelper.IPage;
import io.sqlprovider.pagehelper.Page;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.pagehelper.PageInterceptor;
import io.sqlprovider.pagehelper.PageRowBounds;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.RowBounds;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** PageHelper's ways of asking for a page: the thread's pending page, row bounds, or what the arguments hold. */
public final class PageHelperSource implements PageSource {

    /** Takes the thread's pending page away, and returns it, or null. */
    private static @Nullable Page<@Nullable Object> takePendingPage() {
        Page<@Nullable Object> page = PageHelper.getLocalPage();
        if (page != null) {
            PageHelper.clearPage();
        }
        return page;
    }

    @Override
    public @Nullable Paging takePending(StatementPlan plan, Sort sort) {
        Page<@Nullable Object> page = takePendingPage();
        return page == null ? null : new PageHelperPaging(plan, page, RowBounds.DEFAULT, sort);
    }

    @Override
    public void dropPending() {
        PageHelper.clearPage();
    }

    @Override
    public @Nullable PagingSettings settingsIn(Interceptor interceptor) {
        return interceptor instanceof PageInterceptor carrier ? carrier.settings() : null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // as on PageHelper, new RowBounds() asks for a page of everything
    public @Nullable Paging take(StatementPlan plan, @Nullable Object parameter, RowBounds bounds) {
        PagingSettings settings = plan.settings().paging();
        Page<@Nullable Object> page = takePendingPage();
        if (page == null && bounds != RowBounds.DEFAULT) {
            page = fromBounds(bounds, settings);
        } else if (page == null
                && parameter != null
                && (settings.has(Option.SUPPORT_METHODS_ARGUMENTS) || parameter instanceof IPage)) {
            page = fromArguments(parameter, settings);
        }
        return page == null ? null : new PageHelperPaging(plan, page, bounds, Sort.unsorted());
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
            return takePendingPage();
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
        return takePendingPage();
    }
}
