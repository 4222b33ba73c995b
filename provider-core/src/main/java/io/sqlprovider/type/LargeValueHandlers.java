package io.sqlprovider.type;

import io.sqlprovider.internal.base.database.StatementDialects;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The handlers of bytes and of large text. They read what the driver offers instead of asking for a LOB, because
 * mappers say BLOB and CLOB of columns that are neither: asked for one, PostgreSQL takes the content of a bytea or
 * text column for the number of a large object, and SQLite has none. */
final class LargeValueHandlers {
    private LargeValueHandlers() {}

    /** Bytes. */
    static final class ByteArrayTypeHandler implements BuiltIn<byte[]> {

        @Override
        public void bind(PreparedStatement ps, int i, byte[] value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setBytes(i, value);
        }

        @Override
        public byte @Nullable [] getResult(ResultSet rs, int i) throws SQLException {
            return rs.getBytes(i);
        }

        @Override
        public byte @Nullable [] getResult(CallableStatement cs, int i) throws SQLException {
            return cs.getBytes(i);
        }
    }

    /** Boxed bytes. */
    static final class ByteObjectArrayTypeHandler implements BuiltIn<Byte[]> {

        @Override
        public void bind(PreparedStatement ps, int i, Byte[] value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setBytes(i, unboxed(value));
        }

        @Override
        public Byte @Nullable [] getResult(ResultSet rs, int i) throws SQLException {
            return boxed(rs.getBytes(i));
        }

        @Override
        public Byte @Nullable [] getResult(CallableStatement cs, int i) throws SQLException {
            return boxed(cs.getBytes(i));
        }
    }

    /** Bytes in a large column. */
    static final class BlobTypeHandler implements BuiltIn<byte[]> {

        @Override
        public void bind(PreparedStatement ps, int i, byte[] value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setBinaryStream(i, new ByteArrayInputStream(value), value.length);
        }

        @Override
        public byte @Nullable [] getResult(ResultSet rs, int i) throws SQLException {
            return bytes(binary(rs, i));
        }

        @Override
        public byte @Nullable [] getResult(CallableStatement cs, int i) throws SQLException {
            return bytes(cs.getObject(i));
        }
    }

    /** Boxed bytes in a large column. */
    static final class BlobByteObjectArrayTypeHandler implements BuiltIn<Byte[]> {

        @Override
        public void bind(PreparedStatement ps, int i, Byte[] value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setBinaryStream(i, new ByteArrayInputStream(unboxed(value)), value.length);
        }

        @Override
        public Byte @Nullable [] getResult(ResultSet rs, int i) throws SQLException {
            return boxed(bytes(binary(rs, i)));
        }

        @Override
        public Byte @Nullable [] getResult(CallableStatement cs, int i) throws SQLException {
            return boxed(bytes(cs.getObject(i)));
        }
    }

    /** A stream of bytes. One that was read from a {@link Blob} may be valid only until the transaction ends. */
    static final class BlobInputStreamTypeHandler implements BuiltIn<InputStream> {

        @Override
        public void bind(PreparedStatement ps, int i, InputStream value, @Nullable JdbcType jdbcType)
                throws SQLException {
            StatementDialects.rulesOf(ps).bindStream(ps, i, value);
        }

        @Override
        public @Nullable InputStream getResult(ResultSet rs, int i) throws SQLException {
            return stream(binary(rs, i));
        }

        @Override
        public @Nullable InputStream getResult(CallableStatement cs, int i) throws SQLException {
            return stream(cs.getObject(i));
        }
    }

    /** Text in a large column. */
    static class ClobTypeHandler implements BuiltIn<String> {

        @Override
        public void bind(PreparedStatement ps, int i, String value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setCharacterStream(i, new StringReader(value), value.length());
        }

        @Override
        public @Nullable String getResult(ResultSet rs, int i) throws SQLException {
            return text(characters(rs, i));
        }

        @Override
        public @Nullable String getResult(CallableStatement cs, int i) throws SQLException {
            return text(cs.getObject(i));
        }
    }

    /** Text of the national character set in a large column. */
    static final class NClobTypeHandler extends ClobTypeHandler {

        @Override
        public void bind(PreparedStatement ps, int i, String value, @Nullable JdbcType jdbcType) throws SQLException {
            if (StatementDialects.rulesOf(ps).hasNationalText()) {
                ps.setNCharacterStream(i, new StringReader(value), value.length());
            } else {
                ps.setString(i, value);
            }
        }
    }

    /** A stream of text. One that was read from a {@link Clob} may be valid only until the transaction ends. */
    static final class ClobReaderTypeHandler implements BuiltIn<Reader> {

        @Override
        public void bind(PreparedStatement ps, int i, Reader value, @Nullable JdbcType jdbcType) throws SQLException {
            StatementDialects.rulesOf(ps).bindReader(ps, i, value);
        }

        @Override
        public @Nullable Reader getResult(ResultSet rs, int i) throws SQLException {
            return reader(characters(rs, i));
        }

        @Override
        public @Nullable Reader getResult(CallableStatement cs, int i) throws SQLException {
            return reader(cs.getObject(i));
        }
    }

    /** Returns a {@link Blob}, bytes or null. */
    private static @Nullable Object binary(ResultSet rs, int i) throws SQLException {
        Object value = rs.getObject(i);
        if (value == null || value instanceof byte[] || value instanceof Blob) {
            return value;
        }
        return isObjectId(value, rs) ? rs.getBlob(i) : rs.getBytes(i);
    }

    /** Returns a {@link Clob}, text or null. */
    private static @Nullable Object characters(ResultSet rs, int i) throws SQLException {
        Object value = rs.getObject(i);
        if (value == null || value instanceof String || value instanceof Clob) {
            return value;
        }
        return isObjectId(value, rs) ? rs.getClob(i) : rs.getString(i);
    }

    /** A column of PostgreSQL's type oid holds the number of a large object that is kept elsewhere. */
    private static boolean isObjectId(Object value, ResultSet rs) throws SQLException {
        return value instanceof Long
                && StatementDialects.rulesOf(rs.getStatement()).hasLargeObjectIds();
    }

    private static byte @Nullable [] bytes(@Nullable Object value) throws SQLException {
        return value instanceof Blob blob ? blob.getBytes(1, Math.toIntExact(blob.length())) : (byte[]) value;
    }

    private static @Nullable InputStream stream(@Nullable Object value) throws SQLException {
        if (value instanceof Blob blob) {
            return blob.getBinaryStream();
        }
        return value == null ? null : new ByteArrayInputStream((byte[]) value);
    }

    private static @Nullable String text(@Nullable Object value) throws SQLException {
        if (value instanceof Clob clob) {
            return clob.getSubString(1, Math.toIntExact(clob.length()));
        }
        return value == null ? null : value.toString();
    }

    private static @Nullable Reader reader(@Nullable Object value) throws SQLException {
        if (value instanceof Clob clob) {
            return clob.getCharacterStream();
        }
        return value == null ? null : new StringReader(value.toString());
    }

    private static byte[] unboxed(Byte[] boxed) {
        byte[] bytes = new byte[boxed.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = boxed[i];
        }
        return bytes;
    }

    private static Byte @Nullable [] boxed(byte @Nullable [] bytes) {
        if (bytes == null) {
            return null;
        }
        Byte[] boxed = new Byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            boxed[i] = bytes[i];
        }
        return boxed;
    }
}
