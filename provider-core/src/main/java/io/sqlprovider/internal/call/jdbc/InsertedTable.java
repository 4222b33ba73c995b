package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The table that the first insert in a SQL text writes to. */
final class InsertedTable {
    private final Tokens tokens;
    private final Syntax syntax;
    private final int verb;

    private InsertedTable(Tokens tokens, Syntax syntax, int verb) {
        this.syntax = syntax;
        this.tokens = tokens;
        this.verb = verb;
    }

    /** Returns null where the text has no insert. */
    static @Nullable InsertedTable of(String sql, Syntax syntax) {
        Tokens tokens = Tokens.of(sql, syntax);
        for (int i = 0; i < tokens.size(); i++) {
            boolean inserts = tokens.is(i, "insert") || tokens.is(i, "replace") || tokens.is(i, "merge");
            if (inserts && tokens.depth(i) == 0 && tokens.isName(i + 1)) {
                return new InsertedTable(tokens, syntax, i);
            }
        }
        return null;
    }

    /** Whether the text is {@code INSERT … VALUES (…)} with one row and nothing after it. */
    boolean insertsOneValuesRow() {
        int rows = verb;
        while (rows < tokens.size() && !startsRows(rows)) {
            rows++;
        }
        return tokens.is(0, "insert")
                && tokens.is(rows, "values")
                && IntStream.range(rows + 1, tokens.size())
                        .noneMatch(i -> tokens.depth(i) == 0 && (tokens.is(i, ',') || tokens.is(i, "union")));
    }

    boolean followsAnotherStatement() {
        return IntStream.range(0, verb).anyMatch(i -> tokens.is(i, ';'));
    }

    /** Asks the database whether the table has an auto-increment column. In doubt, it has. */
    boolean mayGenerateKeys(Connection connection) {
        List<String> generated = generatedColumns(connection);
        return generated == null || !generated.isEmpty();
    }

    /** Asks the database whether the insert gives a value to the table's auto-increment column. In doubt, it does. */
    boolean mayWriteGeneratedColumn(Connection connection) {
        Set<String> written = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = endOfHead(); i < tokens.size() && !startsRows(i); i++) {
            written.add(tokens.name(i));
        }
        List<String> generated = written.isEmpty() ? null : generatedColumns(connection);
        return generated == null || generated.isEmpty() || written.containsAll(generated);
    }

    /** Returns null where the database cannot tell. */
    private @Nullable List<String> generatedColumns(Connection connection) {
        String name = nameAsWritten();
        if (name == null) {
            return null;
        }
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + name + " WHERE 1 = 0")) {
            ResultSetMetaData columns = none.getMetaData();
            List<String> generated = new ArrayList<>();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                if (columns.isAutoIncrement(i)) {
                    generated.add(columns.getColumnName(i));
                }
            }
            return generated;
        } catch (SQLException e) {
            LoggerFactory.getLogger(InsertedTable.class).debug("Could not find a table's generated column", e);
            return null;
        }
    }

    /** The table scanner says which word is the table. A query needs that word with its case, quotes and schema. */
    private @Nullable String nameAsWritten() {
        int end = endOfHead();
        Set<String> tables = TableUse.of(text(verb, end - 1), syntax).tables();
        for (int i = end - 1; i > verb; i--) {
            if (tokens.isName(i) && tables.contains(TableUse.tableOf(tokens.text(i)))) {
                return text(tokens.is(i - 1, '.') ? i - 2 : i, i);
            }
        }
        return null;
    }

    /** Returns the first token of the insert's columns or, where it lists none, of its rows. */
    private int endOfHead() {
        int i = verb;
        while (i < tokens.size() && !tokens.is(i, '(') && !startsRows(i)) {
            i++;
        }
        return i;
    }

    private boolean startsRows(int i) {
        return tokens.depth(i) == 0 && (tokens.is(i, "values") || tokens.is(i, "value") || tokens.is(i, "select"));
    }

    private String text(int first, int last) {
        return tokens.sql().substring(tokens.start(first), tokens.end(last));
    }
}
