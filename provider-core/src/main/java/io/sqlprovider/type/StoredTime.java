package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.database.StatementDialects;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date or time that the driver refused to convert: a PostgreSQL column with or without a zone read as the other
 * kind, or the text and numbers that SQLite keeps. A value with no zone is taken to be in the JVM's.
 */
final class StoredTime {
    private static final int DATE_LENGTH = "yyyy-MM-dd".length();

    private StoredTime() {}

    static @Nullable ZonedDateTime read(ResultSet rs, int i, Exception refusal) throws SQLException {
        return of(value(rs, i, refusal), refusal);
    }

    /** Returns the column's value in whatever form the driver has it, or throws the refusal if that fails too. */
    static @Nullable Object value(ResultSet rs, int i, Exception refusal) throws SQLException {
        try {
            return StatementDialects.rulesOf(rs.getStatement()).readTime(rs, i);
        } catch (SQLException e) {
            refusal.addSuppressed(e);
            throw failure(refusal);
        }
    }

    /** Converts what {@code getObject} gave, or throws the driver's refusal if that is no date or time either. */
    static @Nullable ZonedDateTime of(@Nullable Object value, Exception refusal) throws SQLException {
        if (value == null) {
            return null;
        }
        try {
            if (value instanceof Timestamp timestamp) {
                return timestamp.toInstant().atZone(ZoneId.systemDefault());
            }
            if (value instanceof Date date) {
                return Instant.ofEpochMilli(date.getTime()).atZone(ZoneId.systemDefault());
            }
            if (value instanceof TemporalAccessor temporal) {
                return completed(temporal);
            }
            if (value instanceof String text) {
                return completed(parsed(text.strip()));
            }
        } catch (DateTimeException e) {
            refusal.addSuppressed(e);
        }
        throw failure(refusal);
    }

    private static TemporalAccessor parsed(String text) {
        if (text.indexOf(':') < 0) {
            return DateTimeFormatter.ISO_DATE.parse(text);
        }
        if (text.indexOf(':') < DATE_LENGTH) {
            return DateTimeFormatter.ISO_TIME.parse(text);
        }
        return DateTimeFormatter.ISO_DATE_TIME.parse(text.replace(' ', 'T'));
    }

    private static ZonedDateTime completed(TemporalAccessor value) {
        LocalDate date = value.query(TemporalQueries.localDate());
        LocalTime time = value.query(TemporalQueries.localTime());
        ZoneId zone = value.query(TemporalQueries.zone());
        if (date != null && time != null && zone != null) {
            return ZonedDateTime.from(value);
        }
        return ZonedDateTime.of(
                date == null ? LocalDate.EPOCH : date,
                time == null ? LocalTime.MIDNIGHT : time,
                zone == null ? ZoneId.systemDefault() : zone);
    }

    private static SQLException failure(Exception refusal) {
        if (refusal instanceof SQLException sql) {
            return sql;
        }
        throw new TypeException("The column holds no date or time in ISO 8601 form.", refusal);
    }
}
