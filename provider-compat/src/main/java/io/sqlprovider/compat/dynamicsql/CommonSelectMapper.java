package io.sqlprovider.compat.dynamicsql;

import io.sqlprovider.annotation.SelectProvider;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mybatis.dynamic.sql.select.render.SelectStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;

/** Runs the selects of MyBatis Dynamic SQL whose rows need no result map. */
public interface CommonSelectMapper {
    /** Returns the only row by its column labels, or null if there is none. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    @Nullable
    Map<String, Object> selectOneMappedRow(SelectStatementProvider selectStatement);

    /** Returns each row by its column labels. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    List<Map<String, Object>> selectManyMappedRows(SelectStatementProvider selectStatement);

    /** Returns what a function makes of the only row. If there is none, the function is given null. */
    default <R> R selectOne(
            SelectStatementProvider selectStatement, Function<@Nullable Map<String, Object>, R> rowMapper) {
        return rowMapper.apply(selectOneMappedRow(selectStatement));
    }

    /** Returns what a function makes of each row, in a list that may be changed. */
    default <R> List<R> selectMany(
            SelectStatementProvider selectStatement, Function<Map<String, Object>, R> rowMapper) {
        List<R> results = new ArrayList<>();
        selectManyMappedRows(selectStatement).forEach(row -> results.add(rowMapper.apply(row)));
        return results;
    }

    /** Returns the only row's first column, or null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    @Nullable
    BigDecimal selectOneBigDecimal(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, if there is a row and the column is not null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    Optional<BigDecimal> selectOptionalBigDecimal(SelectStatementProvider selectStatement);

    /** Returns each row's first column. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    List<BigDecimal> selectManyBigDecimals(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, or null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    @Nullable
    Double selectOneDouble(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, if there is a row and the column is not null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    Optional<Double> selectOptionalDouble(SelectStatementProvider selectStatement);

    /** Returns each row's first column. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    List<Double> selectManyDoubles(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, or null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    @Nullable
    Integer selectOneInteger(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, if there is a row and the column is not null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    Optional<Integer> selectOptionalInteger(SelectStatementProvider selectStatement);

    /** Returns each row's first column. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    List<Integer> selectManyIntegers(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, or null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    @Nullable
    Long selectOneLong(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, if there is a row and the column is not null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    Optional<Long> selectOptionalLong(SelectStatementProvider selectStatement);

    /** Returns each row's first column. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    List<Long> selectManyLongs(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, or null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    @Nullable
    String selectOneString(SelectStatementProvider selectStatement);

    /** Returns the only row's first column, if there is a row and the column is not null. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    Optional<String> selectOptionalString(SelectStatementProvider selectStatement);

    /** Returns each row's first column. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    List<String> selectManyStrings(SelectStatementProvider selectStatement);
}
