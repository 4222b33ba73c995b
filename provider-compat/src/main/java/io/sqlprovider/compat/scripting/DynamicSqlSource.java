package io.sqlprovider.compat.scripting;

import io.sqlprovider.session.Configuration;

/** The SQL of a tree of nodes. */
public final class DynamicSqlSource extends ScriptSqlSource {
    /** Creates the source. */
    public DynamicSqlSource(Configuration configuration, SqlNode rootSqlNode) {
        super(configuration, rootSqlNode::toTree, null);
    }
}
