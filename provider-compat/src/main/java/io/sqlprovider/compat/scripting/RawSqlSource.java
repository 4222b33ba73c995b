package io.sqlprovider.compat.scripting;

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
        super(configuration, rootSqlNode::toTree, parameterType);
    }
}
