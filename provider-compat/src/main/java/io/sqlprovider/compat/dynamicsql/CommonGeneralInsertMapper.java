package io.sqlprovider.compat.dynamicsql;

import io.sqlprovider.annotation.InsertProvider;
import org.mybatis.dynamic.sql.insert.render.GeneralInsertStatementProvider;
import org.mybatis.dynamic.sql.insert.render.InsertSelectStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;

/** Runs the inserts of MyBatis Dynamic SQL that take no row object. */
public interface CommonGeneralInsertMapper {
    /** Inserts the values that the statement holds, and returns the number of rows. */
    @InsertProvider(type = SqlProviderAdapter.class, method = "generalInsert")
    int generalInsert(GeneralInsertStatementProvider insertStatement);

    /** Inserts the rows of a select, and returns their number. */
    @InsertProvider(type = SqlProviderAdapter.class, method = "insertSelect")
    int insertSelect(InsertSelectStatementProvider insertSelectStatement);
}
