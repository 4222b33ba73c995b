package io.sqlprovider.plugin;

import java.util.EnumSet;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Code that runs around every statement: the application's own calls, nested selects and key queries.
 *
 * <!-- example: provider-core/src/test/java/io/sqlprovider/plugin/AuditColumns.java -->
 * <pre>{@code
 * final class AuditColumns implements Interceptor {
 *     // ...
 *     @Override
 *     public Object intercept(Invocation call) {
 *         if (call.kind() == Invocation.Kind.UPDATE && call.parameter() instanceof Audited row) {
 *             row.setUpdatedAt(clock.instant());
 *         }
 *         return call.proceed();
 *     }
 *     // ...
 * }
 * }</pre>
 *
 * <p>Make it a Spring bean, or pass it to {@code Configuration.addInterceptor}. It runs before any cache is asked, and
 * before paging: a page and its count are both made from the SQL that it passes on. It must be thread-safe.
 *
 * <p>{@link Invocation#proceed} throws {@link io.sqlprovider.exception.PersistenceException} if the statement fails. If an
 * interceptor throws any other runtime exception, the mapper call throws a {@code PersistenceException} with that as its
 * cause. If it returns null, or another type than {@link Invocation#kind} names, the call throws
 * {@link io.sqlprovider.exception.ExecutorException}. Under Spring, the caller gets a {@code DataAccessException} in
 * place of these.
 */
@FunctionalInterface
public interface Interceptor {
    /**
     * Runs the call with {@link Invocation#proceed}, or skips it.
     *
     * @return a result of the type that {@link Invocation#kind} names
     */
    @Nullable
    Object intercept(Invocation invocation);

    /** Receives the properties of the {@code <plugin>} element. */
    default void setProperties(Properties properties) {}

    /**
     * Tells the start-up check what this interceptor may change, which is everything unless it says otherwise. The check
     * makes a warning of each error that such a change could put right. A timer would return {@code Set.of()}, and a
     * tenant filter {@code Set.of(Change.SQL)}. Calls do not depend on the answer.
     */
    default Set<Change> mayChange() {
        return EnumSet.allOf(Change.class);
    }

    /** What an interceptor can change about a call. */
    enum Change {
        /** It passes on another parameter object, or adds names to the one that it gets. */
        PARAMETERS,
        /** It rewrites the SQL. */
        SQL,
        /** It returns other results than the database gave. */
        RESULTS
    }
}
