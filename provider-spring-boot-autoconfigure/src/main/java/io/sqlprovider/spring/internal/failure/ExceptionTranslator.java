package io.sqlprovider.spring.internal.failure;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ErrorRules;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.session.BatchExecutorException;
import io.sqlprovider.spring.exception.ProviderSystemException;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.dao.PermissionDeniedDataAccessException;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.dao.support.PersistenceExceptionTranslator;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.support.SQLErrorCodeSQLExceptionTranslator;
import org.springframework.jdbc.support.SQLErrorCodes;
import org.springframework.jdbc.support.SQLErrorCodesFactory;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;
import org.springframework.jdbc.support.SQLExceptionTranslator;
import org.springframework.transaction.TransactionException;

/**
 * Lets Spring choose the class of an exception, but keeps the engine's message. Spring's would quote the driver's, which
 * may hold bound values. Thread-safe.
 */
public final class ExceptionTranslator implements PersistenceExceptionTranslator {
    private static final SQLExceptionTranslator BY_STATE = new SQLExceptionSubclassTranslator();
    private static final String DATA_EXCEPTION_CLASS = "22";

    private final DataSource dataSource;
    private final ErrorRules rules;
    private volatile @Nullable SQLExceptionTranslator byErrorCode;

    public ExceptionTranslator(DataSource dataSource) {
        this(dataSource, null);
    }

    public ExceptionTranslator(DataSource dataSource, @Nullable Dialect configured) {
        this.rules = ErrorRules.inEffect(configured);
        this.dataSource = dataSource;
    }

    @Override
    public @Nullable DataAccessException translateExceptionIfPossible(RuntimeException failure) {
        return failure instanceof PersistenceException ours && translate(ours) instanceof DataAccessException translated
                ? translated
                : null;
    }

    public RuntimeException translate(PersistenceException failure) {
        if (failure instanceof VersionConflictException) {
            return new OptimisticLockingFailureException(failure.getMessage(), failure);
        }
        Throwable cause = failure.getCause();
        if (cause instanceof DataAccessException || cause instanceof TransactionException) {
            return (RuntimeException) cause;
        }
        if (!(cause instanceof SQLException sql)) {
            return new ProviderSystemException(failure);
        }
        DataAccessException translated = Rewording.of(classify(sql), String.valueOf(failure.getMessage()), sql);
        if (failure instanceof BatchExecutorException) {
            translated.addSuppressed(failure);
        }
        return translated;
    }

    private @Nullable DataAccessException classify(SQLException failure) {
        // Error codes are looked up by product name, which takes a connection. Do not wait for a server that is gone.
        if (connectionIsLost(failure)) {
            return new DataAccessResourceFailureException("");
        }
        ErrorRules.Meaning meaning = rules.meaningOf(failure);
        if (meaning != null) {
            return exceptionFor(meaning, failure);
        }
        DataAccessException chosen = byErrorCode().translate("", null, failure);
        // The first releases of Spring 6.0 give this superclass for a deadlock.
        if (chosen != null && chosen.getClass() == ConcurrencyFailureException.class) {
            return new PessimisticLockingFailureException("");
        }
        // Some drivers throw SQLSyntaxErrorException for a value that does not fit, and Spring believes it.
        return chosen instanceof BadSqlGrammarException
                        && String.valueOf(failure.getSQLState()).startsWith(DATA_EXCEPTION_CLASS)
                ? new DataIntegrityViolationException("")
                : chosen;
    }

    @SuppressWarnings("deprecation") // Spring's own table of error codes still gives these classes
    private static @Nullable DataAccessException exceptionFor(ErrorRules.Meaning meaning, SQLException failure) {
        return switch (meaning) {
            case RESOURCE_FAILURE, HIDDEN_DISCONNECT -> new DataAccessResourceFailureException("");
            case BAD_SQL -> new BadSqlGrammarException("", "", failure);
            case DUPLICATE_KEY -> new DuplicateKeyException("");
            case BAD_DATA -> new DataIntegrityViolationException("");
            case PERMISSION_DENIED -> new PermissionDeniedDataAccessException("", failure);
            case LOCK_NOT_ACQUIRED -> new CannotAcquireLockException("");
            case DEADLOCK -> new org.springframework.dao.DeadlockLoserDataAccessException("", failure);
            case SERIALIZATION_FAILURE -> new org.springframework.dao.CannotSerializeTransactionException("");
            case TIMEOUT -> new QueryTimeoutException("");
            case OTHER -> null;
        };
    }

    private boolean connectionIsLost(SQLException failure) {
        for (Throwable each : failure) {
            if (each instanceof SQLException sql && meansLostConnection(sql)) {
                return true;
            }
        }
        return false;
    }

    private boolean meansLostConnection(SQLException failure) {
        return String.valueOf(failure.getSQLState()).startsWith("08")
                || rules.meaningOf(failure) == ErrorRules.Meaning.RESOURCE_FAILURE;
    }

    private SQLExceptionTranslator byErrorCode() {
        SQLExceptionTranslator known = byErrorCode;
        if (known == null) {
            SQLErrorCodes codes = SQLErrorCodesFactory.getInstance().resolveErrorCodes(dataSource);
            if (codes == null) {
                return BY_STATE;
            }
            known = new SQLErrorCodeSQLExceptionTranslator(codes);
            byErrorCode = known;
        }
        return known;
    }
}
