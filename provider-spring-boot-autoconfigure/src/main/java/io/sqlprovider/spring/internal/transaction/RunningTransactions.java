package io.sqlprovider.spring.internal.transaction;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/**
 * Notes when each of a thread's transactions began, and on which connection. The shared cache needs to know: a
 * transaction can take its snapshot, through {@code JdbcTemplate} or JPA, long before its first mapper call.
 */
public final class RunningTransactions {
    private static final Object KEY = RunningTransactions.class;

    private static final boolean HAS_LISTENERS = ClassUtils.isPresent(
            "org.springframework.transaction.TransactionExecutionListener",
            TransactionExecution.class.getClassLoader());

    private RunningTransactions() {}

    /** Listens to the manager if it takes listeners, as they do from Spring 6.1 on. */
    public static void watch(PlatformTransactionManager manager, BooleanSupplier needed) {
        if (HAS_LISTENERS) {
            Listener.addTo(manager, needed);
        }
    }

    /** Returns a {@link System#nanoTime} from before the transaction on this connection began, if it was seen to begin. */
    static OptionalLong began(ConnectionHolder holder) {
        Running running = find(holder);
        return running == null ? OptionalLong.empty() : OptionalLong.of(running.began);
    }

    /**
     * Whether a callback that is registered now will not be told when this connection's work commits: because it would
     * join an inner transaction on another data source, or because the commit is over and the callbacks are running.
     */
    static boolean endsUnannounced(ConnectionHolder holder) {
        Running running = find(holder);
        return running == null
                ? UnseenTransactions.mayEndUnannounced(holder)
                : running.ending || running != innermost();
    }

    private static @Nullable Running find(ConnectionHolder holder) {
        Running running = innermost();
        while (running != null && !running.holders.contains(holder)) {
            running = running.outer;
        }
        return running;
    }

    private static @Nullable Running innermost() {
        return (Running) TransactionSynchronizationManager.getResource(KEY);
    }

    private static Stream<Object> holders() {
        return TransactionSynchronizationManager.getResourceMap().values().stream()
                .filter(ConnectionHolder.class::isInstance);
    }

    /** A class of its own, so that Spring 6.0 never loads it. */
    private static final class Listener implements TransactionExecutionListener {
        private final BooleanSupplier needed;

        private Listener(BooleanSupplier needed) {
            this.needed = needed;
        }

        static void addTo(PlatformTransactionManager manager, BooleanSupplier needed) {
            if (manager instanceof ConfigurableTransactionManager configurable) {
                configurable.addListener(new Listener(needed));
            }
        }

        @Override
        public void beforeBegin(TransactionExecution execution) {
            if (needed.getAsBoolean() && !execution.isNested()) {
                Running outer = (Running) TransactionSynchronizationManager.unbindResourceIfPossible(KEY);
                TransactionSynchronizationManager.bindResource(KEY, new Running(execution, outer));
            }
        }

        @Override
        public void afterBegin(TransactionExecution execution, @Nullable Throwable failure) {
            Running running = innermost();
            if (failure != null) {
                forget(execution);
            } else if (running != null && running.execution == execution) {
                running.holders = holders()
                        .filter(holder -> !running.holders.contains(holder))
                        .toList();
            }
        }

        @Override
        public void beforeCommit(TransactionExecution execution) {
            beforeRollback(execution);
        }

        @Override
        public void beforeRollback(TransactionExecution execution) {
            Running running = innermost();
            if (running != null && running.execution == execution) {
                running.ending = true;
            }
        }

        @Override
        public void afterCommit(TransactionExecution execution, @Nullable Throwable failure) {
            forget(execution);
        }

        @Override
        public void afterRollback(TransactionExecution execution, @Nullable Throwable failure) {
            forget(execution);
        }

        private void forget(TransactionExecution execution) {
            Running running = needed.getAsBoolean() ? innermost() : null;
            if (running != null && running.execution == execution) {
                TransactionSynchronizationManager.unbindResource(KEY);
                if (running.outer != null) {
                    TransactionSynchronizationManager.bindResource(KEY, running.outer);
                }
            }
        }
    }

    private static final class Running {
        private final TransactionExecution execution;
        private final @Nullable Running outer;
        private final long began = System.nanoTime();

        /** Until the transaction has begun, the connections that the thread held before it. Then its own. */
        private List<Object> holders = holders().toList();

        private boolean ending;

        Running(TransactionExecution execution, @Nullable Running outer) {
            this.execution = execution;
            this.outer = outer;
        }
    }
}
