package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.call.paging.PageRequests;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.call.paging.RequestedPaging;
import io.sqlprovider.internal.compile.plan.MethodPlan;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.PageParameter;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ResultHandler;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Runs an application's own selects, as opposed to nested ones, in the form that the caller asked for. */
final class SelectCalls {
    private SelectCalls() {}

    static @Nullable Object method(
            Session session, ScopedSqlSession caller, MethodPlan.Select select, @Nullable Object[] arguments) {

        MethodSignature signature = select.signature();
        Call call = new Call(
                select.statement(),
                signature.parameterObject(arguments),
                signature.rowBounds(arguments),
                caller.executor());
        PageParameter page = select.page();
        PageRequests requests = caller.engine().pageRequests();
        Paging paging = page != null
                ? requests.ofArgument(call.plan(), page, arguments[page.position()])
                : requests.ofCall(call.plan(), call.parameter(), call.bounds());
        MethodSignature.Shape shape = signature.shape();
        if (shape == MethodSignature.Shape.PAGE) {
            List<@Nullable Object> results = list(session, call, paging);
            return paging instanceof RequestedPaging requested
                    ? requested.toPage(results)
                    : signature.filledPage(arguments, results);
        }
        if (shape == MethodSignature.Shape.CURSOR || shape == MethodSignature.Shape.STREAM) {
            Cursor<@Nullable Object> cursor = session.cursors().openForCaller(call, caller.scope(), paging);
            return shape == MethodSignature.Shape.CURSOR ? cursor : stream(cursor);
        }
        ResultHandler<?> handler = shape == MethodSignature.Shape.VOID ? signature.resultHandler(arguments) : null;
        if (handler != null) {
            ResultHandlerFeed.feed(session, call, caller.scope(), paging, handler);
            return null;
        }
        return select.returned().from(list(session, call, paging));
    }

    /** Returns the paging of a call by statement id, or null. */
    static @Nullable Paging paging(Session session, Call call) {
        PageRequests requests = session.factory().engine().pageRequests();
        ForwardedCall forwarded = ForwardedCall.arriving(call);
        return forwarded != null
                ? forwarded.startPaging(call.plan(), requests)
                : requests.ofCall(call.plan(), call.parameter(), call.bounds());
    }

    static List<@Nullable Object> list(Session session, Call call) {
        return list(session, call, paging(session, call));
    }

    private static List<@Nullable Object> list(Session session, Call call, @Nullable Paging paging) {
        return paging == null ? session.selects().whole(call) : PagedCall.list(session, call, paging);
    }

    static Stream<@Nullable Object> stream(Cursor<@Nullable Object> cursor) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(cursor.iterator(), Spliterator.ORDERED), false)
                .onClose(cursor::close);
    }
}
