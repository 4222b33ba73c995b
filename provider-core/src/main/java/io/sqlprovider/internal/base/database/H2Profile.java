package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** H2. */
class H2Profile extends Profile {
    private static final Syntax SYNTAX = Syntax.of(
                    Syntax.Rule.SLASH_COMMENTS,
                    Syntax.Rule.NESTED_COMMENTS,
                    Syntax.Rule.DOLLAR_QUOTES,
                    Syntax.Rule.LIMIT_IS_RESERVED,
                    Syntax.Rule.BARE_SUBQUERIES)
            .withFunctions("""
            key minus top value
            array_agg bit_and bit_or bool_and bool_or every group_concat listagg median mode stddev stddev_pop stddev_samp
            string_agg var_pop var_samp variance convert decode greatest ifnull least nvl nvl2
            ascii btrim char_length character_length chr concat_ws instr lcase left length locate lpad octet_length
            position regexp_like regexp_replace regexp_substr repeat right rpad substr translate ucase
            ceil degrees log10 pi radians rand random trunc truncate
            curdate date_trunc dateadd datediff day dayofmonth dayofweek formatdatetime hour last_day minute month now
            quarter second timestampadd timestampdiff to_char week year
            array_append array_length cardinality system_range unnest json_array json_arrayagg json_object json_objectagg
            """);

    private static final Pattern UNKNOWN_COLUMN = Pattern.compile("^Column \"" + PLAIN_NAME + "[\"' )]");

    @Override
    public String name() {
        return "H2";
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    boolean followsPlainJdbc() {
        return true;
    }

    @Override
    public int maxParameters() {
        return 100_000;
    }

    @Override
    public boolean returnsKeysOfMultiRowInsert() {
        return true;
    }

    @Override
    public boolean returnsKeysOfBatch() {
        return true;
    }

    /** H2 uses no index for an {@code OR} of several columns. */
    @Override
    public boolean matchesKeysAsRows() {
        return true;
    }

    /** H2 stores text as one JSON string, quotes and all, but parses bytes as a document. */
    @Override
    public void bindJson(PreparedStatement ps, int i, String json) throws SQLException {
        ps.setBytes(i, json.getBytes(StandardCharsets.UTF_8));
    }

    /** H2 folds the case of a name in backticks as it does that of a bare one, whichever way it is set up. */
    @Override
    public String quoteReserved(String word) {
        return '`' + word + '`';
    }

    /** No literal compares with both a boolean and a number here. */
    @Override
    public String hasFlag(String column, boolean value) {
        return "CAST(" + column + " AS INT) = " + flag(value);
    }

    @Override
    public String nextValues(String sequence, int count) {
        return "SELECT NEXT VALUE FOR " + sequence + " FROM SYSTEM_RANGE(1, " + count + ")";
    }

    /** H2 can number the rows of a subquery, but would run that subquery again for each outer row. */
    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case ORDER_EXPRESSIONS_SEE_ALIASES, MATCHES_ROWS_IN_SUBQUERY -> true;
            default -> false;
        };
    }

    @Override
    public String exactText(String column) {
        return "RAWTOHEX(" + column + ")";
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("org.h2.");
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return className.equals("org.h2.jdbcx.JdbcConnectionPool") || className.equals("org.h2.jdbcx.JdbcDataSource");
    }

    @Override
    public String identityQuery(DatabaseMetaData metaData) {
        return "select current_user, current_schema, current_path, false, null";
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return true;
    }

    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return switch (String.valueOf(failure.getSQLState())) {
            case "42S03", "42S04", "90079" -> Refusal.UNKNOWN_TABLE;
            case "42000", "42001" -> Refusal.INVALID_SQL;
            default -> super.refusalOf(failure, sql);
        };
    }

    @Override
    public String reasonOf(SQLException failure) {
        return super.reasonOf(failure).replaceFirst("; SQL statement:.*", "");
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return "42S22".equals(failure.getSQLState()) ? find(UNKNOWN_COLUMN, failure) : null;
    }
}
