package io.sqlprovider.compat.jdbc;

import io.sqlprovider.internal.base.support.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Runs a script of SQL statements on a connection.
 *
 * <pre>{@code
 * ScriptRunner runner = new ScriptRunner(connection);
 * runner.setStopOnError(true);
 * runner.runScript(Resources.getResourceAsReader("schema.sql"));
 * }</pre>
 *
 * A statement ends on the first line that holds the delimiter, even inside quotes. Blank lines, and lines that start with
 * {@code --} or {@code //}, are left out. The comment {@code -- @DELIMITER $$} changes the delimiter. Not thread-safe.
 */
public class ScriptRunner {
    private final Connection connection;
    private final ScriptSplitter splitter = new ScriptSplitter();
    private boolean stopOnError;
    private boolean throwWarning;
    private boolean autoCommit;
    private boolean sendFullScript;
    private boolean removeCRs;
    private boolean escapeProcessing = true;
    private @Nullable PrintWriter logWriter = new PrintWriter(System.out, false, Charset.defaultCharset());
    private @Nullable PrintWriter errorLogWriter = new PrintWriter(System.err, false, Charset.defaultCharset());

    /** Creates a runner on a connection, which it leaves open. */
    public ScriptRunner(Connection connection) {
        this.connection = connection;
    }

    /** Sets whether a failed statement ends the script and rolls it back. At first it is only logged. */
    public void setStopOnError(boolean stopOnError) {
        this.stopOnError = stopOnError;
    }

    /** Sets whether a statement's warning ends the script and rolls it back. At first it is ignored. */
    public void setThrowWarning(boolean throwWarning) {
        this.throwWarning = throwWarning;
    }

    /** Sets the connection's auto-commit mode, which it keeps afterwards. At first a script commits at its end. */
    public void setAutoCommit(boolean autoCommit) {
        this.autoCommit = autoCommit;
    }

    /** Sets whether the whole script is sent as one statement. */
    public void setSendFullScript(boolean sendFullScript) {
        this.sendFullScript = sendFullScript;
    }

    /** Sets whether the lines of a statement end in a line feed alone, on Windows too. */
    public void setRemoveCRs(boolean removeCRs) {
        this.removeCRs = removeCRs;
    }

    /** Sets whether the driver translates JDBC escapes such as <code>{fn now()}</code>. At first it does. */
    public void setEscapeProcessing(boolean escapeProcessing) {
        this.escapeProcessing = escapeProcessing;
    }

    /** Sets where statements, comments and results are written: at first the standard output, and with null nowhere. */
    public void setLogWriter(@Nullable PrintWriter logWriter) {
        this.logWriter = logWriter;
    }

    /** Sets where failures are written: at first the standard error, and with null nowhere. */
    public void setErrorLogWriter(@Nullable PrintWriter errorLogWriter) {
        this.errorLogWriter = errorLogWriter;
    }

    /** Sets what ends a statement. At first it is a semicolon. */
    public void setDelimiter(String delimiter) {
        splitter.setDelimiter(delimiter);
    }

    /** Sets whether the delimiter counts only on a line of its own, as {@code GO} does. */
    public void setFullLineDelimiter(boolean fullLineDelimiter) {
        splitter.setFullLine(fullLineDelimiter);
    }

    /**
     * Runs a script. The caller closes the reader.
     *
     * @throws RuntimeSqlException if the script is stopped, or its last statement has no delimiter
     */
    public void runScript(Reader script) {
        Run run = new Run();
        try {
            if (connection.getAutoCommit() != autoCommit) {
                connection.setAutoCommit(autoCommit);
            }
            run.script(new BufferedReader(script));
        } catch (SQLException | IOException | RuntimeException e) {
            RuntimeSqlException failure = new RuntimeSqlException(run.describe(e), e);
            writeLine(errorLogWriter, run.describe(e));
            rollBack(failure);
            throw failure;
        }
    }

    /** Closes the connection, and ignores a failure to do so. */
    public void closeConnection() {
        Connections.closeQuietly(connection);
    }

    private void rollBack(RuntimeSqlException failure) {
        try {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException e) {
            failure.addSuppressed(e);
        }
    }

    private static void writeLine(@Nullable PrintWriter writer, String line) {
        if (writer != null) {
            writer.println(line);
            writer.flush();
        }
    }

    /** The run of one script. */
    private final class Run implements ScriptSplitter.Listener {
        private String current = "";

        void script(BufferedReader script) throws IOException, SQLException {
            String unfinished = "";
            if (sendFullScript) {
                StringBuilder whole = new StringBuilder();
                script.lines().forEach(line -> whole.append(line).append(System.lineSeparator()));
                statement(TextFiles.withoutByteOrderMark(whole.toString()));
            } else {
                unfinished = splitter.split(script, this);
            }
            if (!connection.getAutoCommit()) {
                connection.commit();
            }
            if (!unfinished.isBlank()) {
                current = unfinished;
                throw new RuntimeSqlException(
                        "The script's last statement does not end in '" + splitter.delimiter() + "', and was not run.");
            }
        }

        String describe(Exception failure) {
            return "Error executing: " + current + ".  Cause: " + failure;
        }

        @Override
        public void comment(String line) {
            writeLine(logWriter, line);
        }

        @Override
        public void skipped(String text) {
            writeLine(errorLogWriter, "Not run, because it follows the last delimiter of its line: " + text);
        }

        @Override
        public void statement(String sql) throws SQLException {
            current = sql;
            writeLine(logWriter, sql);
            try (Statement statement = connection.createStatement()) {
                statement.setEscapeProcessing(escapeProcessing);
                SQLWarning warning = execute(statement, removeCRs ? sql.replace("\r\n", "\n") : sql);
                if (warning != null) {
                    throw warning;
                }
            }
            current = "";
        }

        /** Returns the warning that must stop the script, if there is one. */
        private @Nullable SQLWarning execute(Statement statement, String sql) throws SQLException {
            try {
                boolean hasRows = statement.execute(sql);
                while (hasRows || statement.getUpdateCount() != -1) {
                    SQLWarning warning = throwWarning ? statement.getWarnings() : null;
                    if (warning != null) {
                        return warning;
                    }
                    if (hasRows) {
                        writeRows(statement);
                    }
                    hasRows = statement.getMoreResults();
                }
            } catch (SQLException e) {
                if (stopOnError) {
                    throw e;
                }
                writeLine(errorLogWriter, describe(e));
            }
            return null;
        }

        private void writeRows(Statement statement) throws SQLException {
            try (ResultSet rows = statement.getResultSet()) {
                ResultSetMetaData metadata = rows.getMetaData();
                StringBuilder line = new StringBuilder();
                for (int i = 1; i <= metadata.getColumnCount(); i++) {
                    line.append(metadata.getColumnLabel(i)).append('\t');
                }
                writeLine(logWriter, line.toString());
                while (rows.next()) {
                    line.setLength(0);
                    for (int i = 1; i <= metadata.getColumnCount(); i++) {
                        line.append(rows.getString(i)).append('\t');
                    }
                    writeLine(logWriter, line.toString());
                }
            }
        }
    }
}
