package io.sqlprovider.spring.internal.failure;

import java.io.Serial;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.PermissionDeniedDataAccessException;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessResourceException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.InvalidResultSetAccessException;
import org.springframework.jdbc.UncategorizedSQLException;

/** Makes an exception of the class that Spring chose, with another message. */
final class Rewording {
    @SuppressWarnings("deprecation") // Spring still throws two of these, and applications catch them
    private static final Map<Class<?>, BiFunction<String, SQLException, DataAccessException>> CONSTRUCTORS =
            Map.ofEntries(
                    Map.entry(BadSqlGrammarException.class, BadSqlGrammarFailure::new),
                    Map.entry(InvalidResultSetAccessException.class, InvalidResultSetAccessFailure::new),
                    Map.entry(CannotAcquireLockException.class, CannotAcquireLockException::new),
                    Map.entry(
                            org.springframework.dao.CannotSerializeTransactionException.class,
                            org.springframework.dao.CannotSerializeTransactionException::new),
                    Map.entry(ConcurrencyFailureException.class, ConcurrencyFailureException::new),
                    Map.entry(DataAccessResourceFailureException.class, DataAccessResourceFailureException::new),
                    Map.entry(DataIntegrityViolationException.class, DataIntegrityViolationException::new),
                    Map.entry(
                            org.springframework.dao.DeadlockLoserDataAccessException.class,
                            org.springframework.dao.DeadlockLoserDataAccessException::new),
                    Map.entry(DuplicateKeyException.class, DuplicateKeyException::new),
                    Map.entry(InvalidDataAccessApiUsageException.class, InvalidDataAccessApiUsageException::new),
                    Map.entry(PermissionDeniedDataAccessException.class, PermissionDeniedDataAccessException::new),
                    Map.entry(PessimisticLockingFailureException.class, PessimisticLockingFailureException::new),
                    Map.entry(QueryTimeoutException.class, QueryTimeoutException::new),
                    Map.entry(RecoverableDataAccessException.class, RecoverableDataAccessException::new),
                    Map.entry(TransientDataAccessResourceException.class, TransientDataAccessResourceException::new),
                    Map.entry(UncategorizedSQLException.class, UncategorizedFailure::new));

    private Rewording() {}

    /** An exception of the application's own, named in its {@code sql-error-codes.xml}, is left as it is. */
    static DataAccessException of(@Nullable DataAccessException chosen, String message, SQLException cause) {
        if (chosen == null) {
            return new UncategorizedFailure(message, cause);
        }
        BiFunction<String, SQLException, DataAccessException> constructor = CONSTRUCTORS.get(chosen.getClass());
        return constructor == null ? chosen : constructor.apply(message, cause);
    }

    // The three superclasses below would end the message with the SQL, which may hold values and so is not given.

    private static final class BadSqlGrammarFailure extends BadSqlGrammarException {
        @Serial
        private static final long serialVersionUID = 1L;

        private final String message;

        BadSqlGrammarFailure(String message, SQLException cause) {
            super("", "", cause);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }

    private static final class InvalidResultSetAccessFailure extends InvalidResultSetAccessException {
        @Serial
        private static final long serialVersionUID = 1L;

        private final String message;

        InvalidResultSetAccessFailure(String message, SQLException cause) {
            super("", "", cause);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }

    private static final class UncategorizedFailure extends UncategorizedSQLException {
        @Serial
        private static final long serialVersionUID = 1L;

        private final String message;

        UncategorizedFailure(String message, SQLException cause) {
            super("", null, cause);
            this.message = message;
        }

        @Override
        public String getMessage() {
            return message;
        }
    }
}
