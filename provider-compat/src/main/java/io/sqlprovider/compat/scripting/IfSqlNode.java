package io.sqlprovider.compat.scripting;

import io.sqlprovider.sql.SqlNode.If;

/** {@code <if>}, or a {@code <when>} of a {@link ChooseSqlNode}. */
public final class IfSqlNode implements SqlNode {
    private final SqlNode contents;
    private final String test;

    /** Creates a node that writes its contents when the test holds. */
    public IfSqlNode(SqlNode contents, String test) {
        this.contents = contents;
        this.test = test;
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return new If(test, contents.toTree());
    }
}
