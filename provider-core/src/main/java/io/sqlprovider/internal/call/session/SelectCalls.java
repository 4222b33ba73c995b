package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.call.paging.PendingPaging;
import io.sqlprovider.internal.call.paging.RequestedPaging;
import io.sqlprovider.internal.compile.plan.MethodPlan;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.PageParameter;
import io.sqlprovider.pagehelper.Page;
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
        Page<@Nullable Object> pending = PendingPaging.take();
        MethodSignature signature = select.signature();
        Call call = new Call(
                select.statement(),
                signature.parameterObject(arguments),
                signature.rowBounds(arguments),
                caller.executor());
        PageParameter page = select.page();
        Paging paging = page != null
                ? RequestedPaging.of(call.plan(), page, arguments[page.position()], pending)
                : PendingPaging.of(call.plan(), pending, call.parameter(), call.bounds());
        MethodSignature.Shape shape = signature.shape();
        if (shape == MethodSignature.Shape.PAGE && paging instanceof RequestedPaging requested) {
            return requested.toPage(list(session, call, paging));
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

    /** Takes the thread's pending page, and returns the paging of a call by statement id, or null. */
    static @Nullable Paging paging(Call call) {
        ForwardedCall forwarded = ForwardedCall.arriving(call);
        return forwarded != null
                ? forwarded.startPaging(call.plan())
                : PendingPaging.of(call.plan(), PendingPaging.take(), call.parameter(), call.bounds());
    }

    static List<@Nullable Object> list(Session session, Call call) {
        return list(session, call, paging(call));
    }

    private static List<@Nullable Object> list(Session session, Call call, @Nullable Paging paging) {
        return paging == null ? session.selects().whole(call) : PagedCall.list(session, call, paging);
    }

    static Stream<@Nullable Object> stream(Cursor<@Nullable Object> cursor) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(cursor.iterator(), Spliterator.ORDERED), false)
                .onClose(cursor::close);
    }
}
