package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/**
 * The SQL text of one rendering: a sequence of pieces, each with a space before it. A {@code <foreach>} leaves its
 * separator pending, to be written before the next piece that is not blank.
 */
final class SqlBuffer {
    private final StringBuilder text = new StringBuilder(512);
    private @Nullable String pending;

    /** Adds a piece that already has its leading space. */
    void add(String spaced, boolean blank) {
        if (!blank && pending != null) {
            text.append(pending);
            pending = null;
        }
        text.append(spaced);
    }

    /** Sets what is pending, and returns what was. */
    @Nullable
    String swapPending(@Nullable String spaced) {
        String before = pending;
        pending = spaced;
        return before;
    }

    /** The text so far, for an element that reworks what its body wrote. */
    StringBuilder text() {
        return text;
    }

    /** The offset of the first character from {@code from} on that is not white space, or the length. */
    int skipBlank(int from) {
        int start = from;
        while (start < text.length() && text.charAt(start) <= ' ') {
            start++;
        }
        return start;
    }

    /** Removes the white space at the end, down to {@code limit}. */
    void dropTrailingBlank(int limit) {
        int end = text.length();
        while (end > limit && text.charAt(end - 1) <= ' ') {
            end--;
        }
        text.setLength(end);
    }

    String trimmed() {
        int start = skipBlank(0);
        dropTrailingBlank(start);
        return text.substring(start);
    }

    static boolean isBlank(String piece) {
        return piece.trim().isEmpty();
    }
}
