package io.sqlprovider.dialect;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a driver reports generated keys. See also {@link Dialect#returnsKeysOfMultiRowInsert()} and
 * {@link Dialect#returnsKeysOfBatch()}.
 */
public interface KeyRules {
    /** A way in which generated keys depart from plain JDBC. */
    enum Trait {
        /** The driver returns columns of any row that was written, also by an update. */
        REPORTED_FOR_ANY_WRITE,
        /** Only a table with an auto-increment column gives a key. */
        ONLY_FROM_AUTO_INCREMENT,
        /** When one text holds several statements, the driver reports the keys of each, and not only of the first. */
        REPORTED_FOR_EACH_RESULT,
        /** The server reports the first key of a multi-row insert, and the driver makes up the others by counting. */
        COUNTED_FROM_FIRST,
        /** The driver reports a row's address unless the key columns are named, so their names are taken from the properties. */
        NEED_COLUMN_NAMES,
        /** Inserting a zero generates a key, as inserting a null does. */
        GENERATED_FOR_ZERO,
        /** The driver reports no key for an insert that starts with a comment. */
        LOST_AFTER_COMMENT,
        /**
         * The driver reports the connection's last key, whichever statement made it. Only an {@code INSERT} of one
         * {@code VALUES} row into a table with an identity column sets that key.
         */
        LAST_OF_CONNECTION,
        /** The driver needs a key column's exact name, so {@link #keyColumn} gets an entity's column with its quotes. */
        NEED_EXACT_NAME
    }

    /** Whether the database and its driver have a trait. */
    boolean has(Trait trait);

    /** Returns the name by which to ask the driver for a key column, given the name that the mapper wrote. */
    default String keyColumn(String written) {
        return written;
    }

    /**
     * Returns the name under which {@code INSERT … RETURNING} gives any table's key, or null if there is none. It serves
     * multi-row inserts where the driver would report only one key.
     */
    default @Nullable String returningKey() {
        return null;
    }

    /** Whether a failure says that {@code RETURNING} cannot be used here, and that nothing was written. */
    default boolean refusesReturning(SQLException failure) {
        return false;
    }

    /** Whether {@code RETURNING} gave the column that the driver would report, in the order of the inserted rows. */
    default boolean areKeysInRowOrder(ResultSetMetaData column, List<Long> returned) throws SQLException {
        return false;
    }
}
