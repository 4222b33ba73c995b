package io.sqlprovider.spring.internal.operations;

import io.sqlprovider.internal.host.ObservingInterceptor;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts what each statement of each factory has done. */
final class StatementCounters extends InterceptorInstaller {
    private final Map<Configuration, Map<String, Counts>> counts = new ConcurrentHashMap<>();

    static boolean wasCached(Invocation call) {
        return call.source() == Invocation.Source.LOCAL_CACHE || call.source() == Invocation.Source.SHARED_CACHE;
    }

    Counts of(Configuration configuration, String statement) {
        Counts found = counts.getOrDefault(configuration, Map.of()).get(statement);
        return found != null ? found : new Counts();
    }

    @Override
    ObservingInterceptor interceptorFor(Configuration configuration) {
        Map<String, Counts> byStatement = new ConcurrentHashMap<>();
        counts.put(configuration, byStatement);
        return call -> byStatement
                .computeIfAbsent(call.statement().getId(), id -> new Counts())
                .count(call);
    }

    /** The totals of one statement. */
    static final class Counts {
        final LongAdder calls = new LongAdder();
        final LongAdder errors = new LongAdder();
        final LongAdder nanos = new LongAdder();
        final LongAdder rows = new LongAdder();
        final LongAdder cacheHits = new LongAdder();

        private @Nullable Object count(Invocation call) {
            long started = System.nanoTime();
            try {
                Object result = call.proceed();
                if (wasCached(call)) {
                    cacheHits.increment();
                }
                return countRows(result);
            } catch (RuntimeException | Error e) {
                errors.increment();
                throw e;
            } finally {
                calls.increment();
                nanos.add(System.nanoTime() - started);
            }
        }

        private @Nullable Object countRows(@Nullable Object result) {
            if (result instanceof Cursor<?> cursor) {
                return new CountedCursor<>(cursor, rows);
            }
            if (result instanceof List<?> list) {
                rows.add(list.size());
            } else if (result instanceof Integer written) {
                // A batched write has no count yet, and says so with a negative one.
                rows.add(Math.max(written, 0));
            }
            return result;
        }
    }
}
