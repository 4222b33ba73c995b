package io.sqlprovider.compat.dynamicsql;

import io.sqlprovider.annotation.UpdateProvider;
import org.mybatis.dynamic.sql.update.render.UpdateStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;

/** Runs the updates of MyBatis Dynamic SQL. */
public interface CommonUpdateMapper {
    /** Returns the number of updated rows. */
    @UpdateProvider(type = SqlProviderAdapter.class, method = "update")
    int update(UpdateStatementProvider updateStatement);
}
