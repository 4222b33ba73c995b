package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.page.Sort;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.RowBounds;
import org.jspecify.annotations.Nullable;

/**
 * A way of asking for a page that only shows when the call is made: a page that is pending on the thread, row bounds, or
 * the value of an argument. A library attaches one as an extension. Thread-safe.
 */
public interface PageSource {

    /** Returns what this call asks for, or null. Every select comes by here, so allocate nothing for the others. */
    @Nullable
    Paging take(StatementPlan plan, @Nullable Object parameter, RowBounds bounds);

    /** Takes the thread's pending page for a method whose own parameter gives only an order, or returns null. */
    default @Nullable Paging takePending(StatementPlan plan, Sort sort) {
        return null;
    }

    /** Drops the thread's pending page, which must not go to a later call. */
    default void dropPending() {}

    /** Returns the settings of an interceptor that only stands for the library's plugin, or null for any other. */
    default @Nullable PagingSettings settingsIn(Interceptor interceptor) {
        return null;
    }
}
