package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Oracle 12c and later, through ojdbc. It follows the manuals, and has not been run on a server. */
class OracleProfile extends Profile {
    private static final Syntax SYNTAX =
            Syntax.of(Syntax.Rule.DELIMITED_STRINGS).withFunctions("""
            listagg median stddev variance decode greatest least nvl nvl2
            ascii chr initcap instr length lpad regexp_instr regexp_like regexp_replace regexp_substr rpad substr translate
            ceil trunc add_months last_day months_between to_char to_date to_number to_timestamp
            """).withReservedWords("""
            access audit cluster comment compress connect current date exclusive file identified immediate increment
            initial level maxextents mlslabel mode modify noaudit nocompress nowait number offline online pctfree prior
            public raw resource rowid session share size start successful synonym sysdate uid validate varchar2 view
            whenever
            """);

    /** The column comes last, after any quoted names of its table and schema. */
    private static final Pattern UNKNOWN_COLUMN =
            Pattern.compile("^ORA-00904: (?:\"[^\"]*\"\\.)*\"" + PLAIN_NAME + "\":");

    @Override
    public String name() {
        return "Oracle";
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case RENAMES_COLUMNS_ONLY_IN_WITH,
                    BOUND_COLUMNS_IN_SUBQUERY,
                    ORDER_EXPRESSIONS_SEE_ALIASES,
                    NUMBERS_ROWS_IN_SUBQUERY,
                    MATCHES_ROWS_IN_SUBQUERY,
                    LIMIT_NEEDS_PLAIN_VIEW -> true;
            default -> false;
        };
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return trait == KeyRules.Trait.NEED_COLUMN_NAMES;
    }

    @Override
    public String keyColumn(String written) {
        return written.startsWith("\"") ? written : written.toUpperCase(Locale.ROOT);
    }

    @Override
    public int maxParameters() {
        return 32_767;
    }

    @Override
    public int maxListSize() {
        return 1000;
    }

    @Override
    public boolean hasDefaultRow() {
        return false;
    }

    @Override
    public String nextValue(String sequence) {
        return sequence + ".NEXTVAL";
    }

    @Override
    public String nextValues(String sequence, int count) {
        return "SELECT " + nextValue(sequence) + " FROM DUAL CONNECT BY LEVEL <= " + count;
    }

    @Override
    public String mergeSource() {
        return "USING (SELECT 1 AS upsert_one FROM DUAL) upsert_source";
    }

    /** A column of the {@code ON} condition cannot be updated (ORA-38104). */
    @Override
    public boolean mergeMayUpdateKey() {
        return false;
    }

    /** {@code FOR UPDATE} is allowed neither beside an aggregate nor in a subquery. */
    @Override
    public LockedCount lockedCount() {
        return LockedCount.IMPOSSIBLE;
    }

    /** The driver refuses {@code OTHER} as an invalid column type, and before version 23 also {@code BOOLEAN}. */
    @Override
    public void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
        ps.setNull(i, sqlType == Types.OTHER || sqlType == Types.BOOLEAN ? Types.NULL : sqlType);
    }

    @Override
    public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        ps.setString(i, value.toString());
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("oracle.");
    }

    @Override
    public boolean releasesSavepoints() {
        return false;
    }

    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) {
        return """
                SELECT USER, SYS_CONTEXT('USERENV', 'CURRENT_SCHEMA'), SYS_CONTEXT('USERENV', 'DB_UNIQUE_NAME'),
                  CASE SYS_CONTEXT('USERENV', 'DATABASE_ROLE') WHEN 'PRIMARY' THEN 0 ELSE 1 END, NULL FROM DUAL""";
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return true;
    }

    /** The driver has the server describe a query. It sends any other statement only to run it. */
    @Override
    public @Nullable PreparedStatement prepareOnly(Connection connection, String sql) throws SQLException {
        return isPlainQuery(sql) ? connection.prepareStatement(sql) : null;
    }

    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (failure.getErrorCode()) {
            case 942 -> Refusal.UNKNOWN_TABLE;
            case 904 -> Refusal.UNKNOWN_COLUMN;
            case 900, 906, 907, 923, 933, 936 -> Refusal.INVALID_SQL;
            default -> null;
        };
    }

    /** A {@code NUMBER} may hold a flag or a whole number, and a {@code DATE} has a time. */
    @Override
    public boolean reportsColumnTypes() {
        return false;
    }

    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        if (!String.valueOf(failure.getMessage()).startsWith("ORA-")) {
            return null;
        }
        return switch (failure.getErrorCode()) {
            case 1 -> Meaning.DUPLICATE_KEY;
            case 1400, 1407, 1438, 1722, 2290, 2291, 2292, 12899 -> Meaning.BAD_DATA;
            case 54, 30006 -> Meaning.LOCK_NOT_ACQUIRED;
            case 60 -> Meaning.DEADLOCK;
            case 8177 -> Meaning.SERIALIZATION_FAILURE;
            case 1013 -> Meaning.TIMEOUT;
            case 1031 -> Meaning.PERMISSION_DENIED;
            case 28, 1012, 2396, 3113, 3114, 3135 -> Meaning.RESOURCE_FAILURE;
            default -> null;
        };
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return find(UNKNOWN_COLUMN, failure);
    }
}
