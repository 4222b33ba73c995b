package io.sqlprovider.compat.scripting;

import io.sqlprovider.sql.SqlNode.Bind;

/** {@code <bind>}. */
public final class VarDeclSqlNode implements SqlNode {
    private final String name;
    private final String expression;

    /** Creates a node that sets a variable to the value of an expression. */
    public VarDeclSqlNode(String name, String expression) {
        this.name = name;
        this.expression = expression;
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return new Bind(name, expression);
    }
}
