package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.database.StatementDialects;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.sql.StatementType;
import java.io.Reader;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** The steps of a statement as plain JDBC calls. */
final class JdbcSteps implements StatementSteps {

    @Override
    public Statement prepare(StatementRun run, Connection connection) throws SQLException {
        Statement ofBatch = run.joinEarlier();
        if (ofBatch != null) {
            return ofBatch;
        }
        StatementPlan plan = run.plan();
        Statement statement = create(connection, plan, run.sql().sql());
        Integer fetchSize = Statements.fetchSize(plan);
        try {
            if (plan.results().hasEagerSelects()
                    && Statements.dialect(connection, plan).streamBlocksConnection()) {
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
        return size == Integer.MIN_VALUE ? Statements.dialect(connection, plan).streamingFetchSize() : size;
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
                if (Statements.wantsKeys(plan)) {
                    String[] columns = GeneratedKeys.columnsToAskFor(connection, plan);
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

    /** Drops the comments before an insert, for a driver that would otherwise report no key. */
    private static String forKeys(Connection connection, StatementPlan plan, String sql) throws SQLException {
        if (sql.isEmpty() || Character.isLetter(sql.charAt(0))) {
            return sql;
        }
        Dialect dialect = Statements.dialect(connection, plan);
        if (!dialect.keys().has(KeyRules.Trait.LOST_AFTER_COMMENT)) {
            return sql;
        }
        Tokens tokens = Tokens.of(sql, dialect.syntax());
        return tokens.size() == 0 ? sql : sql.substring(tokens.start(0));
    }

    @Override
    public void bind(StatementRun run, Statement statement) throws SQLException {
        StatementPlan plan = run.plan();
        RenderedSql sql = run.sql();
        Placeholder[] placeholders = sql.placeholders();
        StatementDialects.attach(statement, plan.settings().dialect());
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

    @Override
    public <R extends @Nullable Object> R complete(StatementRun run, Statement statement, Reader<R> rest)
            throws SQLException {
        return rest.read(statement);
    }

    @Override
    public boolean preparesEachCall() {
        return false;
    }

    @Override
    public boolean execute(StatementRun run, Statement statement) throws SQLException {
        StatementPlan plan = run.plan();
        String sql = run.sql().sql();
        if (plan.getStatementType() != StatementType.STATEMENT) {
            return ((PreparedStatement) statement).execute();
        }
        if (!Statements.wantsKeys(plan)) {
            return statement.execute(sql);
        }
        String[] columns = GeneratedKeys.columnsToAskFor(statement.getConnection(), plan);
        String insert = forKeys(statement.getConnection(), plan, sql);
        return columns == null
                ? statement.execute(insert, Statement.RETURN_GENERATED_KEYS)
                : statement.execute(insert, columns);
    }

    @Override
    public int[] executeBatch(StatementRun run, Statement statement) throws SQLException {
        return statement.executeBatch();
    }

    @Override
    public <R extends @Nullable Object> R read(StatementRun run, Statement statement, Reader<R> reader)
            throws SQLException {
        return reader.read(statement);
    }
}
