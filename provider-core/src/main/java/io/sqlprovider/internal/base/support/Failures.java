package io.sqlprovider.internal.base.support;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.exception.TypeException;
import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the exception that ends a call. Foreign messages are never copied, since they may hold bound values. */
public final class Failures {
    /** How H2, MySQL, PostgreSQL and SQLite name an unknown column. Only a plain name matches, and no bound value. */
    private static final Pattern UNKNOWN_COLUMN = Pattern.compile("(?:^Column \"|^(?:\\(conn=\\d+\\) )?Unknown column '"
            + "|^ERROR: column \"?|\\(no such column: \"?|has no column named )([\\p{L}_][\\p{L}\\w.$]{0,127})[\"' )]");

    private Failures() {}

    /** Returns an exception whose message starts with {@code prefix}. One of our own keeps its class and its cause. */
    public static PersistenceException of(String prefix, Exception failure) {
        if (failure instanceof SQLException sql) {
            return new PersistenceException(prefix + describe(sql), sql);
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
                + "; error code " + failure.getErrorCode() + ")." + unknownColumn(failure)
                + " Its message is in the cause.";
    }

    private static String unknownColumn(SQLException failure) {
        String state = failure.getSQLState();
        String message = String.valueOf(failure.getMessage());
        // SQLite has no states. PostgreSQL adds "Where:" for SQL that a function ran, and may have built from a value.
        boolean named = state == null
                ? message.startsWith("[SQLITE_ERROR] SQL error")
                : state.equals("42S22") || (state.equals("42703") && !message.contains("Where:"));
        Matcher column = UNKNOWN_COLUMN.matcher(message);
        return named && column.find() ? " The database has no column '" + column.group(1) + "'." : "";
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
