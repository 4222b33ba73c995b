package io.sqlprovider.plus.internal.paging;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.interceptor.PaginationInnerInterceptor;
import io.sqlprovider.plus.page.IPage;
import io.sqlprovider.session.RowBounds;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the {@link IPage} of a call: its parameter object, or one of the values if that is a map. */
public final class PageArgumentSource implements PageSource {

    private final MybatisPlusInterceptor interceptor;

    public PageArgumentSource(MybatisPlusInterceptor interceptor) {
        this.interceptor = interceptor;
    }

    @Override
    public @Nullable Paging take(StatementPlan plan, @Nullable Object parameter, RowBounds bounds) {
        IPage<?> page = parameter instanceof IPage<?> lone
                ? lone
                : parameter instanceof Map<?, ?> arguments ? among(arguments, plan) : null;
        PaginationInnerInterceptor settings =
                page == null ? null : interceptor.findInterceptor(PaginationInnerInterceptor.class);
        if (page == null || settings == null) {
            return null;
        }
        if (bounds.getOffset() != RowBounds.NO_ROW_OFFSET || bounds.getLimit() != RowBounds.NO_ROW_LIMIT) {
            throw new BindingException(plan + ": it was given both a page and row bounds. Keep one.");
        }
        return PlusPaging.of(plan, page, settings);
    }

    @SuppressWarnings("ReferenceEquality") // one argument stands in the map under several names
    private static @Nullable IPage<?> among(Map<?, ?> arguments, StatementPlan plan) {
        IPage<?> found = null;
        for (Object value : arguments.values()) {
            if (value instanceof IPage<?> page) {
                if (found != null && found != page) {
                    throw new BindingException(plan + ": it was given two pages. Keep one.");
                }
                found = page;
            }
        }
        return found;
    }
}
