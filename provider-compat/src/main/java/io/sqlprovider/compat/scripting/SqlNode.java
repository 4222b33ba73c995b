package io.sqlprovider.compat.scripting;

/**
 * One part of dynamic SQL, as a template builds it. A node is translated once, and never runs itself, so the classes in this
 * package are the only kinds.
 */
public sealed interface SqlNode
        permits StaticTextSqlNode,
                TextSqlNode,
                MixedSqlNode,
                IfSqlNode,
                ChooseSqlNode,
                TrimSqlNode,
                ForEachSqlNode,
                VarDeclSqlNode {

    /** Returns the same SQL as one of the engine's nodes. */
    io.sqlprovider.sql.SqlNode toTree();
}
