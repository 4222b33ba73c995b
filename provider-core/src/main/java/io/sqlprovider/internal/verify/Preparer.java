package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.sqltext.Flavor;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.verify.Finding.Kind;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has a database parse and describe SQL without running it. Each driver has its own safe way, or none. */
final class Preparer {
    private static final Set<String> PREPARABLE =
            Set.of("select", "with", "insert", "update", "delete", "merge", "replace", "values", "(");
    private static final String CONNECTOR_J = "com.mysql.cj.jdbc.JdbcConnection";

    private final Connection connection;
    private final Flavor flavor;
    private final @Nullable Opener opener;

    Preparer(Connection connection) throws SQLException {
        this.connection = connection;
        this.flavor = Flavor.of(Dialect.of(connection).name());
        this.opener = switch (flavor) {
            case H2, SQLITE -> connection::prepareStatement;
            case POSTGRESQL -> describesOnly() ? connection::prepareStatement : null;
            case MYSQL ->
                connection.getMetaData().getDriverName().contains("MariaDB")
                        ? connection::prepareStatement
                        : onServer();
            // Asking an unknown driver for metadata might run the statement.
            case STANDARD -> null;
        };
    }

    Flavor flavor() {
        return flavor;
    }

    /** The simple query protocol cannot describe a statement. */
    private boolean describesOnly() throws SQLException {
        Class<?> type = ClassPath.find("org.postgresql.PGConnection");
        try {
            return type != null
                    && connection.isWrapperFor(type)
                    && !String.valueOf(type.getMethod("getPreferQueryMode").invoke(connection.unwrap(type)))
                            .equalsIgnoreCase("simple");
        } catch (ReflectiveOperationException otherDriver) {
            return false;
        }
    }

    /** Connector/J gets the metadata of its usual, client-side statements by running them. */
    private @Nullable Opener onServer() throws SQLException {
        Class<?> type = ClassPath.find(CONNECTOR_J);
        if (type == null || !connection.isWrapperFor(type)) {
            return null;
        }
        Object own = connection.unwrap(type);
        return sql -> {
            try {
                return (PreparedStatement)
                        type.getMethod("serverPrepareStatement", String.class).invoke(own, sql);
            } catch (ReflectiveOperationException e) {
                throw e.getCause() instanceof SQLException refusal ? refusal : new SQLException(e);
            }
        };
    }

    /** Whether this is one query or row change. Some drivers act on other commands while they prepare them. */
    boolean accepts(Tokens sql) {
        return opener != null
                && PREPARABLE.contains(sql.text(0).toLowerCase(Locale.ROOT))
                && IntStream.range(0, sql.size() - 1).noneMatch(i -> sql.is(i, ';'))
                && (flavor != Flavor.MYSQL || IntStream.range(0, sql.size()).noneMatch(i -> needsLiteral(sql, i)));
    }

    /** MySQL's drivers write values into the text, so {@code "%"?"%"} runs although the server would not prepare it. */
    private static boolean needsLiteral(Tokens sql, int i) {
        boolean jsonPath = sql.is(i - 1, '>') && sql.is(sql.is(i - 2, '>') ? i - 3 : i - 2, '-');
        return sql.kind(i) == TokenKind.PARAMETER
                && (jsonPath
                        || isText(sql, i - 1)
                        || isText(sql, i + 1)
                        || Stream.of("separator", "date", "time", "timestamp").anyMatch(word -> sql.is(i - 1, word)));
    }

    private static boolean isText(Tokens sql, int i) {
        return sql.kind(i) == TokenKind.STRING || sql.text(i).startsWith("\"");
    }

    /** Prepares SQL that it {@link #accepts}, and shows its result columns, if it has any, to the reader. */
    void prepare(String sql, ColumnReader reader) throws SQLException {
        // PostgreSQL aborts a transaction on any error, and the connection may be in one.
        Savepoint savepoint =
                flavor == Flavor.POSTGRESQL && !connection.getAutoCommit() ? connection.setSavepoint() : null;
        try (PreparedStatement statement = Objects.requireNonNull(opener).open(sql)) {
            ResultSetMetaData columns = statement.getMetaData();
            if (columns != null) {
                reader.read(columns);
            }
        } finally {
            if (savepoint != null) {
                connection.rollback(savepoint);
                connection.releaseSavepoint(savepoint);
            }
        }
    }

    /** Returns null for a refusal that may only mean that the parameters' types are not known yet. */
    static @Nullable Kind kindOf(SQLException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return switch (String.valueOf(refusal.getSQLState())) {
            case "42S02", "42S03", "42S04", "42P01", "90079" -> Kind.UNKNOWN_TABLE;
            case "42S22", "42703" -> Kind.UNKNOWN_COLUMN;
            case "42601", "42001" -> Kind.INVALID_SQL;
            // MySQL gives this state to a lack of privileges and to much else.
            case "42000" ->
                switch (refusal.getErrorCode()) {
                    case 1064, 42000 -> Kind.INVALID_SQL;
                    case 1049 -> Kind.UNKNOWN_TABLE;
                    default -> null;
                };
            // SQLite has no states.
            case "null" ->
                message.contains("no such table")
                        ? Kind.UNKNOWN_TABLE
                        : message.contains("no such column") || message.contains("has no column named")
                                ? Kind.UNKNOWN_COLUMN
                                : message.contains("syntax error") ? Kind.INVALID_SQL : null;
            default -> null;
        };
    }

    /** Takes the columns of a statement that is still open. */
    interface ColumnReader {
        void read(ResultSetMetaData columns) throws SQLException;
    }

    private interface Opener {
        PreparedStatement open(String sql) throws SQLException;
    }
}
