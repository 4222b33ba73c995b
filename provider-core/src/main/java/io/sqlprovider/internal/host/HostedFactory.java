package io.sqlprovider.internal.host;

import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.session.Transaction;
import io.sqlprovider.verify.Finding;
import java.util.List;

/** The engine's own factory, for a container that decides which session each call runs in. */
public interface HostedFactory extends SqlSessionFactory {

    /** All factories of one configuration have the same engine. */
    HostedEngine engine();

    /** Compiles every statement. It throws what no factory can run with, and returns the errors of broken statements. */
    List<Finding> compile();

    /** Returns a thread-safe session whose every call, its mappers' too, runs in the session that the scope gives it. */
    SqlSession scoped(SessionScope scope, ExecutorType executor);

    /** Opens a session for a scope, on a transaction from the configuration's environment. */
    HostedSession openHostedSession(boolean autoCommit);

    /** Opens a session for a scope that has a transaction of its own making. */
    HostedSession openHostedSession(Transaction transaction, SessionScope scope);
}
