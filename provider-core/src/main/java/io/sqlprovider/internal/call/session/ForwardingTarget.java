package io.sqlprovider.internal.call.session;

import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.call.paging.RequestedPaging;
import io.sqlprovider.internal.compile.plan.MethodPlan;
import io.sqlprovider.internal.compile.plan.WriteReturnType;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.PageParameter;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs mapper methods through a {@link SqlSession} of the application's own, which may choose a tenant's database. Each
 * goes to the session method that MyBatis would call, since that is the one which the application has overridden.
 */
record ForwardingTarget(Engine engine, SqlSession session) implements MapperTarget {

    @Override
    @SuppressWarnings("unchecked") // a page is made of the list that selectList gave
    public @Nullable Object select(MethodPlan.Select select, @Nullable Object[] arguments) {
        PageParameter page = select.page();
        if (page == null) {
            return send(select, arguments);
        }
        ForwardedCall call = new ForwardedCall(select.statement(), page, arguments[page.position()]);
        Object result = call.through(() -> send(select, arguments));
        return select.signature().shape() == MethodSignature.Shape.PAGE
                        && call.paging() instanceof RequestedPaging paged
                ? paged.toPage((List<@Nullable Object>) Objects.requireNonNull(result))
                : result;
    }

    @SuppressWarnings("ReferenceEquality") // bounds that the caller made ask for a page, even if they equal the default
    private @Nullable Object send(MethodPlan.Select select, @Nullable Object[] arguments) {
        MethodSignature signature = select.signature();
        MethodSignature.Shape shape = signature.shape();
        String id = select.statement().getId();
        Object parameter = signature.parameterObject(arguments);
        RowBounds bounds = signature.rowBounds(arguments);
        boolean whole = bounds == RowBounds.DEFAULT;
        ResultHandler<?> handler = signature.resultHandler(arguments);
        if (shape == MethodSignature.Shape.VOID && handler != null) {
            if (whole) {
                session.select(id, parameter, handler);
            } else {
                session.select(id, parameter, bounds, handler);
            }
            return null;
        }
        if (shape == MethodSignature.Shape.CURSOR || shape == MethodSignature.Shape.STREAM) {
            Cursor<@Nullable Object> cursor =
                    whole ? session.selectCursor(id, parameter) : session.selectCursor(id, parameter, bounds);
            return shape == MethodSignature.Shape.CURSOR ? cursor : SelectCalls.stream(cursor);
        }
        if (shape == MethodSignature.Shape.KEYED_MAP && Generics.raw(signature.returnType()) == Map.class) {
            String key = signature.method().getAnnotation(MapKey.class).value();
            return whole ? session.selectMap(id, parameter, key) : session.selectMap(id, parameter, key, bounds);
        }
        if (whole && (shape == MethodSignature.Shape.ONE || shape == MethodSignature.Shape.OPTIONAL)) {
            return select.returned().from(Collections.singletonList(session.selectOne(id, parameter)));
        }
        List<@Nullable Object> results =
                whole ? session.selectList(id, parameter) : session.selectList(id, parameter, bounds);
        if (shape != MethodSignature.Shape.PAGE) {
            return select.returned().from(results);
        }
        return select.page() != null ? results : signature.filledPage(arguments, results);
    }

    @Override
    public @Nullable Object write(MethodPlan.Write write, @Nullable Object[] arguments) {
        if (write.returned() != WriteReturnType.RESULT) {
            return write.returned().convert(send(write, arguments));
        }
        ForwardedCall call = new ForwardedCall(write.statement(), null, null);
        call.through(() -> send(write, arguments));
        return call.result();
    }

    private int send(MethodPlan.Write write, @Nullable Object[] arguments) {
        String id = write.statement().getId();
        Object parameter = write.signature().parameterObject(arguments);
        return switch (write.statement().getSqlCommandType()) {
            case INSERT -> session.insert(id, parameter);
            case DELETE -> session.delete(id, parameter);
            default -> session.update(id, parameter);
        };
    }

    @Override
    public List<BatchResult> flushStatements() {
        return session.flushStatements();
    }
}
