package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The white space and comments between two lines of code, in any language. It decides which comments go with a line that
 * is removed: those right above it, and the one at its end.
 *
 * @param <C> the type of a comment in the language's tree
 * @param end the white space after the last comment
 */
record Gap<C>(List<Note<C>> notes, String end) {
    /** A comment, with the white space before it and its text without delimiters. */
    record Note<C>(String space, C comment, String text) {}

    /** A licence, code that was commented out, or the line that separates the documents in a properties file. */
    private static final Pattern NO_DESCRIPTION = Pattern.compile(
            "(?i)licen[cs]e|copyright|^\\s*(<\\w|---\\s*$|[\\w.\\[\\]-]+\\s*=|[\\w.-]+:(\\s+\\S+)?\\s*$)|;\\s*$");

    /** Returns the gap that is left when the line between this gap and the next is removed. */
    Gap<C> across(Gap<C> next) {
        return withoutDescription().followedBy(next);
    }

    /** Returns this gap without the comments that stand right above the line after it. */
    Gap<C> withoutDescription() {
        int count = notes.size();
        String space = end;
        while (count > 0 && lineBreaks(space) < 2 && describesNextLine(count - 1)) {
            space = notes.get(--count).space();
        }
        return new Gap<>(notes.subList(0, count), space);
    }

    private boolean describesNextLine(int index) {
        Note<C> note = notes.get(index);
        boolean opensFile = index == 0 && note.space().isEmpty();
        return (opensFile || lineBreaks(note.space()) > 0)
                && !NO_DESCRIPTION.matcher(note.text()).find();
    }

    /** As {@link #across}, but the comments above the removed line stay. So does a blank line on either side. */
    Gap<C> followedBy(Gap<C> next) {
        List<Note<C>> after = next.notes.stream()
                .dropWhile(note -> lineBreaks(note.space()) == 0)
                .toList();
        List<Note<C>> all = new ArrayList<>(notes);
        if (after.isEmpty()) {
            return new Gap<>(all, joined(next.end));
        }
        Note<C> first = after.get(0);
        all.add(new Note<>(joined(first.space()), first.comment(), first.text()));
        all.addAll(after.subList(1, after.size()));
        return new Gap<>(all, next.end);
    }

    /** Returns this gap with the white space that stood before the end of its block, so that no blank line is left. */
    Gap<C> closing(String space) {
        return lineBreaks(space) > 0 ? new Gap<>(notes, space) : this;
    }

    private String joined(String next) {
        if ((notes.isEmpty() && end.isEmpty()) || (lineBreaks(next) == 0 && lineBreaks(end) > 0)) {
            return end;
        }
        return lineBreaks(end) > lineBreaks(next)
                ? end.substring(0, end.lastIndexOf('\n') + 1) + Lines.indent(next)
                : next;
    }

    private static long lineBreaks(String space) {
        return space.chars().filter(character -> character == '\n').count();
    }
}
