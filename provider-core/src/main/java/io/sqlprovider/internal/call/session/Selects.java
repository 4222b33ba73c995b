package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.cache.CachedSelect;
import io.sqlprovider.internal.cache.SessionCache;
import io.sqlprovider.internal.call.jdbc.OutParameters;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementUse;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.LocalCacheScope;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a session's selects into lists, through its local cache. */
final class Selects {
    /** A stream's nested selects would otherwise fill the cache with every row's children. */
    private static final int MAX_ENTRIES_WHILE_STREAMING = 1000;

    private final Session session;
    private final LocalCache<Entry> cache = new LocalCache<>();

    /** Assignments that wait for the outermost select to end, because they need a result that was still being read. */
    private @Nullable List<Runnable> deferred;

    private int depth;

    /** How many outermost selects have ended. */
    private int round;

    Selects(Session session) {
        this.session = session;
    }

    List<@Nullable Object> list(Call call) {
        return asList(InterceptorChain.run(session, call, Invocation.Kind.LIST, last -> lookUp(last, null, null)));
    }

    /**
     * Runs a select for a {@code ResultHandler}, and fills {@code outCursors} with the rows of each OUT cursor. The
     * local cache is emptied before and after, since its entry for this call lacks those rows.
     */
    List<@Nullable Object> listForHandler(Call call, List<List<?>> outCursors) {
        return asList(InterceptorChain.run(session, call, Invocation.Kind.LIST, last -> {
            outCursors.clear();
            clearCache();
            try {
                return lookUp(last, null, outCursors);
            } finally {
                clearCache();
            }
        }));
    }

    /** Runs a select that is not paged. Without row bounds, it runs in parts if its template splits it. */
    List<@Nullable Object> whole(Call call) {
        List<?> parts = call.bounds().equals(RowBounds.DEFAULT) ? call.parts(session) : null;
        if (parts == null) {
            return list(call);
        }
        List<@Nullable Object> results = new ArrayList<>();
        parts.forEach(part -> results.addAll(list(call.withParameter(part))));
        return results;
    }

    /** Runs a nested select, whose result may come late when it is part of a cycle. */
    void list(Call call, Consumer<List<@Nullable Object>> receiver) {
        Receiver lateReceiver = new Receiver(receiver);
        Object result =
                InterceptorChain.run(session, call, Invocation.Kind.LIST, last -> lookUp(last, lateReceiver, null));
        if (!lateReceiver.deferred) {
            receiver.accept(asList(result));
        }
    }

    /** Runs a key query, which no cache may answer. The pending batch is sent first only if the query reads a table. */
    List<@Nullable Object> uncached(Call call) {
        call.because(EngineCall.Reason.HELPER);
        return asList(InterceptorChain.run(session, call, Invocation.Kind.LIST, last -> {
            RenderedSql sql = last.render();
            if (session.work().hasPendingBatch() && SelectEffects.namesATable(session, last.plan(), sql)) {
                session.work().sendBatch();
            }
            return read(last, sql, new Entry(round, null));
        }));
    }

    @SuppressWarnings("unchecked") // results are only ever read as objects
    private static List<@Nullable Object> asList(Object result) {
        return (List<@Nullable Object>) result;
    }

    /** Runs a call that has passed the interceptors. */
    List<@Nullable Object> lookUp(Call call) throws SQLException {
        return lookUp(call, null, null);
    }

    private List<@Nullable Object> lookUp(
            Call call, @Nullable Receiver lateReceiver, @Nullable List<List<?>> outCursors) throws SQLException {
        StatementPlan plan = call.plan();
        RenderedSql sql = call.render();
        beforeSelect(plan);
        QueryKey key = new QueryKey(plan, sql, call.bounds());
        Entry entry = new Entry(round, outCursors);
        Entry known = plan.isDirtySelect() ? null : cache.putIfAbsent(key, entry);
        if (known != null) {
            if (known.round == round || servesAgain(known, plan, sql)) {
                call.servedFrom(Invocation.Source.LOCAL_CACHE);
                session.cache().reuse(known.sharedSelect);
                return fromCache(known, call, lateReceiver);
            }
            cache.put(key, entry);
        }
        SessionCache shared = session.cache().shared();
        return shared == null ? load(call, sql, key, entry) : loadShared(shared, call, sql, key, entry);
    }

    /** Whether the result of an earlier call is what this one would get. */
    private boolean servesAgain(Entry known, StatementPlan plan, RenderedSql sql) throws SQLException {
        if (!known.repeatable) {
            known.repeatable = !plan.hasInterceptedSelects() && SelectEffects.isRepeatable(session, plan, sql);
        }
        return known.repeatable;
    }

