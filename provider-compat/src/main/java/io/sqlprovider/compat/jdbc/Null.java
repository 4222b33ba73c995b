package io.sqlprovider.compat.jdbc;

import io.sqlprovider.type.JdbcType;

/** A null of a given SQL type, as an argument of {@link SqlRunner}. */
public enum Null {
    /** A null {@code BOOLEAN}. */
    BOOLEAN(JdbcType.BOOLEAN),
    /** A null {@code TINYINT}. */
    BYTE(JdbcType.TINYINT),
    /** A null {@code SMALLINT}. */
    SHORT(JdbcType.SMALLINT),
    /** A null {@code INTEGER}. */
    INTEGER(JdbcType.INTEGER),
    /** A null {@code BIGINT}. */
    LONG(JdbcType.BIGINT),
    /** A null {@code FLOAT}. */
    FLOAT(JdbcType.FLOAT),
    /** A null {@code DOUBLE}. */
    DOUBLE(JdbcType.DOUBLE),
    /** A null {@code DECIMAL}. */
    BIGDECIMAL(JdbcType.DECIMAL),
    /** A null {@code VARCHAR}. */
    STRING(JdbcType.VARCHAR),
    /** A null {@code CLOB}. */
    CLOB(JdbcType.CLOB),
    /** A null {@code LONGVARCHAR}. */
    LONGVARCHAR(JdbcType.LONGVARCHAR),
    /** A null {@code LONGVARBINARY}. */
    BYTEARRAY(JdbcType.LONGVARBINARY),
    /** A null {@code BLOB}. */
    BLOB(JdbcType.BLOB),
    /** A null {@code LONGVARBINARY}. */
    LONGVARBINARY(JdbcType.LONGVARBINARY),
    /** A null {@code OTHER}. */
    OBJECT(JdbcType.OTHER),
    /** A null {@code OTHER}. */
    OTHER(JdbcType.OTHER),
    /** A null {@code TIMESTAMP}. */
    TIMESTAMP(JdbcType.TIMESTAMP),
    /** A null {@code DATE}. */
    DATE(JdbcType.DATE),
    /** A null {@code TIME}. */
    TIME(JdbcType.TIME),
    /** A null {@code TIMESTAMP}. */
    SQLTIMESTAMP(JdbcType.TIMESTAMP),
    /** A null {@code DATE}. */
    SQLDATE(JdbcType.DATE),
    /** A null {@code TIME}. */
    SQLTIME(JdbcType.TIME);

    private final JdbcType jdbcType;

    Null(JdbcType jdbcType) {
        this.jdbcType = jdbcType;
    }

    public JdbcType getJdbcType() {
        return jdbcType;
    }
}
