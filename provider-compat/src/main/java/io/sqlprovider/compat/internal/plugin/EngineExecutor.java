package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.CacheKey;
import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.internal.mapping.BoundSqls;
import io.sqlprovider.compat.internal.mapping.StatementEdits;
import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.call.session.EngineCall;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.WrittenStatement;
import io.sqlprovider.internal.read.definition.NamedArguments;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.Transaction;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Executor} behind the plugins of one call. Plugins may send it the call itself, changed or not, and
 * statements of their own.
 */
final class EngineExecutor implements Executor, StatementViews.Renderer {
    private final Plugins plugins;
    private final StatementViews views;
    private final EngineCall call;

    /** The results of each time that the call was sent on, if it is a stream. */
    private List<StreamedList> streams = List.of();

    /** Null unless the call is a template's write procedure. */
    private @Nullable ProcedureSql procedure;

    /** Whether the call is past the plugins, so that whatever arrives now is a plugin's own statement. */
    private boolean sending;

    /**
     * Whether a plugin may have used the connection. It may have told the database who the user is, and then the SQL no longer
     * decides the results.
     */
    private boolean connectionUsed;

    // Null unless the call is a write procedure, or a select that such a procedure runs for itself.
    private @Nullable ShownEntities shownToExecutor;
    private @Nullable ShownEntities shownToHandlers;

    /** {@code outer} belongs to the call within which this one is made. */
    EngineExecutor(Plugins plugins, EngineCall call, StatementViews.@Nullable Renderer outer) {
        this.plugins = plugins;
        this.views = plugins.views();
        this.call = call;
        TemplateHooks template = call.plan().definition().template();
        if (template != null && template.procedure() != null) {
            shownToExecutor = new ShownEntities(template.table());
            shownToHandlers = new ShownEntities(template.table());
        } else if (outer instanceof EngineExecutor write
                && write.shownToHandlers != null
                && call.plan()
                        .getId()
                        .startsWith(WrittenStatement.queryId(write.call.plan().getId(), ""))) {
            shownToExecutor = write.shownToExecutor;
            shownToHandlers = write.shownToHandlers;
        }
    }

    /** Shows the call to the plugins of the executor. */
    Object show() throws SQLException {
        List<Runnable> guards = shownToExecutor == null ? List.of() : shownToExecutor.show(call.parameter());
        try {
            return call.kind() == Invocation.Kind.UPDATE
                    ? showUpdate()
                    : queryThrough(plugins.around(Executor.class, this));
        } finally {
            guards.forEach(Runnable::run);
        }
    }

    /** Returns what keeps the handlers' plugins from repeating a change that they made for an earlier statement. */
    List<Runnable> showToHandlers(@Nullable Object parameter) {
        return shownToHandlers == null ? List.of() : shownToHandlers.show(parameter);
    }

    EngineCall call() {
        return call;
    }

    /** Sends the call on without showing it to the plugins of the executor. A change to its shared statement still counts. */
    @Nullable
    Object passOn() throws SQLException {
        if (call.reason() != EngineCall.Reason.MODULE) {
            StatementViews.View view = views.of(call.plan());
            // Whatever a plugin has told the database about the user for the outer select also decides a nested one.
            connectionUsed = call.reason() == EngineCall.Reason.NESTED
                    && plugins.seeQueries()
                    && view.shared().getCache() != null;
            if (connectionUsed || !isAsDeclared(view, view.shared())) {
                return call.kind() == Invocation.Kind.UPDATE ? showUpdate() : queryThrough(this);
            }
        }
        sending = true;
        return call.proceed();
    }

    private boolean isAsDeclared(StatementViews.View view, MappedStatement statement) {
        return statement.getSqlSource() == view.declared().getSqlSource()
                && new StatementEdits(views, view, statement).areNone();
    }

    private int showUpdate() throws SQLException {
        MappedStatement statement = views.of(call.plan()).shared();
        if (call.plan().procedure() == null) {
            return plugins.around(Executor.class, this).update(statement, call.parameter());
        }
        procedure = new ProcedureSql(plugins, statement, Objects.requireNonNull(shownToExecutor));
        return procedure.watched(this).update(statement, call.parameter());
    }