    private List<@Nullable Object> loadShared(
            SessionCache shared, Call call, RenderedSql sql, QueryKey key, Entry entry) throws SQLException {
        CachedSelect sharedSelect;
        try {
            sharedSelect = shared.begin(call.plan(), sql, call.bounds(), call.isCount());
        } catch (Throwable e) {
            cache.remove(key);
            throw e;
        }
        if (sharedSelect == null) {
            return load(call, sql, key, entry);
        }
        List<@Nullable Object> results = sharedSelect.hit();
        if (results != null) {
            // The result stays out of the local cache, which would keep returning it after another session's commit.
            cache.remove(key);
            call.servedFrom(Invocation.Source.SHARED_CACHE);
            return results;
        }
        entry.sharedSelect = sharedSelect;
        try {
            results = load(call, sql, key, entry);
            return results;
        } finally {
            shared.end(sharedSelect, call.plan(), results, deferred == null);
        }
    }

    private List<@Nullable Object> load(Call call, RenderedSql sql, QueryKey key, Entry entry) throws SQLException {
        boolean read = false;
        depth++;
        try {
            session.work().sendAndForgetBatch();
            if (depth == 1 && SelectEffects.writes(session, call.plan(), sql)) {
                session.work().beforeWrite();
                cache.put(key, entry);
            }
            List<@Nullable Object> results = read(call, sql, entry);
            read = true;
            return results;
        } finally {
            if (!read) {
                cache.remove(key);
            }
            leave(call.plan(), read);
        }
    }

    /** Does what a select's options ask for before it runs. */
    void beforeSelect(StatementPlan plan) {
        if (plan.isDirtySelect()) {
            session.work().beforeWrite();
        } else if (depth == 0 && plan.isFlushCacheRequired()) {
            clearCache();
        }
    }

    private List<@Nullable Object> fromCache(Entry known, Call call, @Nullable Receiver lateReceiver) {
        if (known.results != null) {
            known.out.writeTo(call.parameter(), call.plan());
            return known.results;
        }
        if (lateReceiver == null) {
            throw new ExecutorException("The select needs its own result, through a constructor argument. "
                    + "Map one side of the cycle to a property.");
        }
        if (deferred == null) {
            deferred = new ArrayList<>();
        }
        lateReceiver.deferred = true;
        deferred.add(() -> lateReceiver.target.accept(Objects.requireNonNullElse(known.results, List.of())));
        return new ArrayList<>();
    }

    private List<@Nullable Object> read(Call call, RenderedSql rendered, Entry entry) throws SQLException {
        RenderedSql sql = call.toSend(rendered, session);
        StatementPlan plan = call.plan();
        call.servedFrom(Invocation.Source.DATABASE);
        StatementUse use = call.isCount() ? StatementUse.COUNT : StatementUse.LIST;
        try (StatementRun run =
                session.runner().start(plan, sql, call.parameter(), call.executor(), use, call.bounds())) {
            call.beforeExecute(run);
            List<@Nullable Object> results = run.complete(bound -> {
                boolean startsWithRows = run.execute();
                return run.read(statement -> {
                    ResultSet rows = run.firstRows(statement, startsWithRows);
                    NestedSelects nested = new NestedSelectRunner(session, call);
                    List<@Nullable Object> read =
                            rows == null ? new ArrayList<>() : call.readAll(statement, rows, run.bounds(), nested);
                    entry.out =
                            OutParameters.read(statement, plan, run.sql(), call.parameter(), nested, entry.outCursors);
                    return read;
                });
            });
            run.succeeded("Total", results.size());
            entry.results = results;
            return results;
        }
    }

    /** Reads a stream's next result, treating its nested selects as those of one outermost select. */
    boolean advance(ResultStream stream, StatementPlan plan) throws SQLException {
        boolean read = false;
        depth++;
        try {
            boolean more = stream.advance();
            read = true;
            return more;
        } finally {
            leave(plan, read);
            if (depth == 0 && cache.size() > MAX_ENTRIES_WHILE_STREAMING) {
                clearCache();
            }
        }
    }

    private void leave(StatementPlan plan, boolean succeeded) {
        if (--depth > 0) {
            return;
        }
        round++;
        List<Runnable> waiting = deferred;
        deferred = null;
        // After a failure, cached children may still wait for a parent that will never come.
        if (plan.settings().localCacheScope() == LocalCacheScope.STATEMENT || (waiting != null && !succeeded)) {
            clearCache();
        }
        if (waiting != null && succeeded) {
            waiting.forEach(Runnable::run);
        }
    }

    void clearCache() {
        cache.clear();
    }

    /** A select's outcome. Its results are null while it is being read. */
    private static final class Entry {
        private final int round;
        private @Nullable List<@Nullable Object> results;
        private OutParameters out = OutParameters.NONE;
        private @Nullable CachedSelect sharedSelect;
        private boolean repeatable;

        /** Where the rows of OUT cursors go, or null if they go into the parameter object. */
        private final @Nullable List<List<?>> outCursors;

        Entry(int round, @Nullable List<List<?>> outCursors) {
            this.outCursors = outCursors;
            this.round = round;
        }
    }

    private static final class Receiver {
        private final Consumer<List<@Nullable Object>> target;
        private boolean deferred;

        Receiver(Consumer<List<@Nullable Object>> target) {
            this.target = target;
        }
    }
}
