package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.DescribeRules;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.verify.Finding.Kind;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Has a database parse and describe SQL without running it. Each driver has its own safe way, or none. */
final class Preparer {
    private static final Set<String> PREPARABLE =
            Set.of("select", "with", "insert", "update", "delete", "merge", "replace", "values", "(");

    private final Connection connection;
    private final Syntax syntax;
    private final DescribeRules rules;
    private final boolean canDescribe;
    private final boolean failureAbortsTransaction;

    Preparer(Connection connection, @Nullable Dialect configured) throws SQLException {
        this.connection = connection;
        this.syntax =
                Profiles.answering(Dialect::describing, configured, connection).syntax();
        this.rules = Profiles.describing(configured, connection);
        this.canDescribe = rules.canDescribe(connection);
        this.failureAbortsTransaction =
                Profiles.connections(configured, connection).failureAbortsTransaction();
    }

    Syntax syntax() {
        return syntax;
    }

    DescribeRules rules() {
        return rules;
    }

    /** Whether this is one query or row change. Some drivers act on other commands while they prepare them. */
    boolean accepts(Tokens sql) {
        return canDescribe
                && PREPARABLE.contains(sql.text(0).toLowerCase(Locale.ROOT))
                && IntStream.range(0, sql.size() - 1).noneMatch(i -> sql.is(i, ';'));
    }

    /**
     * Prepares SQL that it {@link #accepts}, and shows its result columns, if it has any, to the reader. Returns false if
     * the database cannot check this statement.
     */
    boolean prepare(String sql, ColumnReader reader) throws SQLException {
        Savepoint savepoint =
                failureAbortsTransaction && !connection.getAutoCommit() ? connection.setSavepoint() : null;
        try (PreparedStatement statement = rules.prepareOnly(connection, sql)) {
            ResultSetMetaData columns = statement == null ? null : statement.getMetaData();
            if (columns != null) {
                reader.read(columns);
            }
            return statement != null;
        } finally {
            if (savepoint != null) {
                connection.rollback(savepoint);
                connection.releaseSavepoint(savepoint);
            }
        }
    }

    /** Returns null for a refusal that may only mean that the parameters' types are not known yet. */
    @Nullable
    Kind kindOf(SQLException failure, String sql) {
        DescribeRules.Refusal refusal = rules.refusalOf(failure, sql);
        return refusal == null
                ? null
                : switch (refusal) {
                    case UNKNOWN_TABLE -> Kind.UNKNOWN_TABLE;
                    case UNKNOWN_COLUMN -> Kind.UNKNOWN_COLUMN;
                    case INVALID_SQL -> Kind.INVALID_SQL;
                };
    }

    /** Takes the columns of a statement that is still open. */
    interface ColumnReader {
        void read(ResultSetMetaData columns) throws SQLException;
    }
}
