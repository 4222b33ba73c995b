package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.sqltext.Flavor;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.sql.StatementType;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Opens, binds and runs JDBC statements as their plans say. */
public final class Statements {
    private Statements() {}

    /** Opens a statement with its fetch size set. The caller closes it. */
    public static Statement open(Connection connection, StatementPlan plan, String sql) throws SQLException {
        Statement statement = create(connection, plan, sql);
        Integer fetchSize = fetchSize(plan);
        try {
            if (plan.results().hasEagerSelects() && dialect(connection, plan).streamBlocksConnection()) {
                // Nested selects need the connection in the middle of a row. A cached statement may still be set to
                // stream.
                statement.setFetchSize(0);
            } else if (fetchSize != null) {
                statement.setFetchSize(driverFetchSize(fetchSize, connection, plan));
            }
            return statement;
        } catch (SQLException | RuntimeException e) {
            try (statement) {
                throw e;
            }
        }
    }

    /** Mappers written for Connector/J ask for streaming with a negative size, which other drivers refuse. */
    private static int driverFetchSize(int size, Connection connection, StatementPlan plan) throws SQLException {
        return size == Integer.MIN_VALUE ? dialect(connection, plan).streamingFetchSize() : size;
    }

    public static Dialect dialect(Connection connection, StatementPlan plan) throws SQLException {
        Dialect chosen = plan.settings().dialect();
        return chosen != null ? chosen : Dialect.of(connection);
    }

    public static @Nullable Integer fetchSize(StatementPlan plan) {
        return plan.getFetchSize() != null
                ? plan.getFetchSize()
                : plan.settings().defaultFetchSize();
    }

    private static Statement create(Connection connection, StatementPlan plan, String sql) throws SQLException {
        int scrolling =
                switch (plan.getResultSetType()) {
                    case DEFAULT -> 0;
                    case FORWARD_ONLY -> ResultSet.TYPE_FORWARD_ONLY;
                    case SCROLL_INSENSITIVE -> ResultSet.TYPE_SCROLL_INSENSITIVE;
                    case SCROLL_SENSITIVE -> ResultSet.TYPE_SCROLL_SENSITIVE;
                };
        int readOnly = ResultSet.CONCUR_READ_ONLY;
        return switch (plan.getStatementType()) {
            case STATEMENT ->
                scrolling == 0 ? connection.createStatement() : connection.createStatement(scrolling, readOnly);
            case CALLABLE ->
                scrolling == 0 ? connection.prepareCall(sql) : connection.prepareCall(sql, scrolling, readOnly);
            case PREPARED -> {
                if (wantsKeys(plan)) {
                    String[] columns = plan.getKeyColumns();
                    String insert = forKeys(connection, plan, sql);
                    yield columns == null
                            ? connection.prepareStatement(insert, Statement.RETURN_GENERATED_KEYS)
                            : connection.prepareStatement(insert, columns);
                }
                yield scrolling == 0
                        ? connection.prepareStatement(sql)
                        : connection.prepareStatement(sql, scrolling, readOnly);
            }
        };
    }

    /** SQLite's driver tells an insert by its first word, and reports no key for one that starts with a comment. */
    private static String forKeys(Connection connection, StatementPlan plan, String sql) throws SQLException {
        if (sql.isEmpty()
                || Character.isLetter(sql.charAt(0))
                || Flavor.of(dialect(connection, plan).name()) != Flavor.SQLITE) {
            return sql;
        }
        Tokens tokens = Tokens.of(sql, Flavor.SQLITE);
        return tokens.size() == 0 ? sql : sql.substring(tokens.start(0));
    }

    public static boolean wantsKeys(StatementPlan plan) {
        return plan.definition().keys() instanceof KeyGeneration.Generated
                && !plan.keyPaths().isEmpty();
    }

    /** Sets the shorter of the statement's own time-out and the seconds that its transaction has left. */
    public static void limitTime(Statement statement, StatementPlan plan, @Nullable Integer secondsLeft)
            throws SQLException {
        int seconds = timeout(plan, secondsLeft);
        if (seconds >= 0) {
            statement.setQueryTimeout(seconds);
        }
    }

    /** Returns the statement's time-out in seconds: 0 for no limit, and -1 where nothing says. */
    public static int timeout(StatementPlan plan, @Nullable Integer secondsLeft) {
        Integer seconds =
                plan.getTimeout() != null ? plan.getTimeout() : plan.settings().defaultStatementTimeout();
        if (secondsLeft != null && (seconds == null || seconds == 0 || secondsLeft < seconds)) {
            seconds = secondsLeft;
        }
        return seconds == null ? -1 : seconds;
    }

    public static void bind(Statement statement, StatementPlan plan, RenderedSql sql) throws SQLException {
        Placeholder[] placeholders = sql.placeholders();
        if (plan.getStatementType() == StatementType.STATEMENT) {
            if (placeholders.length > 0) {
                throw new ExecutorException("statementType STATEMENT cannot bind #{}. Use PREPARED.");
            }
            return;
        }
        PreparedStatement prepared = (PreparedStatement) statement;
        boolean callable = plan.getStatementType() == StatementType.CALLABLE;
        for (int i = 0; i < placeholders.length; i++) {
            if (callable) {
                OutParameters.register((CallableStatement) statement, i + 1, placeholders[i].definition());
            }
            if (!callable || placeholders[i].definition().mode() != ParameterMode.OUT) {
                placeholders[i].bind(prepared, i + 1, sql.values()[i]);
            }
        }
    }

    /** Runs a bound statement, and returns whether its first result is a result set. */
    public static boolean execute(Statement statement, StatementPlan plan, String sql) throws SQLException {
        if (plan.getStatementType() != StatementType.STATEMENT) {
            return ((PreparedStatement) statement).execute();
        }
        if (!wantsKeys(plan)) {
            return statement.execute(sql);
        }
        String[] columns = plan.getKeyColumns();
        String insert = forKeys(statement.getConnection(), plan, sql);
        return columns == null
                ? statement.execute(insert, Statement.RETURN_GENERATED_KEYS)
                : statement.execute(insert, columns);
    }

    /** Runs a bound statement, and returns its first result set, past any update counts, or null when it has none. */
    public static @Nullable ResultSet query(Statement statement, StatementPlan plan, String sql) throws SQLException {
        boolean isResultSet = execute(statement, plan, sql);
        while (!isResultSet && statement.getUpdateCount() != -1) {
            isResultSet = statement.getMoreResults();
        }
        return isResultSet ? statement.getResultSet() : null;
    }

    /**
     * Closes a statement that was set to stream or to limit its rows. A driver that caches statements, as Connector/J
     * can, would keep the rows open and hand those settings to the next call with the same SQL.
     */
    public static void discardTuned(Statement statement, @Nullable ResultSet rows) {
        try (statement) {
            if (rows != null) {
                rows.close();
            }
            statement.setMaxRows(0);
            statement.setFetchSize(0);
        } catch (SQLException e) {
            LoggerFactory.getLogger(Statements.class).debug("Could not close a statement", e);
        }
    }

    /** Closes statements whose work is over. A failure to close changes no outcome, so it is only logged. */
    public static void discard(Statement statement) {
        try {
            statement.close();
        } catch (SQLException e) {
            LoggerFactory.getLogger(Statements.class).debug("Could not close a statement", e);
        }
    }
}
