package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The handlers of values that are stored as text. */
final class TextHandlers {
    private TextHandlers() {}

    /** Text. */
    static class StringTypeHandler implements BuiltIn<String> {
        @Override
        public @Nullable Class<?> plainClass() {
            return String.class;
        }

        @Override
        public void bind(PreparedStatement ps, int i, String value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setString(i, value);
        }

        @Override
        public @Nullable String getResult(ResultSet rs, int i) throws SQLException {
            return rs.getString(i);
        }

        @Override
        public @Nullable String getResult(CallableStatement cs, int i) throws SQLException {
            return cs.getString(i);
        }
    }

    /** One character. Empty text reads as null. */
    static final class CharacterTypeHandler implements BuiltIn<Character> {

        @Override
        public void bind(PreparedStatement ps, int i, Character value, @Nullable JdbcType jdbcType)
                throws SQLException {
            ps.setString(i, value.toString());
        }

        @Override
        public @Nullable Character getResult(ResultSet rs, int i) throws SQLException {
            String text = rs.getString(i);
            return text == null || text.isEmpty() ? null : text.charAt(0);
        }

        @Override
        public @Nullable Character getResult(CallableStatement cs, int i) throws SQLException {
            String text = cs.getString(i);
            return text == null || text.isEmpty() ? null : text.charAt(0);
        }
    }

    /** Text in the national character set. Only writing needs to say so. */
    static final class NStringTypeHandler extends StringTypeHandler {
        @Override
        public @Nullable Class<?> plainClass() {
            return null;
        }

        @Override
        public void bind(PreparedStatement ps, int i, String value, @Nullable JdbcType jdbcType) throws SQLException {
            if (StatementDialects.rulesOf(ps).hasNationalText()) {
                ps.setNString(i, value);
            } else {
                ps.setString(i, value);
            }
        }
    }

    /** An XML document. */
    static final class SqlxmlTypeHandler implements BuiltIn<String> {

        @Override
        public void bind(PreparedStatement ps, int i, String value, @Nullable JdbcType jdbcType) throws SQLException {
            if (!StatementDialects.rulesOf(ps).hasXmlType()) {
                ps.setString(i, value);
                return;
            }
            SQLXML xml = ps.getConnection().createSQLXML();
            try {
                xml.setString(value);
                ps.setSQLXML(i, xml);
            } finally {
                xml.free();
            }
        }

        @Override
        public @Nullable String getResult(ResultSet rs, int i) throws SQLException {
            return rs.getMetaData().getColumnType(i) == Types.SQLXML ? text(rs.getSQLXML(i)) : rs.getString(i);
        }

        @Override
        public @Nullable String getResult(CallableStatement cs, int i) throws SQLException {
            return text(cs.getSQLXML(i));
        }
    }

    /** A month of a year, as {@code 2024-02}. */
    static final class YearMonthTypeHandler implements BuiltIn<YearMonth> {

        @Override
        public void bind(PreparedStatement ps, int i, YearMonth value, @Nullable JdbcType jdbcType)
                throws SQLException {
            ps.setString(i, value.toString());
        }

        @Override
        public @Nullable YearMonth getResult(ResultSet rs, int i) throws SQLException {
            return yearMonth(rs.getString(i));
        }

        @Override
        public @Nullable YearMonth getResult(CallableStatement cs, int i) throws SQLException {
            return yearMonth(cs.getString(i));
        }
    }

    private static @Nullable String text(@Nullable SQLXML xml) throws SQLException {
        if (xml == null) {
            return null;
        }
        try {
            return xml.getString();
        } finally {
            xml.free();
        }
    }

    private static @Nullable YearMonth yearMonth(@Nullable String text) {
        try {
            return text == null ? null : YearMonth.parse(text.strip());
        } catch (DateTimeException e) {
            throw new TypeException("The column's text is not a YearMonth of the form yyyy-MM.", e);
        }
    }
}
