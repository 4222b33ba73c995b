package io.sqlprovider.compat.dynamicsql;

import io.sqlprovider.annotation.SelectProvider;
import org.mybatis.dynamic.sql.select.render.SelectStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;

/** Runs the counts of MyBatis Dynamic SQL. */
public interface CommonCountMapper {
    /** Returns the count that the statement selects. */
    @SelectProvider(type = SqlProviderAdapter.class, method = "select")
    long count(SelectStatementProvider selectStatement);
}
