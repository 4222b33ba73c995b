package io.sqlprovider.internal.compile.script;

import io.sqlprovider.sql.SqlNode;
import java.util.List;
import java.util.Locale;

/** A {@code <trim>}, {@code <where>} or {@code <set>}. It edits its body's text in place, so nothing is copied out. */
final class TrimPart extends ScriptPart {
    private static final List<String> OF_WHERE = ((SqlNode.Trim) SqlNode.where(SqlNode.text(""))).prefixOverrides();
    private static final Removal[] WHERE_REMOVALS = removals(OF_WHERE);

    private final ScriptPart body;
    private final String head;
    private final String tail;
    private final Removal[] leading;
    private final Removal[] trailing;

    TrimPart(SqlNode.Trim trim, ScriptPart body) {
        this.body = body;
        this.head = trim.prefix().isEmpty() ? " " : " " + trim.prefix() + " ";
        this.tail = trim.suffix().isEmpty() ? "" : " " + trim.suffix();
        this.leading = trim.prefixOverrides().equals(OF_WHERE) ? WHERE_REMOVALS : removals(trim.prefixOverrides());
        this.trailing = removals(trim.suffixOverrides());
    }

    private static Removal[] removals(List<String> overrides) {
        return overrides.stream().map(Removal::of).toArray(Removal[]::new);
    }

    @Override
    ScriptPart forEvaluation() {
        return body.forEvaluation();
    }

    @Override
    void evaluate(RenderState state) {
        body.evaluate(state);
    }

    @Override
    void write(Choices.Replay choices, SqlBuffer sql) {
        StringBuilder text = sql.text();
        int start = text.length();
        String pending = sql.swapPending(null);
        body.write(choices, sql);
        int first = sql.skipBlank(start);
        if (first == text.length()) {
            text.setLength(start);
            text.append(' ');
        } else {
            sql.dropTrailingBlank(first);
            // Both ends are matched against the whole body, so one comma may count as its first and as its last.
            int atEnd = trailingLength(text, first);
            text.replace(start, first + leadingLength(text, first), head);
            text.setLength(Math.max(start + 1, text.length() - atEnd));
            text.append(tail);
        }
        if (pending != null && sql.skipBlank(start) < text.length()) {
            text.insert(start, pending);
        } else {
            sql.swapPending(pending);
        }
    }

    private int leadingLength(StringBuilder text, int first) {
        for (Removal removal : leading) {
            if (matches(text, first, removal.whole)) {
                return removal.trimmed.length();
            }
        }
        return 0;
    }

    private int trailingLength(StringBuilder text, int first) {
        for (Removal removal : trailing) {
            int start = text.length() - removal.trimmed.length();
            if (start >= first && matches(text, start, removal.trimmed)) {
                return removal.trimmed.length();
            }
        }
        return 0;
    }

    private static boolean matches(StringBuilder text, int start, String upperCase) {
        if (start + upperCase.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < upperCase.length(); i++) {
            if (Character.toUpperCase(text.charAt(start + i)) != upperCase.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /**
     * A prefix or suffix override, in upper case. With {@code "AND "}, the body must start with the space too, but only
     * {@code AND} is removed.
     */
    private record Removal(String whole, String trimmed) {
        static Removal of(String override) {
            String upperCase = override.toUpperCase(Locale.ROOT);
            return new Removal(upperCase, upperCase.trim());
        }
    }
}
