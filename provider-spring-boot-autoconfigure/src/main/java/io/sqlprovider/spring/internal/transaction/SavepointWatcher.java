package io.sqlprovider.spring.internal.transaction;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.ConnectionProxy;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Announces savepoints where Spring does not, which is before version 6.2. Spring sets them, and rolls back to them, on
 * the connection in the transaction's {@link ConnectionHolder}. So while sessions take part in the transaction, the
 * holder is given a proxy of its connection, which tells them at the moments at which Spring 6.2 would.
 */
public final class SavepointWatcher implements InvocationHandler {
    /** Null where Spring announces savepoints itself. Its setter is of no use, since it releases the connection. */
    private static final @Nullable Field HELD_CONNECTION = heldConnection();

    private final ConnectionHolder holder;
    private final Connection target;
    private final List<Participant> participants = new ArrayList<>();

    private SavepointWatcher(ConnectionHolder holder, Connection target) {
        this.holder = holder;
        this.target = target;
    }

    private static @Nullable Field heldConnection() {
        if (ClassUtils.hasMethod(TransactionSynchronization.class, "savepoint", Object.class)) {
            return null;
        }
        Field field = Objects.requireNonNull(ReflectionUtils.findField(ConnectionHolder.class, "currentConnection"));
        ReflectionUtils.makeAccessible(field);
        return field;
    }

    /** Registers what a native image needs for this. */
    public static void registerHints(RuntimeHints hints) {
        if (HELD_CONNECTION != null) {
            hints.reflection().registerField(HELD_CONNECTION);
            for (Method method : Connection.class.getMethods()) {
                hints.reflection().registerMethod(method, ExecutableMode.INVOKE);
            }
            hints.proxies().registerJdkProxy(ConnectionProxy.class);
        }
    }

    /** Tells the participant of the holder's savepoints until {@link #remove}. Returns null where Spring does so. */
    static @Nullable SavepointWatcher add(ConnectionHolder holder, Participant participant) {
        if (HELD_CONNECTION == null) {
            return null;
        }
        Connection held = holder.getConnection();
        SavepointWatcher watcher = behind(held);
        if (watcher == null) {
            watcher = new SavepointWatcher(holder, held);
            // A holder that nobody uses forgets its connection, and a session may close before the transaction ends.
            holder.requested();
            watcher.hold(Proxy.newProxyInstance(
                    ConnectionProxy.class.getClassLoader(), new Class<?>[] {ConnectionProxy.class}, watcher));
        }
        watcher.participants.add(participant);
        return watcher;
    }

    /** After the last participant the holder has its own connection again, which the manager then gives back. */
    void remove(Participant participant) {
        participants.remove(participant);
        if (participants.isEmpty()) {
            hold(target);
            holder.released();
        }
    }

    /** Returns the connection without the proxy. A session's own savepoints are not announced. */
    static Connection unwatched(Connection connection) {
        SavepointWatcher watcher = HELD_CONNECTION == null ? null : behind(connection);
        return watcher == null ? connection : watcher.target;
    }

    private static @Nullable SavepointWatcher behind(Connection connection) {
        return Proxy.isProxyClass(connection.getClass())
                        && Proxy.getInvocationHandler(connection) instanceof SavepointWatcher watcher
                ? watcher
                : null;
    }

    private void hold(Object connection) {
        ReflectionUtils.setField(Objects.requireNonNull(HELD_CONNECTION), holder, connection);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        String name = method.getName();
        if (name.equals("getTargetConnection")) {
            return target;
        }
        if (arguments != null && name.equals("equals")) {
            // Spring closes a connection that is handed back to it, unless it equals the one that it holds.
            return arguments[0] instanceof Connection other && target.equals(unwatched(other));
        }
        if (arguments != null && name.equals("rollback")) {
            List.copyOf(participants).forEach(participant -> participant.savepointRollback(arguments[0]));
        }
        Object result;
        try {
            result = method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
        if (name.equals("setSavepoint")) {
            List.copyOf(participants).forEach(participant -> participant.savepoint(result));
        }
        return result;
    }
}
