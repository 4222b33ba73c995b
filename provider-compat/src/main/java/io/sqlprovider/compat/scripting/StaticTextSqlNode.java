package io.sqlprovider.compat.scripting;

import io.sqlprovider.sql.SqlNode.Text;

/** SQL text that may hold <code>#{}</code>. A <code>${}</code> in it is plain text. */
public final class StaticTextSqlNode implements SqlNode {
    private final String text;

    /** Creates the node. */
    public StaticTextSqlNode(String text) {
        this.text = text;
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return new Text(text.replace("${", "\\\\${"));
    }
}