    /** A stream is shown as a list too, since a plugin that filters or masks must not miss it. */
    private Object queryThrough(Executor outermost) throws SQLException {
        // Row bounds that the engine pages by are not offered to a plugin that would page a second time.
        RowBounds bounds = call.reason() == EngineCall.Reason.PAGED ? RowBounds.DEFAULT : call.bounds();
        try {
            List<@Nullable Object> results =
                    outermost.query(views.of(call.plan()).shared(), call.parameter(), bounds, null);
            if (results == null) {
                throw new ExecutorException("A plugin returned null, but a select must give a list.");
            }
            if (call.kind() != Invocation.Kind.CURSOR) {
                return results;
            }
            Object untouched = results instanceof StreamedList streamed ? streamed.takeSource() : null;
            return untouched != null ? untouched : new ListCursor(new ArrayList<>(results));
        } finally {
            streams.forEach(StreamedList::closeUnlessTaken);
        }
    }

    @Override
    public RenderedSql render(StatementPlan plan, @Nullable Object parameter) {
        return procedure != null && plan.getId().equals(call.plan().getId())
                ? procedure.render(parameter, from -> call.render(plan, from))
                : call.render(plan, parameter);
    }

    @Override
    public int update(MappedStatement statement, @Nullable Object parameter) throws SQLException {
        Object named = NamedArguments.wrapLone(parameter, null);
        StatementViews.View view = viewFor(statement);
        boolean isCopy = isTheWrite(view, statement, named);
        if (isCopy && procedure != null && procedure.capture(statement, named)) {
            return 0;
        }
        boolean isTheCall = isCopy && !sending;
        connectionUsed |= !isTheCall;
        StatementPlan plan = planOf(view, statement, null, true, isTheCall, named);
        return isTheCall ? (Integer) send(plan, named, RowBounds.DEFAULT) : unwrapping(() -> call.write(plan, named));
    }

    /** Whether a write is the intercepted one or a copy of it, and not a plugin's journal entry, say. */
    private boolean isTheWrite(StatementViews.View view, MappedStatement statement, @Nullable Object parameter) {
        String id = call.plan().getId();
        if (call.kind() != Invocation.Kind.UPDATE || !view.plan().getId().equals(id)) {
            return false;
        }
        // Only for a procedure does the answer decide what is sent, so only there is it worth a rendering.
        return statement.getId().equals(id)
                || (statement.getId().contains(id)
                        && (procedure == null || BoundSqls.hasEngineValues(statement.getBoundSql(parameter))));
    }

    @Override
    public <E> List<E> query(
            MappedStatement statement, @Nullable Object parameter, RowBounds bounds, @Nullable ResultHandler<?> handler)
            throws SQLException {
        return select(statement, parameter, bounds, handler, null, true);
    }

    @Override
    public <E> List<E> query(
            MappedStatement statement,
            @Nullable Object parameter,
            RowBounds bounds,
            @Nullable ResultHandler<?> handler,
            CacheKey key,
            BoundSql sql)
            throws SQLException {
        return select(statement, parameter, bounds, handler, sql, QueryCacheKey.isPlain(key));
    }

    @SuppressWarnings("unchecked") // the type of the results is the caller's claim
    private <E> List<E> select(
            MappedStatement statement,
            @Nullable Object parameter,
            RowBounds bounds,
            @Nullable ResultHandler<?> handler,
            @Nullable BoundSql sql,
            boolean cacheable)
            throws SQLException {
        Object named = NamedArguments.wrapLone(parameter, null);
        boolean isTheCall = isTheSelect(statement, named);
        connectionUsed |= !isTheCall;
        StatementPlan plan = planOf(viewFor(statement), statement, sql, cacheable && !connectionUsed, false, named);
        Object result = isTheCall ? send(plan, named, bounds) : unwrapping(() -> call.select(plan, named, bounds));
        List<@Nullable Object> results;
        if (result instanceof Cursor<?> cursor) {
            StreamedList streamed = StreamedList.of(cursor);
            streams = new ArrayList<>(streams);
            streams.add(streamed);
            results = streamed;
        } else {
            results = (List<@Nullable Object>) result;
        }
        return (List<E>) HandlerFeed.feed(results, handler);
    }

