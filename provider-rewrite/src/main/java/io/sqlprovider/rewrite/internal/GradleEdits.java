package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Changes to one Gradle file. All positions are those of the unchanged text. */
final class GradleEdits {
    private static final Pattern PEER = Pattern.compile("(?i)batis|pagehelper|mapper");

    private final GradleText file;
    private final List<Edit> edits = new ArrayList<>();

    private record Edit(int start, int end, String text) {}

    GradleEdits(GradleText file) {
        this.file = file;
    }

    /** @param text its line breaks become those of the file */
    void replace(int start, int end, String text) {
        Edit edit = new Edit(start, end, text.replaceAll("\r?\n", Lines.ending(file.text())));
        if (!edits.contains(edit)) {
            edits.add(edit);
        }
    }

    /** Adds a line, with the same indentation as the line at {@code like}, after the line at {@code after}. */
    void addLine(int like, int after, String line) {
        replace(file.lineEnd(after), file.lineEnd(after), "\n" + file.indent(like) + line);
    }

    /** Removes whole lines, and the comment above them unless it also heads the lines that follow. */
    void removeLines(int start, int end) {
        int first = file.lineStart(start);
        int next = file.nextLine(end);
        int comment = commentAbove(first);
        boolean headsMore = !file.codeLine(next).matches("\\s*[}\\]]?\\s*")
                && !PEER.matcher(file.text().substring(comment, first)).find();
        replace(headsMore ? first : comment, next, "");
    }

    /** Puts a comment above the line at a position, unless an earlier run has. */
    void mark(int at, String mark) {
        int line = file.lineStart(at);
        if (!file.text().substring(commentAbove(line), endOfComment(line)).contains(mark)) {
            replace(line, line, file.indent(at) + file.commentStart() + mark + "\n");
        }
    }

    private int endOfComment(int line) {
        int end = line;
        while (isComment(end)) {
            end = file.nextLine(end);
        }
        return end;
    }

    private boolean isComment(int line) {
        return file.text()
                .startsWith(file.commentStart(), line + file.indent(line).length());
    }

    private int commentAbove(int line) {
        int start = line;
        while (start > 0 && isComment(file.lineStart(start - 1))) {
            start = file.lineStart(start - 1);
        }
        return start;
    }

    /** Returns the changed text. A change inside a part that is removed or replaced has no effect. */
    String result() {
        StringBuilder result = new StringBuilder();
        int done = 0;
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        for (Edit edit : edits) {
            if (edit.start >= done) {
                result.append(file.text(), done, edit.start).append(edit.text);
                done = edit.end;
            }
        }
        return result.append(file.text().substring(done)).toString();
    }
}
