package io.sqlprovider.internal.base.support;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.Profiles;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Words the exception that ends a call. Foreign messages are never copied, since they may hold bound values. */
public final class Failures {
    private Failures() {}

    /** Returns an exception whose message starts with {@code prefix}. One of our own keeps its class and its cause. */
    public static PersistenceException of(String prefix, Exception failure) {
        return of(prefix, failure, null);
    }

    /** As above, where the configured dialect may know the failure. */
    public static PersistenceException of(String prefix, Exception failure, @Nullable Dialect configured) {
        if (failure instanceof SQLException sql) {
            return new PersistenceException(prefix + describe(sql, configured), sql);
        }
        if (!(failure instanceof PersistenceException ours)) {
            return new PersistenceException(prefix + "a " + failure.getClass().getName() + " was thrown.", failure);
        }
        String message = String.valueOf(ours.getMessage());
        PersistenceException prefixed = message.startsWith(prefix) ? null : sameKind(ours, prefix + message);
        if (prefixed == null) {
            return ours;
        }
        prefixed.setStackTrace(ours.getStackTrace());
        for (Throwable suppressed : ours.getSuppressed()) {
            prefixed.addSuppressed(suppressed);
        }
        return prefixed;
    }

    public static String describe(SQLException failure) {
        return describe(failure, null);
    }

    public static String describe(SQLException failure, @Nullable Dialect configured) {
        String column = Profiles.errors(configured).unknownColumn(failure);
        String state = failure.getSQLState();
        String meaning = state == null || state.length() < 2
                ? ""
                : switch (state.substring(0, 2)) {
                    case "08" -> ", a connection failure";
                    case "22" -> ", a value that does not fit";
                    case "23" -> ", a violated constraint";
                    case "25" -> ", a transaction that does not allow this";
                    case "40" -> ", a deadlock or a serialization failure";
                    case "42" -> ", wrong SQL or an unknown name";
                    default -> "";
                };
        return "the driver threw " + failure.getClass().getSimpleName() + " (SQLState " + state + meaning
                + "; error code " + failure.getErrorCode() + ")."
                + (column == null ? "" : " The database has no column '" + column + "'.")
                + " Its message is in the cause.";
    }

    /** Returns null for a class that may carry more than a message, which must pass unchanged. */
    private static @Nullable PersistenceException sameKind(PersistenceException failure, String message) {
        Class<?> type = failure.getClass();
        Throwable cause = failure.getCause();
        if (type == PersistenceException.class) {
            return new PersistenceException(message, cause);
        } else if (type == BindingException.class) {
            return new BindingException(message, cause);
        } else if (type == ExecutorException.class) {
            return new ExecutorException(message, cause);
        } else if (type == TypeException.class) {
            return new TypeException(message, cause);
        } else if (type == CacheException.class) {
            return new CacheException(message, cause);
        } else if (failure instanceof BuilderException && type.getName().startsWith("io.sqlprovider.")) {
            return new BuilderException(message, cause);
        }
        return null;
    }
}
