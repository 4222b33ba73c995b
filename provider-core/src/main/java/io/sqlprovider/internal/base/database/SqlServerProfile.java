package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SQL Server 2012 and later, through Microsoft's driver. It follows the manuals, and has not been run on a server. */
final class SqlServerProfile extends Profile {
    private static final Syntax SYNTAX = Syntax.of(
                    Syntax.Rule.NESTED_COMMENTS,
                    Syntax.Rule.BRACKET_NAMES,
                    Syntax.Rule.BRACKETS_IN_LIKE,
                    Syntax.Rule.ENDS_IN_OPTIONS)
            .withFunctions("""
            top count_big stdev string_agg choose convert iif isnull try_cast try_convert
            ascii charindex concat_ws datalength format left len patindex replicate reverse right stuff
            dateadd datediff datefromparts datename datepart day eomonth month year
            """)
            .withReservedWords("""
            backup begin break browse bulk checkpoint close clustered compute contains containstable current dbcc
            deallocate deny disk distributed dump errlvl exec execute external file fillfactor freetext freetexttable goto
            holdlock identity identity_insert identitycol lineno merge national nocheck nonclustered nullif off offsets open
            percent pivot plan print proc public raiserror readtext reconfigure replication restore revert rollback rowcount
            rowguidcol rule save setuser shutdown statistics textsize tran truncate unpivot updatetext view waitfor
            writetext
            """);

    private static final Pattern UNKNOWN_COLUMN = Pattern.compile("^Invalid column name '" + PLAIN_NAME + "'");
    private static final int NO_SUCH_COLUMN = 207;
    private static final int NO_SUCH_OBJECT = 208;

    @Override
    public String name() {
        return "SQL Server";
    }

    @Override
    List<String> productNames() {
        return List.of("Microsoft SQL Server");
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public String quote(String identifier) {
        return '[' + identifier.replace("]", "]]") + ']';
    }

    @Override
    public String quoteReserved(String word) {
        return quote(word);
    }

    /** {@code OFFSET} needs an order. A {@code DISTINCT} or compound query can be ordered only by what it selects. */
    @Override
    public String limit(String sql, long offset, long limit) {
        Tokens tokens = Tokens.of(sql, SYNTAX);
        String order = "\nORDER BY (SELECT NULL)";
        for (int i = 0; i < tokens.size(); i = (tokens.is(i, '(') ? tokens.closing(i) : i) + 1) {
            if (tokens.is(i, "order") && tokens.is(i + 1, "by")) {
                return super.limit(sql, offset, limit);
            }
            if ((tokens.is(i, "distinct") && tokens.is(i - 1, "select"))
                    || tokens.is(i, "union")
                    || tokens.is(i, "except")
                    || tokens.is(i, "intersect")) {
                order = "\nORDER BY 1";
            }
        }
        return super.limit(sql + order, offset, limit);
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case BOUND_COLUMNS_IN_SUBQUERY, NUMBERS_ROWS_IN_SUBQUERY, ORDER_KEYS_MUST_DIFFER -> true;
            default -> false;
        };
    }

    @Override
    public String exactText(String column) {
        return "CAST(" + column + " AS VARBINARY(MAX))";
    }

    /** The server takes 2,100, of which the driver needs two for itself. */
    @Override
    public int maxParameters() {
        return 2098;
    }

    @Override
    public String nextValues(String sequence, int count) {
        return "SELECT NEXT VALUE FOR " + sequence + " FROM (VALUES "
                + String.join(", ", Collections.nCopies(Math.min(count, 100), "(1)")) + ") wanted (one)";
    }

    /** Without the hint, two upserts of one new key can both try to insert. */
    @Override
    public String mergeSource() {
        return "WITH (HOLDLOCK) " + super.mergeSource();
    }

    @Override
    public String mergeEnd() {
        return ";";
    }

    /** Naming the column fails unless {@code IDENTITY_INSERT} is on, even where the row exists. */
    @Override
    public boolean mergeMayInsertIdentity() {
        return false;
    }

    @Override
    public String tableLock() {
        return "WITH (UPDLOCK, ROWLOCK)";
    }

    @Override
    public String lockClause(boolean plain) {
        return "";
    }

    @Override
    public LockedCount lockedCount() {
        return LockedCount.DIRECT;
    }

    /** A null that is sent as text converts to any type but a binary one. */
    @Override
    public int typeOfNull(Class<?> declared, int configured) {
        return declared == byte[].class
                        || declared == Byte[].class
                        || InputStream.class.isAssignableFrom(declared)
                        || java.sql.Blob.class.isAssignableFrom(declared)
                ? Types.VARBINARY
                : configured;
    }

    /** The driver sends {@code OTHER} as binary, which converts neither to a date nor to a floating-point number. */
    @Override
    public void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
        ps.setNull(i, sqlType == Types.OTHER ? Types.VARCHAR : sqlType);
    }

    @Override
    public void bindTime(PreparedStatement ps, int i, Temporal value) throws SQLException {
        ps.setObject(i, value instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : value);
    }

    /** Text converts to {@code uniqueidentifier}. */
    @Override
    public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        ps.setString(i, value.toString());
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("microsoft.sql.") || type.getName().startsWith("com.microsoft.sqlserver.");
    }

    @Override
    public boolean releasesSavepoints() {
        return false;
    }

    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) {
        return """
                SELECT SUSER_SNAME(), CONCAT(DB_NAME(), '.', SCHEMA_NAME()), CONCAT(@@SERVERNAME, ''),
                  CASE WHEN DATABASEPROPERTYEX(DB_NAME(), 'Updateability') = 'READ_ONLY' THEN 1 ELSE 0 END, NULL""";
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return true;
    }

    /** The driver gets metadata by sending the statement under {@code SET FMTONLY ON}, which is trusted with queries only. */
    @Override
    public @Nullable PreparedStatement prepareOnly(Connection connection, String sql) throws SQLException {
        return isPlainQuery(sql) ? connection.prepareStatement(sql) : null;
    }

    /** A temporary table may exist by the time of the call. A syntax error may come from the driver's stand-ins for values. */
    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (failure.getErrorCode()) {
            case NO_SUCH_OBJECT -> sql.contains("#") ? null : Refusal.UNKNOWN_TABLE;
            case NO_SUCH_COLUMN -> Refusal.UNKNOWN_COLUMN;
            default -> null;
        };
    }

    /** Most failures have a state that starts with S00. A deadlock has the standard one, which Spring knows. */
    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        if (!state.startsWith("S00") && !state.equals("23000")) {
            return null;
        }
        return switch (failure.getErrorCode()) {
            case 2601, 2627 -> Meaning.DUPLICATE_KEY;
            case 245, 515, 547, 2628, 8115, 8152 -> Meaning.BAD_DATA;
            case 1222 -> Meaning.LOCK_NOT_ACQUIRED;
            case 3960 -> Meaning.SERIALIZATION_FAILURE;
            case 229, 230 -> Meaning.PERMISSION_DENIED;
            case 102, 156, NO_SUCH_COLUMN, NO_SUCH_OBJECT -> Meaning.BAD_SQL;
            default -> null;
        };
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return failure.getErrorCode() == NO_SUCH_COLUMN ? find(UNKNOWN_COLUMN, failure) : null;
    }
}
