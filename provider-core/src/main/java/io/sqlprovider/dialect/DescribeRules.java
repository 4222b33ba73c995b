package io.sqlprovider.dialect;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** How to have a database check a statement without running it, and how far to trust its metadata. */
public interface DescribeRules {
    /** Why a database refused to prepare a statement. */
    enum Refusal {
        /** A table or its schema does not exist. */
        UNKNOWN_TABLE,
        /** A column does not exist. */
        UNKNOWN_COLUMN,
        /** The text is not valid SQL. */
        INVALID_SQL
    }

    /** Whether {@link #prepareOnly} is safe on a connection. Some drivers run a query to get its metadata. */
    default boolean canDescribe(Connection connection) throws SQLException {
        return false;
    }

    /**
     * Prepares a statement whose {@code getMetaData()} runs nothing. The caller closes it.
     *
     * @return null if the statement cannot be checked, although it may well run
     */
    default @Nullable PreparedStatement prepareOnly(Connection connection, String sql) throws SQLException {
        return connection.prepareStatement(sql);
    }

    /** Returns null for a refusal that proves no mistake, as when the types of parameters are not known yet. */
    default @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (String.valueOf(failure.getSQLState())) {
            case "42S02" -> Refusal.UNKNOWN_TABLE;
            case "42S22" -> Refusal.UNKNOWN_COLUMN;
            default -> null;
        };
    }

    /** Returns the words of a refusal, without what the driver adds around them. An unknown name stands in quotes. */
    default String reasonOf(SQLException failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    /** Whether the types in a result's metadata are those of its values. */
    default boolean reportsColumnTypes() {
        return true;
    }

    /** Whether a column's label may hold a bound value, so that labels must stay out of messages. */
    default boolean putsValuesInLabels() {
        return false;
    }
}
