package io.sqlprovider.session;

import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.verify.Report;
import java.sql.Connection;
import java.util.function.Consumer;

/**
 * Opens sessions on one database. Thread-safe, and meant to live as long as the application. Get one from a builder or
 * from Spring; an implementation of your own must delegate to one.
 */
public interface SqlSessionFactory {
    /** Opens a session whose work must be committed. */
    SqlSession openSession();

    /** Opens a session that, with {@code autoCommit}, commits each statement at once. */
    SqlSession openSession(boolean autoCommit);

    /** Opens a session on a connection, which the session will close. */
    SqlSession openSession(Connection connection);

    /** Opens a session at an isolation level. */
    SqlSession openSession(TransactionIsolationLevel level);

    /** Opens a session with an executor. */
    SqlSession openSession(ExecutorType executorType);

    /** Opens a session with an executor that, with {@code autoCommit}, commits each statement at once. */
    SqlSession openSession(ExecutorType executorType, boolean autoCommit);

    /** Opens a session with an executor, at an isolation level. */
    SqlSession openSession(ExecutorType executorType, TransactionIsolationLevel level);

    /** Opens a session with an executor on a connection, which the session will close. */
    SqlSession openSession(ExecutorType executorType, Connection connection);

    /** Returns the live configuration. */
    Configuration getConfiguration();

    /** Checks every mapper and statement without touching the database, and returns what is wrong. */
    Report verify();

    /**
     * Does what {@link #verify} does, calls the providers with made-up arguments, and has the database prepare each
     * statement whose SQL is then known. None is run.
     *
     * @see io.sqlprovider.verify.SkipProviderCalls
     */
    Report verifyAgainstDatabase();

    /**
     * Like {@link #verifyAgainstDatabase()}, but calls no provider unless {@code callProviders} is true. A factory that
     * wraps another should pass this call on.
     */
    default Report verifyAgainstDatabase(boolean callProviders) {
        if (!callProviders) {
            throw new UnsupportedOperationException(
                    getClass().getName() + " does not implement verifyAgainstDatabase(boolean).");
        }
        return verifyAgainstDatabase();
    }

    /**
     * Returns the SQL and values of the first statement that {@code call} runs on the mapper, as the interceptors leave
     * them. Nothing is sent, and no database is needed.
     */
    <T> BoundSql render(Class<T> mapperType, Consumer<? super T> call);
}
