package io.sqlprovider.compat.scripting;

import io.sqlprovider.sql.SqlNode.Sequence;
import java.util.List;

/** Nodes one after another. */
public final class MixedSqlNode implements SqlNode {
    private final List<SqlNode> contents;

    /** Creates the node. Nodes that are added to the list before it is translated count too. */
    public MixedSqlNode(List<SqlNode> contents) {
        this.contents = contents;
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return new Sequence(contents.stream().map(SqlNode::toTree).toList());
    }
}
