package io.sqlprovider.compat.jdbc;

import io.sqlprovider.internal.base.support.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a script into statements, line by line. It knows nothing of quotes or blocks, since scripts for every database are
 * written to this rule: a statement ends at the last delimiter of the first line that has one.
 */
final class ScriptSplitter {
    private static final Pattern NEW_DELIMITER =
            Pattern.compile("(?:--|//)\\s*(?://)?\\s*@DELIMITER\\s+(\\S+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern BLANK_OR_COMMENT = Pattern.compile("\\s*($|--|//|#|/\\*)");

    /** Receives the parts of a script, in order. */
    interface Listener {
        void comment(String line);

        void statement(String sql) throws SQLException;

        /** Receives text that follows a line's last delimiter, is no comment, and is not run. */
        void skipped(String text);
    }

    private String delimiter = ";";
    private boolean fullLine;

    void setDelimiter(String delimiter) {
        if (delimiter.isEmpty()) {
            throw new IllegalArgumentException("The delimiter cannot be empty.");
        }
        this.delimiter = delimiter;
    }

    void setFullLine(boolean fullLine) {
        this.fullLine = fullLine;
    }

    String delimiter() {
        return delimiter;
    }

    /** Returns what is left at the end, for want of a delimiter. */
    String split(BufferedReader script, Listener listener) throws IOException, SQLException {
        StringBuilder statement = new StringBuilder();
        String first = script.readLine();
        for (String line = first == null ? null : TextFiles.withoutByteOrderMark(first);
                line != null;
                line = script.readLine()) {
            String trimmed = line.trim();
            int end = endOfStatement(line);
            if (trimmed.startsWith("--") || trimmed.startsWith("//")) {
                Matcher change = NEW_DELIMITER.matcher(trimmed);
                if (change.lookingAt()) {
                    delimiter = change.group(1);
                }
                listener.comment(trimmed);
            } else if (end >= 0) {
                listener.statement(statement
                        .append(line, 0, end)
                        .append(System.lineSeparator())
                        .toString());
                statement.setLength(0);
                String rest = line.substring(end + delimiter.length());
                if (!BLANK_OR_COMMENT.matcher(rest).lookingAt()) {
                    listener.skipped(rest.trim());
                }
            } else if (!trimmed.isEmpty()) {
                statement.append(line).append(System.lineSeparator());
            }
        }
        return statement.toString();
    }

    /** Returns where in a line the statement ends, or -1. */
    private int endOfStatement(String line) {
        if (fullLine) {
            return line.trim().equals(delimiter) ? line.indexOf(delimiter) : -1;
        }
        int end = line.lastIndexOf(delimiter);
        int comment = line.indexOf("--");
        // In "delete from t -- old; unused", the statement's WHERE may be on the next line.
        boolean amidComment = comment >= 0
                && comment < line.indexOf(delimiter)
                && line.substring(0, comment).chars().filter(c -> c == '\'').count() % 2 == 0
                && !line.substring(end + delimiter.length()).isBlank();
        return amidComment ? -1 : end;
    }
}
