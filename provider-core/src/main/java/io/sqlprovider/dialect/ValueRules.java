package io.sqlprovider.dialect;

import java.io.InputStream;
import java.io.Reader;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.temporal.Temporal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a driver wants its values. The defaults are plain JDBC.
 *
 * <p>Type handlers ask here instead of trying a call and catching the refusal, because a pool such as HikariCP takes
 * "feature not supported" for a broken connection and closes it.
 */
public interface ValueRules {
    /**
     * Binds a null. {@code sqlType} is the constant of {@link Types} that the mapper declared, or else the setting
     * {@code jdbcTypeForNull}, which is {@code OTHER} by default.
     */
    default void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
        ps.setNull(i, sqlType);
    }

    /** Returns the SQL type for a null that has no {@code jdbcType}, given its declared class and {@code jdbcTypeForNull}. */
    default int typeOfNull(Class<?> declared, int configured) {
        return configured;
    }

    /** Whether {@code setNString} and {@code setNCharacterStream} exist. */
    default boolean hasNationalText() {
        return true;
    }

    /** Whether {@code createSQLXML} exists. */
    default boolean hasXmlType() {
        return true;
    }

    /** Whether a column may hold the number of a large object in place of its content. */
    default boolean hasLargeObjectIds() {
        return false;
    }

    /** Binds a local, offset or zoned date or time of {@code java.time}. */
    default void bindTime(PreparedStatement ps, int i, Temporal value) throws SQLException {
        ps.setObject(i, value);
    }

    /**
     * Reads a date or time that the driver has refused to convert to a class of {@code java.time}. The result may be of
     * any class of {@code java.time} or {@code java.sql}, or text in ISO 8601 form.
     */
    default @Nullable Object readTime(ResultSet rs, int i) throws SQLException {
        return rs.getObject(i);
    }

    /** Whether a class is the driver's own, so that its objects need no type handler. */
    default boolean isDriverType(Class<?> type) {
        return false;
    }

    /** The database's name for the element type of an array, given JDBC's name. */
    default String arrayElementType(String jdbcName) {
        return jdbcName;
    }

    /** Binds a UUID for a column of the database's own UUID type, or of text where it has none. */
    default void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        ps.setObject(i, value);
    }

    /** Binds text, or null, that the database is to convert to the type of the column. */
    default void bindLiteral(PreparedStatement ps, int i, @Nullable String text) throws SQLException {
        if (text == null) {
            ps.setNull(i, Types.VARCHAR);
        } else {
            ps.setString(i, text);
        }
    }

    /** Binds a JSON document for a JSON or text column. */
    default void bindJson(PreparedStatement ps, int i, String json) throws SQLException {
        bindLiteral(ps, i, json);
    }

    /** Binds bytes of unknown length. */
    default void bindStream(PreparedStatement ps, int i, InputStream stream) throws SQLException {
        ps.setBlob(i, stream);
    }

    /** Binds text of unknown length. */
    default void bindReader(PreparedStatement ps, int i, Reader reader) throws SQLException {
        ps.setClob(i, reader);
    }
}