    /**
     * Whether a select is the intercepted one, which alone is paged or streamed, and not a plugin's count or look-up.
     * Plugins copy, rename and swap statements, so this also goes by what the select takes and returns.
     */
    @SuppressWarnings("ReferenceEquality") // the call's own parameter object
    private boolean isTheSelect(MappedStatement statement, @Nullable Object parameter) {
        if (sending || call.kind() == Invocation.Kind.UPDATE) {
            return false;
        }
        StatementViews.View called = views.of(call.plan());
        if (statement == called.shared()) {
            return true;
        }
        List<Class<?>> types = statement.getResultMaps().stream()
                .<Class<?>>map(ResultMap::getType)
                .toList();
        boolean sameResults = types.equals(called.resultTypes());
        if (!statement.getId().contains(call.plan().getId())) {
            return sameResults && parameter == call.parameter();
        }
        boolean counts = types.size() == 1 && Number.class.isAssignableFrom(Generics.boxed(types.get(0)));
        return sameResults || !counts;
    }

    private Object send(StatementPlan plan, @Nullable Object parameter, RowBounds bounds) throws SQLException {
        sending = true;
        try {
            Object result = unwrapping(() -> call.proceed(plan, parameter, bounds));
            boolean fits = call.kind() == Invocation.Kind.UPDATE
                    ? result instanceof Integer
                    : result instanceof List<?> || result instanceof Cursor<?>;
            if (result == null || !fits) {
                throw new ExecutorException(
                        "An interceptor returned something that a call of kind " + call.kind() + " cannot give.");
            }
            return result;
        } finally {
            sending = false;
        }
    }

    /** Plugins catch the driver's own exception, as MyBatis's executor throws it. */
    private static <T extends @Nullable Object> T unwrapping(Supplier<T> work) throws SQLException {
        try {
            return work.get();
        } catch (PersistenceException e) {
            if (e.getClass() == PersistenceException.class && e.getCause() instanceof SQLException cause) {
                throw cause;
            }
            throw e;
        }
    }

    /** A statement that a plugin made up is taken as a copy of the intercepted one. */
    private StatementViews.View viewFor(MappedStatement statement) {
        Snapshot snapshot = call.plan().snapshot();
        boolean isAnother = !statement.getId().equals(call.plan().getId())
                && snapshot.definitions().statements().containsKey(statement.getId());
        return views.of(isAnother ? snapshot.statement(statement.getId()) : call.plan());
    }

    /** {@code sql} is null if the statement's own source is to be asked. */
    private StatementPlan planOf(
            StatementViews.View view,
            MappedStatement statement,
            @Nullable BoundSql sql,
            boolean cacheable,
            boolean isTheCall,
            @Nullable Object parameter) {
        StatementPlan declared =
                view.plan().getId().equals(call.plan().getId()) ? call.plan().original() : view.plan();
        if (sql == null && cacheable && isAsDeclared(view, statement)) {
            return declared;
        }
        StatementEdits edits = new StatementEdits(views, view, statement);
        boolean keepsSql =
                sql == null && statement.getSqlSource() == view.declared().getSqlSource();
        ProcedureSql steps = isTheCall ? procedure : null;
        UnaryOperator<CompiledSql> source;
        if (keepsSql) {
            source = UnaryOperator.identity();
        } else if (steps != null) {
            source = steps.replacedBy(statement, parameter, this);
        } else {
            Configuration configuration = plugins.configuration();
            source = own ->
                    from -> BoundSqls.accept(configuration, sql != null ? sql : statement.getBoundSql(from), from);
        }
        return declared.derive(new PluginChange(statement, edits, cacheable, keepsSql || steps != null, true, source));
    }

    @Override
    public CacheKey createCacheKey(
            MappedStatement statement, @Nullable Object parameter, RowBounds bounds, BoundSql sql) {
        return new QueryCacheKey(statement, bounds, BoundSqls.accept(plugins.configuration(), sql, parameter));
    }

    @Override
    public List<BatchResult> flushStatements() {
        return call.flush();
    }

    @Override
    public void clearLocalCache() {
        call.clearLocalCache();
    }

    @Override
    public Transaction getTransaction() {
        connectionUsed = true;
        return new LentTransaction(call);
    }
}
