package io.sqlprovider.compat.scripting;

import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.session.Configuration;
import org.jspecify.annotations.Nullable;

/** The SQL of a tree of nodes. */
public final class DynamicSqlSource extends ScriptSqlSource {
    /** Creates the source. */
    public DynamicSqlSource(Configuration configuration, SqlNode rootSqlNode) {
        super(configuration, rootSqlNode::toTree, null, null);
    }

    DynamicSqlSource(
            Configuration configuration,
            io.sqlprovider.sql.SqlNode tree,
            @Nullable Class<?> parameterType,
            @Nullable SqlSource rendering) {
        super(configuration, () -> tree, parameterType, rendering);
    }
}
