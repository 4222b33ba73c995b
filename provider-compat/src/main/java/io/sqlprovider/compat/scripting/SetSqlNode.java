package io.sqlprovider.compat.scripting;

import io.sqlprovider.session.Configuration;

/** {@code <set>}. */
public final class SetSqlNode extends TrimSqlNode {
    /** Creates the node. */
    public SetSqlNode(Configuration configuration, SqlNode contents) {
        super(contents, io.sqlprovider.sql.SqlNode::set);
    }
}
