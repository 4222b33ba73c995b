package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.marker.Markers;
import org.openrewrite.properties.tree.Properties;

/** Moves the keys of a properties file. */
final class PropertiesStep {
    private PropertiesStep() {}

    static List<String> keys(Properties.File file) {
        return file.getContent().stream()
                .filter(Properties.Entry.class::isInstance)
                .map(entry -> ((Properties.Entry) entry).getKey())
                .toList();
    }

    static Properties.File migrate(Properties.File original, Project project) {
        Properties.File file = withWholeLineBreaks(original);
        Keys keys = new Keys(project, file.getSourcePath());
        String text = file.printAll();
        String newline = Lines.ending(text);
        List<Properties.Content> content = new ArrayList<>();
        Set<Properties.Content> dropped = new HashSet<>();
        for (Properties.Content line : file.getContent()) {
            if (!(line instanceof Properties.Entry entry)) {
                content.add(line);
                continue;
            }
            Properties.Value value = entry.getValue();
            Keys.Change change = keys.change(entry.getKey(), value.getSource());
            for (String mark : change.marks()) {
                if (!text.contains(mark)) {
                    content.add(new Properties.Comment(
                            Tree.randomId(),
                            entry.getPrefix(),
                            Markers.EMPTY,
                            Properties.Comment.Delimiter.HASH_TAG,
                            mark));
                    entry = entry.withPrefix(newline);
                }
            }
            if (change.dropped()) {
                content.add(entry);
                dropped.add(entry);
            } else {
                entry = change.key().equals(entry.getKey()) ? entry : entry.withKey(change.key());
                content.add(entry.withValue(value.withText(change.value())));
            }
        }
        content = without(content, dropped);
        List<Properties.Content> additions = new ArrayList<>();
        keys.additions().forEach((key, value) -> additions.add(entry(newline, key, value)));
        content.addAll(firstDocumentEnd(content), additions);
        String start =
                file.getContent().isEmpty() ? "" : file.getContent().get(0).getPrefix();
        return file.withContent(ListUtils.map(content, (index, line) -> (Properties.Content)
                line.withPrefix(index == 0 ? start : line.getPrefix().isEmpty() ? newline : line.getPrefix())));
    }

    /** OpenRewrite takes the first half of a Windows line break for the end of a comment. This gives it to the next line. */
    private static Properties.File withWholeLineBreaks(Properties.File file) {
        List<Properties.Content> content = new ArrayList<>();
        String carried = "";
        for (Properties.Content original : file.getContent()) {
            Properties.Content line = (Properties.Content) original.withPrefix(carried + original.getPrefix());
            carried = "";
            if (line instanceof Properties.Comment comment
                    && comment.getMessage().endsWith("\r")) {
                carried = "\r";
                line = comment.withMessage(
                        comment.getMessage().substring(0, comment.getMessage().length() - 1));
            }
            content.add(line);
        }
        return file.withContent(content).withEof(carried + file.getEof());
    }

    private static List<Properties.Content> without(List<Properties.Content> lines, Set<Properties.Content> dropped) {
        Siblings<Properties.Content> kept = new Siblings<>(
                Properties.Content::getPrefix, (line, prefix) -> (Properties.Content) line.withPrefix(prefix));
        for (int i = 0; i < lines.size(); i++) {
            Properties.Content line = lines.get(i);
            if (line instanceof Properties.Comment comment) {
                kept.addComment(comment, comment.getMessage());
            } else if (!dropped.contains(line)) {
                kept.add(line);
            } else if (opensGroup(lines, i)) {
                kept.removeBelowHeading(line);
            } else {
                kept.remove(line);
            }
        }
        return kept.toList();
    }

    /** Whether a line is the first of several with one prefix, so that a comment above it speaks of them all. */
    private static boolean opensGroup(List<Properties.Content> lines, int index) {
        String group = groupOf(lines.get(index));
        boolean continues = index + 1 < lines.size()
                && groupOf(lines.get(index + 1)).equals(group)
                && lines.get(index + 1).getPrefix().lines().count() < 2;
        return continues
                && lines.subList(0, index).stream().map(PropertiesStep::groupOf).noneMatch(group::equals);
    }

    /** Returns the first part of a key after the migration, or an empty string for a comment. */
    private static String groupOf(Properties.Content line) {
        return line instanceof Properties.Entry entry
                ? Keys.withOurPrefix(entry.getKey()).replaceFirst("^(provider\\.(crud|paging|plus)|[^.]*).*", "$1")
                : "";
    }

    private static int firstDocumentEnd(List<Properties.Content> lines) {
        return (int) lines.stream()
                .takeWhile(line -> !(line instanceof Properties.Comment comment
                        && comment.getMessage().strip().equals("---")))
                .count();
    }

    private static Properties.Entry entry(String prefix, String key, String value) {
        Properties.Value text = new Properties.Value(Tree.randomId(), "", Markers.EMPTY, value);
        return new Properties.Entry(
                Tree.randomId(), prefix, Markers.EMPTY, key, "", Properties.Entry.Delimiter.EQUALS, text);
    }
}
