package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The handlers of the classes of {@code java.time} that need no time zone from the JVM to be written. */
final class JavaTimeHandlers {
    private JavaTimeHandlers() {}

    /** A class of {@code java.time} that JDBC binds and reads as it is. */
    private abstract static class JavaTime<T extends Temporal> implements BuiltIn<T> {
        private final Class<T> type;

        JavaTime(Class<T> type) {
            this.type = type;
        }

        /** Takes this handler's part of a value that the driver would not convert. */
        abstract T from(ZonedDateTime stored);

        @Override
        public void bind(PreparedStatement ps, int i, T value, @Nullable JdbcType jdbcType) throws SQLException {
            StatementDialects.rulesOf(ps).bindTime(ps, i, value);
        }

        @Override
        public @Nullable Class<?> plainClass() {
            // Even drivers that take the other classes as they are may refuse this one.
            return type == ZonedDateTime.class ? null : type;
        }

        @Override
        public @Nullable T getResult(ResultSet rs, int i) throws SQLException {
            try {
                return rs.getObject(i, type);
            } catch (SQLException | DateTimeException refusal) {
                Object value = StoredTime.value(rs, i, refusal);
                // The way through a time zone would move a local time that falls into a gap of that zone.
                if (type.isInstance(value)) {
                    return type.cast(value);
                }
                ZonedDateTime stored = StoredTime.of(value, refusal);
                return stored == null ? null : from(stored);
            }
        }

        @Override
        public @Nullable T getResult(CallableStatement cs, int i) throws SQLException {
            try {
                return cs.getObject(i, type);
            } catch (SQLException | DateTimeException refusal) {
                ZonedDateTime stored = StoredTime.of(cs.getObject(i), refusal);
                return stored == null ? null : from(stored);
            }
        }
    }

    /** A day. */
    static final class LocalDateTypeHandler extends JavaTime<LocalDate> {
        LocalDateTypeHandler() {
            super(LocalDate.class);
        }

        @Override
        LocalDate from(ZonedDateTime stored) {
            return stored.toLocalDate();
        }
    }

    /** A time of day. */
    static final class LocalTimeTypeHandler extends JavaTime<LocalTime> {
        LocalTimeTypeHandler() {
            super(LocalTime.class);
        }

        @Override
        LocalTime from(ZonedDateTime stored) {
            return stored.toLocalTime();
        }
    }

    /** A date and time. A column with a zone is read in the JVM's, which is the zone that drivers write in. */
    static final class LocalDateTimeTypeHandler extends JavaTime<LocalDateTime> {
        LocalDateTimeTypeHandler() {
            super(LocalDateTime.class);
        }

        @Override
        LocalDateTime from(ZonedDateTime stored) {
            return stored.withZoneSameInstant(ZoneId.systemDefault()).toLocalDateTime();
        }
    }

    /** A moment with its offset. */
    static final class OffsetDateTimeTypeHandler extends JavaTime<OffsetDateTime> {
        OffsetDateTimeTypeHandler() {
            super(OffsetDateTime.class);
        }

        @Override
        OffsetDateTime from(ZonedDateTime stored) {
            return stored.toOffsetDateTime();
        }
    }

    /** A time of day with its offset. */
    static final class OffsetTimeTypeHandler extends JavaTime<OffsetTime> {
        OffsetTimeTypeHandler() {
            super(OffsetTime.class);
        }

        @Override
        OffsetTime from(ZonedDateTime stored) {
            return stored.toOffsetDateTime().toOffsetTime();
        }
    }

    /** A moment with its zone. */
    static final class ZonedDateTimeTypeHandler extends JavaTime<ZonedDateTime> {
        ZonedDateTimeTypeHandler() {
            super(ZonedDateTime.class);
        }

        @Override
        ZonedDateTime from(ZonedDateTime stored) {
            return stored;
        }
    }

    /** A year, as its number. */
    static final class YearTypeHandler implements BuiltIn<Year> {

        @Override
        public void bind(PreparedStatement ps, int i, Year value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setInt(i, value.getValue());
        }

        @Override
        public @Nullable Year getResult(ResultSet rs, int i) throws SQLException {
            int year = rs.getInt(i);
            return year == 0 && rs.wasNull() ? null : Year.of(checked(ChronoField.YEAR, year));
        }

        @Override
        public @Nullable Year getResult(CallableStatement cs, int i) throws SQLException {
            int year = cs.getInt(i);
            return year == 0 && cs.wasNull() ? null : Year.of(checked(ChronoField.YEAR, year));
        }
    }

    /** A month, as 1 to 12. */
    static final class MonthTypeHandler implements BuiltIn<Month> {

        @Override
        public void bind(PreparedStatement ps, int i, Month value, @Nullable JdbcType jdbcType) throws SQLException {
            ps.setInt(i, value.getValue());
        }

        @Override
        public @Nullable Month getResult(ResultSet rs, int i) throws SQLException {
            int month = rs.getInt(i);
            return month == 0 && rs.wasNull() ? null : Month.of(checked(ChronoField.MONTH_OF_YEAR, month));
        }

        @Override
        public @Nullable Month getResult(CallableStatement cs, int i) throws SQLException {
            int month = cs.getInt(i);
            return month == 0 && cs.wasNull() ? null : Month.of(checked(ChronoField.MONTH_OF_YEAR, month));
        }
    }

    private static int checked(ChronoField field, int value) {
        if (!field.range().isValidIntValue(value)) {
            throw new TypeException(
                    "The column's number is outside the range of " + field + ", " + field.range() + ".");
        }
        return value;
    }
}
