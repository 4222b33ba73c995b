package io.sqlprovider.compat.spring;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.SpringManagedTransactionFactory;
import io.sqlprovider.spring.SqlSessionTemplate;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.support.PersistenceExceptionTranslator;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Gives the session of the thread's Spring transaction. New code injects a {@link SqlSessionTemplate}. */
public final class SqlSessionUtils {
    private SqlSessionUtils() {}

    /** Returns a session with the configuration's default executor. Pass it to {@link #closeSqlSession} afterwards. */
    public static SqlSession getSqlSession(SqlSessionFactory factory) {
        return getSqlSession(factory, factory.getConfiguration().getDefaultExecutorType(), null);
    }

    /**
     * Returns a session that runs in the thread's transaction or, outside one, a new session. Pass it to
     * {@link #closeSqlSession} afterwards. Its methods throw {@link PersistenceException}.
     *
     * @param translator translates a failure that comes only when Spring commits, such as that of a batch
     */
    public static SqlSession getSqlSession(
            SqlSessionFactory factory, ExecutorType executorType, @Nullable PersistenceExceptionTranslator translator) {
        if (!inTransaction(factory)) {
            return factory.openSession(executorType);
        }
        // The first use of a transaction's session decides which translator it has when it commits.
        new SqlSessionTemplate(factory, executorType, translator).getConnection();
        return new TransactionSession(factory, executorType);
    }

    /** Closes a session, unless it belongs to a transaction, whose end closes it. */
    public static void closeSqlSession(SqlSession session, SqlSessionFactory factory) {
        if (!isSqlSessionTransactional(session, factory)) {
            session.close();
        }
    }

    /** Returns whether a session runs in the thread's transaction, for this factory. */
    public static boolean isSqlSessionTransactional(SqlSession session, SqlSessionFactory factory) {
        return session instanceof TransactionSession joined
                && joined.getSqlSessionFactory().equals(factory)
                && inTransaction(factory);
    }

    private static boolean inTransaction(SqlSessionFactory factory) {
        Environment environment = factory.getConfiguration().getEnvironment();
        return environment != null
                && TransactionSynchronizationManager.isActualTransactionActive()
                && TransactionSynchronizationManager.isSynchronizationActive()
                && (environment.getTransactionFactory() instanceof SpringManagedTransactionFactory
                        || TransactionSynchronizationManager.hasResource(environment.getDataSource()));
    }

    /** Takes the calls that end a plain session, and leaves the transaction to Spring. */
    private static final class TransactionSession extends SqlSessionTemplate {
        TransactionSession(SqlSessionFactory factory, ExecutorType executorType) {
            super(factory, executorType, null);
        }

        @Override
        public void commit(boolean force) {
            flushStatements();
            clearCache();
        }

        @Override
        public void close() {}
    }
}
