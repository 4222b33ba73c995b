package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Connection;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Apache Derby. */
final class DerbyProfile extends Profile {
    private static final Syntax SYNTAX =
            Syntax.of(Syntax.Rule.NESTED_COMMENTS).withFunctions("""
            bigint ceil cosh cot date day degrees double hour integer lcase length locate log10 minute month pi radians
            rand random second sinh smallint stddev_pop stddev_samp substr tanh ucase var_pop var_samp year
            """).withReservedWords("""
            allocate are assertion at avg begin bit boolean cascaded character_length close connect connection
            constraints corresponding current deallocate deferred definer diagnostics disconnect exception exec execute
            external first found getcurrentconnection global go goto identity immediate indicator input invoker
            isolation last lower ltrim max min national nchar next no none nullif nvarchar open output pad partial
            prepare preserve prior privileges public relative rollback rtrim scroll space sqlcode sqlerror substr
            substring sum temporary timezone_hour timezone_minute translate translation trim upper view whenever work
            xml xmlexists xmlparse xmlquery xmlserialize
            """);

    private static final Pattern UNKNOWN_COLUMN = Pattern.compile("^(?:Column )?'" + PLAIN_NAME + "' is ");

    @Override
    public String name() {
        return "Derby";
    }

    @Override
    List<String> productNames() {
        return List.of("Apache Derby");
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public boolean hasDefaultRow() {
        return false;
    }

    /** Derby selects no null whose type it does not know. */
    @Override
    public String nullInPlaceOf(String column) {
        return "CASE WHEN 1 = 0 THEN " + column + " END";
    }

    /** The source of a {@code MERGE} must be a table, and this one has exactly one row. */
    @Override
    public String mergeSource() {
        return "USING SYSIBM.SYSDUMMY1";
    }

    /**
     * Derby's {@code FOR UPDATE} gives up each lock at the next row, and suits no ordered query. This clause keeps a shared
     * lock on each row until the transaction ends, so that no other transaction can change the row.
     */
    @Override
    public String lockClause(boolean plain) {
        return "WITH RS";
    }

    @Override
    public LockedCount lockedCount() {
        return LockedCount.DIRECT;
    }

    /** Derby scans the whole table for an {@code OR} of several columns, and refuses one with 500 alternatives. */
    @Override
    public int maxKeysPerStatement() {
        return 1;
    }

    @Override
    public String flag(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    @Override
    public boolean bindsFlags() {
        return true;
    }

    /** Derby converts neither a boolean to a number nor a number to a boolean, but both to text. */
    @Override
    public String hasFlag(String column, boolean value) {
        return "CAST(" + column + " AS CHAR(5)) IN " + (value ? "('1', 'true')" : "('0', 'false')");
    }

    @Override
    public String nextValues(String sequence, int count) {
        String rows = String.join(", ", Collections.nCopies(Math.min(count, 100), "0"));
        return "SELECT NEXT VALUE FOR " + sequence + " FROM (VALUES " + rows + ") wanted";
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return trait == PagingRules.Trait.FUNCTIONS_KEEP_ROW_COUNT;
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return switch (trait) {
            case LAST_OF_CONNECTION, ONLY_FROM_AUTO_INCREMENT, NEED_EXACT_NAME -> true;
            default -> false;
        };
    }

    /** The driver wants the name as the catalog stores it. */
    @Override
    public String keyColumn(String written) {
        return written.startsWith("\"") ? written.replace("\"", "") : written.toUpperCase(Locale.ROOT);
    }

    /** The driver refuses a typed null unless the type suits the column. A null without a type suits any column. */
    @Override
    public void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
        ps.setObject(i, null);
    }

    @Override
    public void bindLiteral(PreparedStatement ps, int i, @Nullable String text) throws SQLException {
        ps.setObject(i, text);
    }

    @Override
    public boolean hasNationalText() {
        return false;
    }

    @Override
    public boolean hasXmlType() {
        return false;
    }

    @Override
    public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        ps.setString(i, value.toString());
    }

    @Override
    public void bindStream(PreparedStatement ps, int i, InputStream stream) throws SQLException {
        ps.setBinaryStream(i, stream);
    }

    @Override
    public void bindReader(PreparedStatement ps, int i, Reader reader) throws SQLException {
        ps.setCharacterStream(i, reader);
    }

    /** The driver knows nothing of {@code java.time}. Derby has no zones, so a moment is stored in the JVM's. */
    @Override
    public void bindTime(PreparedStatement ps, int i, Temporal value) throws SQLException {
        if (value instanceof LocalDateTime local) {
            ps.setTimestamp(i, Timestamp.from(local.toInstant(ZoneOffset.UTC)), isoCalendar());
        } else if (value instanceof LocalDate day) {
            ps.setDate(i, new Date(millisOf(day.atStartOfDay())), isoCalendar());
        } else if (value instanceof LocalTime time) {
            ps.setTime(i, new Time(millisOf(time.atDate(LocalDate.EPOCH))), isoCalendar());
        } else if (value instanceof OffsetTime time) {
            bindTime(
                    ps,
                    i,
                    time.atDate(LocalDate.EPOCH)
                            .atZoneSameInstant(ZoneId.systemDefault())
                            .toLocalTime());
        } else {
            ps.setTimestamp(i, Timestamp.from(Instant.from(value)));
        }
    }

    @Override
    public @Nullable Object readTime(ResultSet rs, int i) throws SQLException {
        int type = rs.getMetaData().getColumnType(i);
        if (type != Types.TIMESTAMP && type != Types.DATE) {
            return rs.getObject(i);
        }
        Timestamp stored = rs.getTimestamp(i, isoCalendar());
        return stored == null ? null : LocalDateTime.ofInstant(stored.toInstant(), ZoneOffset.UTC);
    }

    private static long millisOf(LocalDateTime local) {
        return local.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    /** The JVM's own calendar would move a time that daylight saving skips, and a day before October 1582. */
    private static Calendar isoCalendar() {
        return GregorianCalendar.from(Instant.EPOCH.atZone(ZoneOffset.UTC));
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return className.equals("org.apache.derby.jdbc.EmbeddedDataSource")
                || className.equals("org.apache.derby.jdbc.ClientDataSource");
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return true;
    }

    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (String.valueOf(failure.getSQLState())) {
            case "42X05", "42Y07" -> Refusal.UNKNOWN_TABLE;
            case "42X04", "42X14" -> Refusal.UNKNOWN_COLUMN;
            case "42X01", "42X02" -> Refusal.INVALID_SQL;
            default -> null;
        };
    }

    /** The second sentence of a refusal is only general advice. */
    @Override
    public String reasonOf(SQLException failure) {
        return super.reasonOf(failure).replaceFirst("( or appears within a join.*|\\.\\s*)$", "");
    }

    /** Derby's state for a lock that was not granted in time would pass for that of a deadlock. */
    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        return "40XL1".equals(failure.getSQLState()) ? Meaning.LOCK_NOT_ACQUIRED : null;
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return List.of("42X04", "42X14").contains(String.valueOf(failure.getSQLState()))
                ? find(UNKNOWN_COLUMN, failure)
                : null;
    }
}
