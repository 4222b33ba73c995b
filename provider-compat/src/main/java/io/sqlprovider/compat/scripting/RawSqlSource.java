package io.sqlprovider.compat.scripting;

import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.session.Configuration;
import org.jspecify.annotations.Nullable;

/** SQL text with <code>#{}</code>, which is the same on each call. */
public final class RawSqlSource extends ScriptSqlSource {
    /** Creates the source. */
    public RawSqlSource(Configuration configuration, String sql, @Nullable Class<?> parameterType) {
        this(configuration, new StaticTextSqlNode(sql), parameterType);
    }

    /** Creates the source from nodes that hold only text. */
    public RawSqlSource(Configuration configuration, SqlNode rootSqlNode, @Nullable Class<?> parameterType) {
        super(configuration, rootSqlNode::toTree, parameterType, null);
    }

    RawSqlSource(
            Configuration configuration,
            io.sqlprovider.sql.SqlNode tree,
            @Nullable Class<?> parameterType,
            @Nullable SqlSource rendering) {
        super(configuration, () -> tree, parameterType, rendering);
    }
}
