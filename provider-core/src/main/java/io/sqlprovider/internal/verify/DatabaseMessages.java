package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.verify.Finding.Kind;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the error with which a database refuses to prepare SQL into a message, and suggests the nearest name in its catalog. No value is bound during the check, so the database's words can be quoted. */
final class DatabaseMessages {

    /** The first quoted name, or the name that follows the words of SQLite or PostgreSQL. */
    private static final Pattern NAME =
            Pattern.compile("(?:[\"']|no such \\w+: |column named |^column (?!\"))([^\"'\\s)]+)");

    private final Connection connection;
    private @Nullable Set<String> tables;

    DatabaseMessages(Connection connection) {
        this.connection = connection;
    }

    /** Returns the table or column that a refusal's reason is about, without its qualifier, or null. */
    static @Nullable String nameIn(String reason) {
        String qualified = qualifiedNameIn(reason);
        return qualified == null ? null : qualified.substring(qualified.lastIndexOf('.') + 1);
    }

    /** Like {@link #nameIn}, with the schema or table that the database puts before the name. */
    static @Nullable String qualifiedNameIn(String reason) {
        Matcher named = NAME.matcher(reason);
        return named.find() ? named.group(1) : null;
    }

    /** Returns the message of a finding. */
    String word(Kind kind, String reason, Tokens sql) throws SQLException {
        String name = nameIn(reason);
        String nearest = null;
        if (kind != Kind.INVALID_SQL && name != null) {
            nearest = Spelling.nearest(name, kind == Kind.UNKNOWN_TABLE ? tables() : columnsOfTablesIn(sql));
            nearest = name.equals(nearest) ? null : nearest;
        }
        return "The database says: " + reason + "." + (nearest == null ? "" : " Did you mean '" + nearest + "'?");
    }

    private Set<String> tables() throws SQLException {
        if (tables == null) {
            tables = namesIn(
                    connection
                            .getMetaData()
                            .getTables(
                                    connection.getCatalog(), connection.getSchema(), "%", new String[] {"TABLE", "VIEW"
                                    }),
                    "TABLE_NAME");
        }
        return tables;
    }

    private Set<String> columnsOfTablesIn(Tokens sql) throws SQLException {
        Set<String> columns = new HashSet<>();
        for (String table : tables()) {
            if (mentions(sql, table)) {
                columns.addAll(namesIn(
                        connection
                                .getMetaData()
                                .getColumns(connection.getCatalog(), connection.getSchema(), table, "%"),
                        "COLUMN_NAME"));
            }
        }
        return columns;
    }

    static boolean mentions(Tokens sql, String name) {
        return IntStream.range(0, sql.size())
                .anyMatch(i -> sql.isName(i) && sql.name(i).equalsIgnoreCase(name));
    }

    private static Set<String> namesIn(ResultSet rows, String column) throws SQLException {
        try (rows) {
            Set<String> names = new HashSet<>();
            while (rows.next()) {
                names.add(rows.getString(column));
            }
            return names;
        }
    }
}
