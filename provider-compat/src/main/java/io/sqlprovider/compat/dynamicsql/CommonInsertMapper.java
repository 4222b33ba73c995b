package io.sqlprovider.compat.dynamicsql;

import io.sqlprovider.annotation.Flush;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.session.BatchResult;
import java.util.List;
import org.mybatis.dynamic.sql.insert.render.InsertStatementProvider;
import org.mybatis.dynamic.sql.insert.render.MultiRowInsertStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;

/** Runs the inserts of MyBatis Dynamic SQL, without reading generated keys.
 *
 * @param <T> the class of a row
 */
public interface CommonInsertMapper<T> extends CommonGeneralInsertMapper {
    /** Inserts a row, and returns the number of rows. */
    @InsertProvider(type = SqlProviderAdapter.class, method = "insert")
    int insert(InsertStatementProvider<T> insertStatement);

    /** Inserts several rows with one statement, and returns their number. */
    @InsertProvider(type = SqlProviderAdapter.class, method = "insertMultiple")
    int insertMultiple(MultiRowInsertStatementProvider<T> insertStatement);

    /** Sends the pending batch. */
    @Flush
    List<BatchResult> flush();
}
