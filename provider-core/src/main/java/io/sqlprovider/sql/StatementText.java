package io.sqlprovider.sql;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SQL} builder has been given, and the text that this makes.
 *
 * <p>A provider builds its statement on every call. So the parts of all clauses share one pair of arrays, in the order
 * given, and are picked out when the text is written; a list for each clause would cost more than those few scans.
 */
final class StatementText {
    enum Kind {
        SELECT,
        INSERT,
        UPDATE,
        DELETE
    }

    enum Paging {
        LIMIT_OFFSET,
        STANDARD
    }

    static final String OR = ") \nOR (";
    static final String AND = ") \nAND (";

    private static final int INITIAL_PARTS = 10;
    private static final int ROOM_FOR_KEYWORDS = 48;

    private String[] parts;
    private Clause[] clauses;
    private int size;
    private int usedClauses;
    private int expectedLength = ROOM_FOR_KEYWORDS;
    private @Nullable Kind kind;
    private boolean distinct;
    private @Nullable Clause lastConditions;
    private Paging paging = Paging.LIMIT_OFFSET;
    private @Nullable String limit;
    private @Nullable String offset;

    StatementText() {
        parts = new String[INITIAL_PARTS];
        clauses = new Clause[INITIAL_PARTS];
    }

    /** Makes a copy, which later calls on the original do not change. */
    StatementText(StatementText original) {
        parts = original.parts.clone();
        clauses = original.clauses.clone();
        size = original.size;
        usedClauses = original.usedClauses;
        expectedLength = original.expectedLength;
        kind = original.kind;
        distinct = original.distinct;
        lastConditions = original.lastConditions;
        paging = original.paging;
        limit = original.limit;
        offset = original.offset;
    }

    void kind(Kind kind) {
        this.kind = kind;
    }

    void distinct() {
        distinct = true;
    }

    void limit(@Nullable String limit, Paging paging) {
        this.limit = limit;
        this.paging = paging;
    }

    void offset(@Nullable String offset, Paging paging) {
        this.offset = offset;
        this.paging = paging;
    }

    void add(Clause clause, String part) {
        if (size == parts.length) {
            parts = Arrays.copyOf(parts, size * 2);
            clauses = Arrays.copyOf(clauses, size * 2);
        }
        String text = String.valueOf(part);
        parts[size] = text;
        clauses[size++] = clause;
        usedClauses |= 1 << clause.ordinal();
        expectedLength += text.length() + clause.separator.length();
        noteConditions(clause);
    }

    void addAll(Clause clause, String[] texts) {
        for (String text : texts) {
            add(clause, text);
        }
        noteConditions(clause);
    }

    private void noteConditions(Clause clause) {
        if (clause == Clause.WHERE || clause == Clause.HAVING) {
            lastConditions = clause;
        }
    }

    /** Starts a new group in the conditions that were last added to, if any. */
    void split(String operator) {
        if (lastConditions != null) {
            add(lastConditions, operator);
        }
    }

    /** About the length of all that it holds. */
    int expectedLength() {
        return expectedLength;
    }

    /** A hash code that reads no character, and so costs nothing even where a part was just concatenated. */
    int hashOfLengths() {
        return expectedLength + 16 * size;
    }

    boolean hasSameContent(StatementText other) {
        boolean same = size == other.size
                && kind == other.kind
                && distinct == other.distinct
                && paging == other.paging
                && Objects.equals(limit, other.limit)
                && Objects.equals(offset, other.offset);
        for (int i = 0; same && i < size; i++) {
            same = clauses[i] == other.clauses[i] && parts[i].equals(other.parts[i]);
        }
        return same;
    }

    String render() {
        if (kind == null) {
            return "";
        }
        StringBuilder out = new StringBuilder(expectedLength);
        switch (kind) {
            case SELECT -> {
                write(out, Clause.SELECT, distinct ? "SELECT DISTINCT " : "SELECT ", Clause.SELECT.separator, 0, size);
                write(out, Clause.TABLE, "FROM ", Clause.TABLE.separator, 0, size);
                writeJoins(out);
                write(out, Clause.WHERE);
                write(out, Clause.GROUP_BY);
                write(out, Clause.HAVING);
                write(out, Clause.ORDER_BY);
                writePaging(out, offset);
            }
            case INSERT -> {
                writeTarget(out, "INSERT INTO ");
                write(out, Clause.COLUMN);
                writeRows(out);
            }
            case UPDATE -> {
                writeTarget(out, "UPDATE ");
                writeJoins(out);
                write(out, Clause.SET);
                write(out, Clause.WHERE);
                writePaging(out, null);
            }
            case DELETE -> {
                writeTarget(out, "DELETE FROM ");
                write(out, Clause.WHERE);
                writePaging(out, null);
            }
        }
        return out.toString();
    }

    // MyBatis puts nothing between the tables of a write, so a second call continues the first one's text.
    private void writeTarget(StringBuilder out, String keyword) {
        write(out, Clause.TABLE, keyword, "", 0, size);
    }

    private void writeJoins(StringBuilder out) {
        write(out, Clause.JOIN);
        write(out, Clause.INNER_JOIN);
        write(out, Clause.OUTER_JOIN);
        write(out, Clause.LEFT_OUTER_JOIN);
        write(out, Clause.RIGHT_OUTER_JOIN);
    }

    private void writeRows(StringBuilder out) {
        int start = 0;
        for (int end = 0; end <= size; end++) {
            if (end == size || clauses[end] == Clause.ROW_END) {
                write(out, Clause.VALUE, start == 0 ? Clause.VALUE.open : ", (", Clause.VALUE.separator, start, end);
                start = end + 1;
            }
        }
    }

    private void writePaging(StringBuilder out, @Nullable String skipped) {
        if (paging == Paging.LIMIT_OFFSET) {
            writeCount(out, " LIMIT ", limit, "");
            writeCount(out, " OFFSET ", skipped, "");
        } else {
            writeCount(out, " OFFSET ", skipped, " ROWS");
            writeCount(out, " FETCH FIRST ", limit, " ROWS ONLY");
        }
    }

    private static void writeCount(StringBuilder out, String before, @Nullable String count, String after) {
        if (count != null) {
            out.append(before).append(count).append(after);
        }
    }

    private void write(StringBuilder out, Clause clause) {
        write(out, clause, clause.open, clause.separator, 0, size);
    }

    private void write(StringBuilder out, Clause clause, String open, String separator, int start, int end) {
        if ((usedClauses & (1 << clause.ordinal())) == 0) {
            return;
        }
        String previous = null;
        for (int i = start; i < end; i++) {
            if (clauses[i] != clause) {
                continue;
            }
            String part = parts[i];
            if (previous == null) {
                out.append(out.isEmpty() ? "" : "\n").append(open);
            } else if (!isSplit(previous) && !isSplit(part)) {
                out.append(separator);
            }
            out.append(part);
            previous = part;
        }
        if (previous != null) {
            out.append(clause.close);
        }
    }

    private static boolean isSplit(String part) {
        return part.equals(OR) || part.equals(AND);
    }
}
