package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.PageParameter;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.page.Sort;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.RowBounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decides whether a select is paged, and how. A request comes from a parameter whose type a
 * {@code PageTypes} knows, or else from a {@link PageSource}. Thread-safe.
 */
public final class PageRequests {

    private final PageSource[] sources;
    private final SelectOutlines outlines = new SelectOutlines();

    public PageRequests(List<PageSource> sources) {
        List<PageSource> latestFirst = new ArrayList<>(sources);
        Collections.reverse(latestFirst);
        this.sources = latestFirst.toArray(PageSource[]::new);
    }

    /**
     * Returns the paging of a call that has no page parameter, or null. Of the sources that have a request, the one that
     * was attached last wins, so a page among the arguments wins over one that is pending on the thread.
     */
    public @Nullable Paging ofCall(StatementPlan plan, @Nullable Object parameter, RowBounds bounds) {
        for (PageSource source : sources) {
            Paging paging = source.take(plan, parameter, bounds);
            if (paging != null) {
                dropPending();
                return paging;
            }
        }
        return null;
    }

    /** Returns the paging that a method's argument asks for. A page wins over a pending one, and a mere sort orders it. */
    public Paging ofArgument(StatementPlan plan, PageParameter parameter, @Nullable Object argument) {
        RequestedPaging requested = new RequestedPaging(plan, parameter, argument);
        Sort sort = requested.mereSort();
        Paging pending = sort == null ? null : takePending(plan, sort);
        dropPending();
        return pending != null ? pending : requested;
    }

    /** Returns the paging that the thread has asked for its next select, or null. */
    public @Nullable Paging takePending(StatementPlan plan, Sort sort) {
        Paging pending = null;
        for (int i = 0; pending == null && i < sources.length; i++) {
            pending = sources[i].takePending(plan, sort);
        }
        return pending;
    }

    public SelectOutlines outlines() {
        return outlines;
    }

    /** A call can fail before it takes the pending page, which must not then go to the next one. */
    public void dropPending() {
        for (PageSource source : sources) {
            source.dropPending();
        }
    }

    /** Returns the settings of an interceptor that only stands for a library's paging plugin, or null for any other. */
    public @Nullable PagingSettings settingsIn(Interceptor interceptor) {
        for (PageSource source : sources) {
            PagingSettings settings = source.settingsIn(interceptor);
            if (settings != null) {
                return settings;
            }
        }
        return null;
    }
}
