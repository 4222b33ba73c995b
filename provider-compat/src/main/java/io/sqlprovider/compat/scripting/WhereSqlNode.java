package io.sqlprovider.compat.scripting;

import io.sqlprovider.session.Configuration;

/** {@code <where>}. */
public final class WhereSqlNode extends TrimSqlNode {
    /** Creates the node. */
    public WhereSqlNode(Configuration configuration, SqlNode contents) {
        super(contents, io.sqlprovider.sql.SqlNode::where);
    }
}
