package io.sqlprovider.spring.internal.transaction;

import java.util.function.Predicate;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.SimpleConnectionHandle;
import org.springframework.transaction.support.ResourceHolderSupport;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionSynchronizationUtils;

/**
 * Judges a transaction that {@link RunningTransactions} did not see begin, from what its thread shows now. That is every
 * transaction on Spring 6.0, and one whose manager is not a bean of a Spring Boot application.
 */
final class UnseenTransactions {
    private UnseenTransactions() {}

    /** As {@link RunningTransactions#endsUnannounced}, but true in doubt. That only keeps tables out of the cache. */
    static boolean mayEndUnannounced(ConnectionHolder holder) {
        return runsBesideAnother(holder) || inCallback("invokeAfterCommit"::equals);
    }

    /** Whether Spring is running a transaction's callbacks, through a method with such a name. Only the stack shows it. */
    static boolean inCallback(Predicate<String> methodName) {
        String callbacks = TransactionSynchronizationUtils.class.getName();
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(
                        frame -> frame.getClassName().equals(callbacks) && methodName.test(frame.getMethodName())));
    }

    /** Whether the thread has a transaction on another resource too. Nothing shows which of them is the inner one. */
    private static boolean runsBesideAnother(ConnectionHolder holder) {
        // A JPA transaction holds its entity manager beside its connection.
        int ownResources = holder.getConnectionHandle() instanceof SimpleConnectionHandle ? 0 : 1;
        int otherResources = 0;
        for (Object resource :
                TransactionSynchronizationManager.getResourceMap().values()) {
            if (resource instanceof ConnectionHolder other) {
                if (other != holder && ConnectionHolders.belongsToManager(other)) {
                    return true;
                }
            } else if (resource instanceof ResourceHolderSupport other && other.isSynchronizedWithTransaction()) {
                otherResources++;
            }
        }
        return otherResources > ownResources;
    }
}
