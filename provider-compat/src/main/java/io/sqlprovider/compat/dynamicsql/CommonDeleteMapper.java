package io.sqlprovider.compat.dynamicsql;

import io.sqlprovider.annotation.DeleteProvider;
import org.mybatis.dynamic.sql.delete.render.DeleteStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;

/** Runs the deletes of MyBatis Dynamic SQL. */
public interface CommonDeleteMapper {
    /** Returns the number of deleted rows. */
    @DeleteProvider(type = SqlProviderAdapter.class, method = "delete")
    int delete(DeleteStatementProvider deleteStatement);
}
