package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a list in which comments are elements like any other, as in XML and properties files, and leaves out the
 * comments that describe a removed element.
 */
final class Siblings<T> {
    private final Function<T, String> prefix;
    private final BiFunction<T, String, T> withPrefix;
    private final List<T> kept = new ArrayList<>();
    private final List<Gap.Note<T>> comments = new ArrayList<>();
    /** What is left of the gaps before the elements that were removed since the last one that stayed. */
    private @Nullable Gap<T> removed;

    Siblings(Function<T, String> prefix, BiFunction<T, String, T> withPrefix) {
        this.prefix = prefix;
        this.withPrefix = withPrefix;
    }

    void addComment(T comment, String text) {
        comments.add(new Gap.Note<>(prefix.apply(comment), comment, text));
    }

    void add(T element) {
        Gap<T> gap = takeGap(prefix.apply(element));
        keepComments(gap);
        kept.add(withPrefix.apply(element, gap.end()));
    }

    void remove(T element) {
        removed = takeGap(prefix.apply(element)).withoutDescription();
    }

    /** Removes an element whose comment is the heading of the lines after it too, and so stays. */
    void removeBelowHeading(T element) {
        removed = takeGap(prefix.apply(element));
    }

    List<T> toList() {
        keepComments(takeGap("\n"));
        return kept;
    }

    private Gap<T> takeGap(String end) {
        Gap<T> gap = new Gap<>(List.copyOf(comments), end);
        Gap<T> joined = removed == null ? gap : removed.followedBy(gap);
        comments.clear();
        removed = null;
        return joined;
    }

    private void keepComments(Gap<T> gap) {
        gap.notes().forEach(note -> kept.add(withPrefix.apply(note.comment(), note.space())));
    }
}
