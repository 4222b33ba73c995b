package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.yaml.YamlIsoVisitor;
import org.openrewrite.yaml.tree.Yaml;

/**
 * Keeps comments with their lines when entries are removed. OpenRewrite stores the comment at the end of a line in the
 * prefix of the next entry.
 */
final class YamlComments {
    private static final Pattern COMMENT = Pattern.compile("#+(.*)");

    private YamlComments() {}

    static Yaml.Document restore(Yaml.Document before, Yaml.Document after) {
        List<Yaml.Mapping.Entry> originals = entries(before);
        Set<Yaml.Mapping.Entry> kept = new HashSet<>(entries(after));
        Map<Yaml.Mapping.Entry, String> inherited = new HashMap<>();
        String pending = null;
        for (Yaml.Mapping.Entry entry : originals) {
            if (!kept.contains(entry) && pending == null) {
                // The head of the file is restored last, when it is known which entry comes first.
                pending = entry.equals(originals.get(0)) ? "" : entry.getPrefix();
            } else if (kept.contains(entry) && pending != null) {
                inherited.put(entry, pending);
                pending = null;
            }
        }
        Yaml.Document result = (Yaml.Document)
                new YamlIsoVisitor<Integer>() {
                    @Override
                    public Yaml.Mapping.Entry visitMappingEntry(Yaml.Mapping.Entry entry, Integer unused) {
                        String removed = inherited.get(entry);
                        return super.visitMappingEntry(
                                removed == null ? entry : entry.withPrefix(across(removed, entry.getPrefix())), unused);
                    }
                }.visitNonNull(after, 0);
        if (pending != null) {
            result = result.withEnd(
                    result.getEnd().withPrefix(across(pending, result.getEnd().getPrefix())));
        }
        return kept.contains(originals.get(0))
                ? result
                : withHead(result, originals.get(0).getPrefix());
    }

    private static Yaml.Document withHead(Yaml.Document document, String head) {
        Yaml.Mapping root = (Yaml.Mapping) document.getBlock();
        String kept = text(gap(head).withoutDescription());
        // Unless "---" stands between them, the comments above the first entry are the document's.
        Yaml.Document undescribed = document.isExplicit() || !head.isEmpty()
                ? document
                : document.withPrefix(text(gap(document.getPrefix()).withoutDescription()));
        return undescribed.withBlock(root.withEntries(ListUtils.map(
                root.getEntries(),
                (index, entry) -> index > 0
                        ? entry
                        : entry.withPrefix(kept + entry.getPrefix().replaceFirst("^.*\\s*", "")))));
    }

    /** Returns what is left of the prefixes of a removed entry and of what follows it. */
    private static String across(String removed, String prefix) {
        return removed.contains("\n") && prefix.contains("\n")
                ? text(gap(removed).across(gap(prefix)))
                : prefix;
    }

    private static Gap<String> gap(String prefix) {
        List<Gap.Note<String>> notes = new ArrayList<>();
        int end = 0;
        for (MatchResult comment : COMMENT.matcher(prefix).results().toList()) {
            notes.add(new Gap.Note<>(prefix.substring(end, comment.start()), comment.group(), comment.group(1)));
            end = comment.end();
        }
        return new Gap<>(notes, prefix.substring(end));
    }

    private static String text(Gap<String> gap) {
        return gap.notes().stream().map(note -> note.space() + note.comment()).collect(Collectors.joining())
                + gap.end();
    }

    private static List<Yaml.Mapping.Entry> entries(Yaml.Document document) {
        return new YamlIsoVisitor<List<Yaml.Mapping.Entry>>() {
            @Override
            public Yaml.Mapping.Entry visitMappingEntry(Yaml.Mapping.Entry entry, List<Yaml.Mapping.Entry> found) {
                found.add(entry);
                return super.visitMappingEntry(entry, found);
            }
        }.reduce(document, new ArrayList<>());
    }
}
