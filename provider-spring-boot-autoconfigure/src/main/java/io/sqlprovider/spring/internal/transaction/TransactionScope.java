package io.sqlprovider.spring.internal.transaction;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.internal.host.HostedSession;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.TransactionFactory;
import io.sqlprovider.spring.internal.failure.ExceptionTranslator;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.TransientDataAccessResourceException;
import org.springframework.dao.support.PersistenceExceptionTranslator;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Runs a call in the session of the thread's Spring transaction or, outside one, in a session of its own. */
public final class TransactionScope implements SessionScope {
    private final HostedFactory factory;
    private final boolean batched;
    private final @Nullable PersistenceExceptionTranslator translator;
    private final Class<? extends TransactionFactory> springManaged;

    /** @param springManaged the class of the transaction factory whose sessions join Spring's transactions */
    public TransactionScope(
            HostedFactory factory,
            ExecutorType executor,
            @Nullable PersistenceExceptionTranslator translator,
            Class<? extends TransactionFactory> springManaged) {
        this.springManaged = springManaged;
        this.factory = factory;
        this.batched = executor == ExecutorType.BATCH;
        this.translator = translator;
    }

    @Override
    public HostedSession acquire() {
        Environment environment = environment();
        DataSource dataSource = environment.getDataSource();
        BoundSession bound = BoundSession.current(factory, dataSource);
        if (bound != null) {
            return bound.session();
        }
        if (!springManaged.isInstance(environment.getTransactionFactory())) {
            if (SpringTransaction.inTransaction() && TransactionSynchronizationManager.hasResource(dataSource)) {
                throw new TransientDataAccessResourceException(
                        "This call would run outside the thread's Spring transaction, because its factory uses "
                                + environment.getTransactionFactory().getClass().getName()
                                + ". Use SpringManagedTransactionFactory.");
            }
            return factory.openHostedSession(false);
        }
        return SpringTransaction.inTransaction()
                ? BoundSession.open(factory, dataSource, this).session()
                : factory.openHostedSession(new SpringTransaction(dataSource), this);
    }

    @Override
    public void release(HostedSession session, boolean succeeded) {
        BoundSession bound =
                session.transaction() instanceof SpringTransaction transaction ? transaction.binding() : null;
        if (bound == null) {
            session.finish(succeeded);
        } else if (batched && succeeded) {
            bound.afterBatchedCall();
        }
    }

    private Environment environment() {
        Environment environment = factory.getConfiguration().getEnvironment();
        if (environment == null) {
            throw new BuilderException("The configuration has no environment, so there is no database to call.");
        }
        return environment;
    }

    @Override
    public RuntimeException translate(PersistenceException failure) {
        if (translator instanceof ExceptionTranslator ours) {
            return ours.translate(failure);
        }
        RuntimeException translated = translator == null ? null : translator.translateExceptionIfPossible(failure);
        return translated != null ? translated : failure;
    }
}
