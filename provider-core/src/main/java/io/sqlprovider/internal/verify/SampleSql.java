package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.compile.script.PlaceholderMarks;
import io.sqlprovider.sql.SqlNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree's SQL for a chosen set of branches, without arguments. Placeholders stay as they are written, and what
 * only a call can know becomes {@link #UNKNOWN}.
 */
final class SampleSql {
    static final char UNKNOWN = '\0';

    private final Predicate<String> holds;
    private final boolean loops;
    private final int chosenCase;
    private final Set<String> tests = new LinkedHashSet<>();
    private int mostCases;
    private boolean dynamic;
    private boolean lossy;
    private final String sql;

    private SampleSql(SqlNode root, Predicate<String> holds, boolean loops, int chosenCase) {
        this.holds = holds;
        this.loops = loops;
        this.chosenCase = chosenCase;
        this.sql = write(root).strip();
    }

    /** No test holds. With {@code loops}, each collection has one element, and otherwise none. */
    static SampleSql least(SqlNode root, boolean loops) {
        return new SampleSql(root, test -> false, loops, -1);
    }

    /** Every {@code <if>} is written, and of each {@code <choose>} the case of this number, or else the last. */
    static SampleSql most(SqlNode root, int chosenCase) {
        return new SampleSql(root, test -> true, true, chosenCase);
    }

    /** Only this test holds. */
    static SampleSql only(SqlNode root, String test) {
        return new SampleSql(root, test::equals, true, -1);
    }

    static String masked(PlaceholderMarks.Split substitutions) {
        return substitutions.marks().isEmpty()
                ? substitutions.literals().get(0)
                : String.join(String.valueOf(UNKNOWN), substitutions.literals());
    }

    String sql() {
        return sql;
    }

    /** The tests of the {@code <if>} elements that were met. */
    Set<String> tests() {
        return tests;
    }

    /** The most branches of any {@code <choose>} that was met. */
    int mostCases() {
        return mostCases;
    }

    /** Whether other calls can have other SQL. */
    boolean isDynamic() {
        return dynamic;
    }

    /** Whether a branch was left out because its text is not known. */
    boolean isLossy() {
        return lossy;
    }

    private String write(@Nullable SqlNode node) {
        if (node instanceof SqlNode.Located at) {
            return write(at.node());
        } else if (node instanceof SqlNode.Text text) {
            return masked(PlaceholderMarks.substitutions(text.sql()));
        } else if (node instanceof SqlNode.Sequence sequence) {
            StringBuilder text = new StringBuilder();
            for (SqlNode child : sequence.nodes()) {
                text.append(write(child)).append(' ');
            }
            return text.toString();
        } else if (node instanceof SqlNode.Trim trim) {
            return trimmed(trim, write(trim.body()).strip());
        } else if (node instanceof SqlNode.If when) {
            dynamic = true;
            tests.add(when.test());
            return holds.test(when.test()) ? branch(when.body()) : "";
        } else if (node instanceof SqlNode.Choose choose) {
            dynamic = true;
            return chosen(choose);
        } else if (node instanceof SqlNode.ForEach loop) {
            dynamic = true;
            return loops ? loop.open() + " " + write(loop.body()) + " " + loop.close() : "";
        }
        return node == null || node instanceof SqlNode.Bind ? "" : String.valueOf(UNKNOWN);
    }

    private String chosen(SqlNode.Choose choose) {
        List<SqlNode.If> cases = choose.cases();
        int branches = cases.size() + (choose.otherwise() == null ? 0 : 1);
        mostCases = Math.max(mostCases, branches);
        int number = Math.min(chosenCase, branches - 1);
        return number < 0 || number == cases.size()
                ? write(choose.otherwise())
                : branch(cases.get(number).body());
    }

    private String branch(SqlNode body) {
        String text = write(body);
        boolean unknown = text.indexOf(UNKNOWN) >= 0;
        lossy |= unknown;
        return unknown ? "" : text;
    }

    private static String trimmed(SqlNode.Trim trim, String body) {
        if (body.isEmpty()) {
            return "";
        }
        int start = 0;
        for (String override : trim.prefixOverrides()) {
            if (start == 0 && body.regionMatches(true, 0, override, 0, override.length())) {
                start = override.strip().length();
            }
        }
        int end = body.length();
        for (String override : trim.suffixOverrides()) {
            String ending = override.strip();
            if (end == body.length() && body.regionMatches(true, end - ending.length(), ending, 0, ending.length())) {
                end -= ending.length();
            }
        }
        return trim.prefix() + " " + body.substring(start, Math.max(start, end)) + " " + trim.suffix();
    }
}
