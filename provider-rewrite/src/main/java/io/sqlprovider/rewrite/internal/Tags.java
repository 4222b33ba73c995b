package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.marker.Markers;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Edits of XML elements that keep the layout around them. */
final class Tags {
    private Tags() {}

    static String value(Xml.Tag tag, String child) {
        return tag.getChildValue(child).orElse("").strip();
    }

    static String attribute(Xml.Tag tag, String name) {
        return tag.getAttributes().stream()
                .filter(attribute -> attribute.getKeyAsString().equals(name))
                .map(Xml.Attribute::getValueAsString)
                .findFirst()
                .orElse("");
    }

    /** Replaces each child element with what the function returns, and removes it and its comments if that is null. */
    static Xml.Tag mapChildren(Xml.Tag tag, Function<Xml.Tag, Xml.@Nullable Tag> change) {
        return flatMapChildren(
                tag, child -> Stream.ofNullable(change.apply(child)).toList());
    }

    /** Replaces each child element with the elements that the function returns. */
    static Xml.Tag flatMapChildren(Xml.Tag tag, Function<Xml.Tag, List<Xml.Tag>> change) {
        if (tag.getContent() == null) {
            return tag;
        }
        Siblings<Content> content =
                new Siblings<>(Content::getPrefix, (child, prefix) -> (Content) child.withPrefix(prefix));
        for (Content child : tag.getContent()) {
            List<? extends Content> changed = child instanceof Xml.Tag element ? change.apply(element) : List.of(child);
            if (child instanceof Xml.Comment comment) {
                content.addComment(comment, comment.getText());
            } else if (changed.isEmpty()) {
                content.remove(child);
            } else {
                changed.forEach(content::add);
            }
        }
        return tag.withContent(content.toList());
    }

    /** Puts a comment before each child element for each of its marks, unless the comment is among the children. */
    static Xml.Tag markChildren(Xml.Tag tag, Function<Xml.Tag, Collection<String>> marks) {
        if (tag.getContent() == null) {
            return tag;
        }
        Set<String> present = new HashSet<>();
        List<Content> content = new ArrayList<>();
        for (Content child : tag.getContent()) {
            if (child instanceof Xml.Comment comment) {
                present.add(comment.getText());
            } else if (child instanceof Xml.Tag element) {
                for (String mark : marks.apply(element)) {
                    if (present.add(mark + " ")) {
                        content.add(new Xml.Comment(Tree.randomId(), element.getPrefix(), Markers.EMPTY, mark + " "));
                    }
                }
            }
            content.add(child);
        }
        return tag.withContent(content);
    }

    /**
     * Adds a child after the last element that fits, and after the comment at the end of that element's line.
     *
     * @param beforeEndTag the white space that the parent's end tag gets if the parent was empty
     */
    static Xml.Tag insertAfter(Xml.Tag parent, Predicate<Xml.Tag> fits, Xml.Tag child, String beforeEndTag) {
        List<Content> content = parent.getContent() == null ? new ArrayList<>() : new ArrayList<>(parent.getContent());
        int position = content.size();
        while (position > 0 && !(content.get(position - 1) instanceof Xml.Tag tag && fits.test(tag))) {
            position--;
        }
        if (position < content.size() && endsLine(content.get(position))) {
            position++;
        }
        content.add(position, child);
        Xml.Tag filled = parent.withContent(content);
        return content.size() > 1
                ? filled
                : filled.withClosing(Objects.requireNonNull(filled.getClosing()).withPrefix(beforeEndTag));
    }

    /** Whether something is a comment that stands behind other text on its line. */
    private static boolean endsLine(Content content) {
        return content instanceof Xml.Comment && !content.getPrefix().contains("\n");
    }

    static Xml.Tag element(String prefix, String name, String value) {
        return Xml.Tag.build("<" + name + ">" + value + "</" + name + ">").withPrefix(prefix);
    }
}
