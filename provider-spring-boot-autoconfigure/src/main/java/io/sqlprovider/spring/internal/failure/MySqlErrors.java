package io.sqlprovider.spring.internal.failure;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.QueryTimeoutException;

/**
 * Classifies the failures of MariaDB and MySQL that Spring does not know. Other vendors use the same error codes for
 * other things, so a code counts only together with its SQLState.
 */
final class MySqlErrors {
    private static final String WARNING = "01000";
    private static final String GENERAL = "HY000";
    /** The state of both a time-out and a killed connection. */
    private static final String INTERRUPTED = "70100";

    private static final int ROW_CHANGED_SINCE_SNAPSHOT = 1020;
    private static final int VALUE_TRUNCATED = 1265;
    private static final int INCORRECT_VALUE = 1366;
    private static final int CONNECTION_KILLED = 1927;
    private static final int CHECK_FAILED = 3819;

    private MySqlErrors() {}

    static boolean connectionWasKilled(SQLException failure) {
        return is(failure, INTERRUPTED, CONNECTION_KILLED);
    }

    @SuppressWarnings("deprecation") // Spring throws this class for the same conflict on PostgreSQL
    static @Nullable DataAccessException classify(SQLException failure) {
        if (INTERRUPTED.equals(failure.getSQLState())) {
            return new QueryTimeoutException("");
        }
        if (is(failure, GENERAL, ROW_CHANGED_SINCE_SNAPSHOT)) {
            return new org.springframework.dao.CannotSerializeTransactionException("");
        }
        boolean valueDoesNotFit = is(failure, GENERAL, INCORRECT_VALUE)
                || is(failure, GENERAL, CHECK_FAILED)
                || is(failure, WARNING, VALUE_TRUNCATED);
        return valueDoesNotFit ? new DataIntegrityViolationException("") : null;
    }

    private static boolean is(SQLException failure, String state, int code) {
        return failure.getErrorCode() == code && state.equals(failure.getSQLState());
    }
}
