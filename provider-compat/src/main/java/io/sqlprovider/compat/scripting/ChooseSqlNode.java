package io.sqlprovider.compat.scripting;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.sql.SqlNode.Choose;
import io.sqlprovider.sql.SqlNode.If;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code <choose>}. */
public final class ChooseSqlNode implements SqlNode {
    private final List<SqlNode> ifSqlNodes;
    private final @Nullable SqlNode defaultSqlNode;

    /** Creates a node that writes the first {@link IfSqlNode} whose test holds, or else the default. */
    public ChooseSqlNode(List<SqlNode> ifSqlNodes, @Nullable SqlNode defaultSqlNode) {
        this.ifSqlNodes = ifSqlNodes;
        this.defaultSqlNode = defaultSqlNode;
    }

    private static If caseOf(SqlNode node) {
        if (node.toTree() instanceof If when) {
            return when;
        }
        throw new BuilderException(
                "A case of a ChooseSqlNode is a " + node.getClass().getSimpleName() + ". Make it an IfSqlNode.");
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return new Choose(
                ifSqlNodes.stream().map(ChooseSqlNode::caseOf).toList(),
                defaultSqlNode == null ? null : defaultSqlNode.toTree());
    }
}
