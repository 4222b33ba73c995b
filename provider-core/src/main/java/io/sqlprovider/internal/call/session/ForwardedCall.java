package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.call.paging.PageRequests;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.PageParameter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries what the methods of {@code SqlSession} have no parameter for, when a mapper calls through the application's
 * own session class: a page request on the way in, and a page's total or a write's result on the way out.
 */
final class ForwardedCall {

    private static final ThreadLocal<@Nullable ForwardedCall> UNDER_WAY = new ThreadLocal<>();

    private final StatementPlan statement;
    private final @Nullable Object pageRequest;
    private final @Nullable PageParameter pageParameter;
    private @Nullable Call arrived;
    private @Nullable Paging paging;

    ForwardedCall(StatementPlan statement, @Nullable PageParameter pageParameter, @Nullable Object pageRequest) {
        this.statement = statement;
        this.pageParameter = pageParameter;
        this.pageRequest = pageRequest;
    }

    /** Calls the application's session, which must pass the call on to one of ours on this thread. */
    <R extends @Nullable Object> R through(Supplier<R> session) {
        ForwardedCall outer = UNDER_WAY.get();
        UNDER_WAY.set(this);
        R result;
        try {
            result = session.get();
        } finally {
            UNDER_WAY.set(outer);
        }
        if (arrived == null) {
            throw new BindingException(statement + ": its " + (pageParameter != null ? "page request" : "result")
                    + " was lost, because the mapper's SqlSession did not run this statement on the calling thread.");
        }
        return result;
    }

    /**
     * If this call by statement id is a mapper's call coming back from the application's session, returns that call.
     * Otherwise null.
     */
    static @Nullable ForwardedCall arriving(Call call) {
        ForwardedCall forwarded = UNDER_WAY.get();
        if (forwarded == null || !forwarded.statement.getId().equals(call.plan().getId())) {
            return null;
        }
        forwarded.arrived = call;
        return forwarded;
    }

    /** Returns the paging that the mapper method's argument asks for, or null if it has no such argument. */
    @Nullable
    Paging startPaging(StatementPlan plan, PageRequests requests) {
        paging = pageParameter == null ? null : requests.ofArgument(plan, pageParameter, pageRequest);
        return paging;
    }

    @Nullable
    Paging paging() {
        return paging;
    }

    /** What a write procedure has the mapper method return. */
    @Nullable
    Object result() {
        return arrived == null ? null : arrived.result();
    }
}
