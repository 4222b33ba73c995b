package io.sqlprovider.compat.scripting;

import io.sqlprovider.sql.SqlNode.Text;

/** SQL text that may hold <code>#{}</code> and <code>${}</code>. */
public final class TextSqlNode implements SqlNode {
    private final String text;

    /** Creates the node. */
    public TextSqlNode(String text) {
        this.text = text;
    }

    /** Returns whether the text has a <code>${}</code>. */
    public boolean isDynamic() {
        int open = text.indexOf("${");
        return open >= 0 && text.indexOf('}', open) >= 0;
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return new Text(text);
    }
}
