package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A UUID in a column of that type, in text, or in 16 bytes with the most significant first. */
final class UuidTypeHandler implements BuiltIn<UUID> {
    private static final int BYTES = 16;
    private static final int DIGITS = 32;
    private static final int TEXT_LENGTH = 36;

    @Override
    public void bind(PreparedStatement ps, int i, UUID value, @Nullable JdbcType jdbcType) throws SQLException {
        switch (jdbcType == null ? JdbcType.OTHER : jdbcType) {
            case CHAR, VARCHAR, LONGVARCHAR, NCHAR, NVARCHAR ->
                StatementDialects.rulesOf(ps).bindLiteral(ps, i, value.toString());
            case BINARY, VARBINARY ->
                ps.setBytes(
                        i,
                        ByteBuffer.allocate(BYTES)
                                .putLong(value.getMostSignificantBits())
                                .putLong(value.getLeastSignificantBits())
                                .array());
            default -> StatementDialects.rulesOf(ps).bindUuid(ps, i, value);
        }
    }

    @Override
    public void bindNull(PreparedStatement ps, int i, JdbcType jdbcType) throws SQLException {
        if (jdbcType == JdbcType.BINARY || jdbcType == JdbcType.VARBINARY) {
            StatementDialects.rulesOf(ps).bindNull(ps, i, jdbcType.TYPE_CODE);
        } else {
            StatementDialects.rulesOf(ps).bindLiteral(ps, i, null);
        }
    }

    @Override
    public @Nullable UUID getResult(ResultSet rs, int i) throws SQLException {
        return uuid(rs.getObject(i));
    }

    @Override
    public @Nullable UUID getResult(CallableStatement cs, int i) throws SQLException {
        return uuid(cs.getObject(i));
    }

    private static @Nullable UUID uuid(@Nullable Object value) {
        if (value == null || value instanceof UUID) {
            return (UUID) value;
        }
        if (value instanceof byte[] bytes && bytes.length == BYTES) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            return new UUID(buffer.getLong(), buffer.getLong());
        }
        String text = (value instanceof byte[] bytes ? new String(bytes, StandardCharsets.US_ASCII) : value.toString())
                .strip();
        try {
            // UUID.fromString alone would also take cut-off text, and pad it into another UUID.
            if (text.length() == TEXT_LENGTH) {
                return UUID.fromString(text);
            }
            if (text.length() == DIGITS) {
                return uuid(java.util.HexFormat.of().parseHex(text));
            }
        } catch (IllegalArgumentException e) {
            throw notAUuid(e);
        }
        throw notAUuid(null);
    }

    private static TypeException notAUuid(@Nullable Exception cause) {
        return new TypeException(
                "The column holds no UUID: expected 32 hexadecimal digits, with or without dashes, or 16 bytes.",
                cause);
    }
}
