package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.host.HostedSession;
import io.sqlprovider.internal.host.SessionScope;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.function.Consumer;

/** What a default method of a module's base interface can ask of the mapper that it is called on. */
public final class MapperHandle {
    private final MapperProxy proxy;

    private MapperHandle(MapperProxy proxy) {
        this.proxy = proxy;
    }

    /** Throws {@link BindingException} for a mapper that no session made. */
    public static MapperHandle of(Object mapper) {
        if (Proxy.isProxyClass(mapper.getClass()) && Proxy.getInvocationHandler(mapper) instanceof MapperProxy proxy) {
            return new MapperHandle(proxy);
        }
        throw new BindingException("This method needs a mapper that a session made, and was called on a "
                + mapper.getClass().getName() + ". Override it there.");
    }

    public Class<?> type() {
        return proxy.mapperType();
    }

    public Settings settings() {
        return proxy.target().engine().snapshot().settings();
    }

    /** Returns the full id of one of the mapper's statements. */
    public String statementId(String name) {
        return type().getName() + "." + name;
    }

    /** Returns the session that the mapper's calls go to. */
    public SqlSession session() {
        return proxy.target() instanceof ForwardingTarget forwarding
                ? forwarding.session()
                : (SqlSession) proxy.target();
    }

    /**
     * Runs steps on a batch session that has the mapper's connection and transaction. If they throw, all that they wrote
     * is undone. The steps must flush what they write.
     *
     * <p>A session that the application wrote may choose a database on each call. It is handed to the steps as it is, so
     * it batches only if it always does, and nothing is undone.
     */
    public void inBatch(Consumer<SqlSession> steps) {
        if (!(proxy.target() instanceof ScopedSqlSession scoped)) {
            steps.accept(session());
            return;
        }
        scoped.run(session -> {
            session.requireOpen();
            session.work().sendAndForgetBatch();
            SqlSession batching = new ScopedSqlSession(scoped.factory(), new Within(session), ExecutorType.BATCH);
            try {
                AtomicWrites.run(session, () -> session.work().batch().runApart(() -> steps.accept(batching)));
            } catch (SQLException e) {
                throw Failures.of("A batch of " + type().getName() + " failed: ", e);
            }
            return session;
        });
    }

    /** Runs every call in one session. The scope around it releases that session and translates failures. */
    private record Within(Session session) implements SessionScope {
        @Override
        public HostedSession acquire() {
            return session;
        }

        @Override
        public void release(HostedSession released, boolean succeeded) {}

        @Override
        public RuntimeException translate(PersistenceException failure) {
            return failure;
        }
    }
}
