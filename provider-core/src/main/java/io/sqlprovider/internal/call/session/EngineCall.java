package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.RowBounds;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a module's interceptor can do with a call, beyond the public API. Every {@link Invocation} is one. The statements
 * that it runs pass the interceptors again, with the reason {@link Reason#MODULE}.
 */
public interface EngineCall extends Invocation {
    StatementPlan plan();

    RowBounds bounds();

    Reason reason();

    /** Renders a statement as it is written for this call's database, with no interceptor's rewrite. */
    RenderedSql render(StatementPlan statement, @Nullable Object parameter);

    /** Goes on with this call, with another statement in its place. If the call is not paged yet and the thread has just asked for a page, the result is that page, and so a list even for a cursor. */
    @Nullable
    Object proceed(StatementPlan statement, @Nullable Object parameter, RowBounds bounds);

    /** Runs another select in this call's session. */
    List<@Nullable Object> select(StatementPlan statement, @Nullable Object parameter, RowBounds bounds);

    /** Runs another write in this call's session. */
    int write(StatementPlan statement, @Nullable Object parameter);

    /** Returns the session's connection, ready for a statement that sees the session's writes. */
    Connection connection() throws SQLException;

    /** Returns the seconds that the transaction has left, or null if it has no limit. */
    @Nullable
    Integer secondsLeft() throws SQLException;

    /** Sends the session's batch. */
    List<BatchResult> flush();

    void clearLocalCache();

    /** Why a call is made. */
    enum Reason {
        /** The application made it. */
        CALLED,
        /** It is a key query, a page's own count, or a lazy load whose first session has closed. */
        HELPER,
        /** The application made it, and asked for a page. */
        PAGED,
        /** It loads a property of another select's result, in that select's session. */
        NESTED,
        /** A module made it while it intercepted another. */
        MODULE
    }
}
