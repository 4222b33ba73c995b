package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.Profiles;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * What a driver's exceptions mean. A failure may leave no connection by which to tell the database, so the configured
 * dialect is asked first and then every built-in one. Answer only for failures that are surely your driver's.
 */
public interface ErrorRules {
    /** The meaning of a failure. It chooses the class of Spring's {@code DataAccessException}. */
    enum Meaning {
        /** The connection is gone, or the server lacks a resource such as memory or disk space. */
        RESOURCE_FAILURE,
        /** The connection is gone, but the failure lacks the SQLState by which a pool would know that. */
        HIDDEN_DISCONNECT,
        /** The SQL is wrong, or names something unknown. */
        BAD_SQL,
        /** A primary or unique key is already taken. */
        DUPLICATE_KEY,
        /** A value does not fit its column, or violates another constraint. */
        BAD_DATA,
        /** The user may not do this. */
        PERMISSION_DENIED,
        /** A lock could not be taken in time. */
        LOCK_NOT_ACQUIRED,
        /** The statement was chosen as the victim of a deadlock. */
        DEADLOCK,
        /** Another transaction changed a row after this one took its snapshot. */
        SERIALIZATION_FAILURE,
        /** The statement ran out of time or was cancelled. */
        TIMEOUT,
        /** The failure is this driver's, and has none of the other meanings. */
        OTHER
    }

    /** Returns the rules that the engine applies: those of the configured dialect, if any, and then the built-in ones. */
    static ErrorRules inEffect(@Nullable Dialect configured) {
        return Profiles.errors(configured);
    }

    /** Returns the meaning of a failure, or null to leave it to the SQLState and to Spring's table of error codes. */
    default @Nullable Meaning meaningOf(SQLException failure) {
        return null;
    }

    /** Returns a failure that says better what went wrong with a write, or null to keep this one. */
    default @Nullable SQLException restate(SQLException failure, String sql) {
        return null;
    }

    /** Returns the column that a failure calls unknown, or null. It is shown in messages, so it must never be a value. */
    default @Nullable String unknownColumn(SQLException failure) {
        return null;
    }
}
