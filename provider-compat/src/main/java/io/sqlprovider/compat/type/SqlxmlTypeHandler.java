package io.sqlprovider.compat.type;

/** Converts between {@code String} and SQL's {@code XML}. */
public class SqlxmlTypeHandler extends BuiltInTypeHandler<String> {
    /** Creates the handler. */
    public SqlxmlTypeHandler() {
        super(SqlxmlTypeHandler.class);
    }
}
