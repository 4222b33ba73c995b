package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.marker.Markers;
import org.openrewrite.yaml.YamlIsoVisitor;
import org.openrewrite.yaml.tree.Yaml;

/**
 * Moves the keys of a YAML file. Each top-level entry is split into the part that moves and the part that stays. Only
 * its own key changes ({@code pagehelper} becomes {@code provider.paging}), so the lines below keep their layout.
 */
final class YamlStep {
    private final Keys keys;
    private String text = "";

    YamlStep(Project project, Path file) {
        this.keys = new Keys(project, file);
    }

    /** Returns the full keys of the values in a block. */
    static List<String> keys(Yaml.Block block, String key) {
        if (!(block instanceof Yaml.Mapping mapping)) {
            return List.of(key);
        }
        return mapping.getEntries().stream()
                .flatMap(entry -> keys(entry.getValue(), join(key, entry)).stream())
                .toList();
    }

    /** Whether a setting for all profiles can be added to the file's first document. */
    static boolean takesAdditions(Yaml.Documents file) {
        if (file.getDocuments().isEmpty() || Encodings.isMisread(file)) {
            return false;
        }
        Yaml.Block first = file.getDocuments().get(0).getBlock();
        return isBlock(first)
                && !((Yaml.Mapping) first).getEntries().isEmpty()
                && keys(first, "").stream().noneMatch(key -> key.startsWith("spring.config.activate."));
    }

    Yaml.Documents migrate(Yaml.Documents file) {
        text = file.printAll();
        return file.withDocuments(ListUtils.map(file.getDocuments(), (index, document) -> {
            if (!(document.getBlock() instanceof Yaml.Mapping root)
                    || root.getEntries().isEmpty()) {
                return document;
            }
            List<Yaml.Mapping.Entry> entries = new ArrayList<>();
            for (Yaml.Mapping.Entry entry : root.getEntries()) {
                Yaml.Mapping.Entry staying = part(entry, "", false);
                Yaml.Mapping.Entry moving = part(entry, "", true);
                if (staying != null) {
                    merge(entries, staying);
                }
                if (moving != null) {
                    moving = named(moving, Keys.withOurPrefix(moving.getKey().getValue()));
                    merge(entries, staying == null ? moving : moving.withPrefix(lineOf(entry)));
                }
            }
            Yaml.Mapping.Entry first = root.getEntries().get(0);
            if (index == 0 && takesAdditions(file)) {
                keys.additions().forEach((key, value) -> add(entries, key, value, lineOf(first)));
            }
            return YamlComments.restore(document, document.withBlock(root.withEntries(entries)));
        }));
    }

    /** Returns the entry with only the values that move, or only those that stay; null if it has none. */
    private Yaml.Mapping.@Nullable Entry part(Yaml.Mapping.Entry entry, String parent, boolean moving) {
        String key = join(parent, entry);
        if (entry.getValue() instanceof Yaml.Mapping mapping
                && !mapping.getEntries().isEmpty()) {
            List<Yaml.Mapping.Entry> part = ListUtils.map(mapping.getEntries(), child -> part(child, key, moving));
            return part.isEmpty() ? null : entry.withValue(mapping.withEntries(part));
        }
        Keys.Change change = keys.change(key, entry.getValue() instanceof Yaml.Scalar scalar ? scalar.getValue() : "");
        if (change.dropped() || change.key().equals(key) == moving) {
            return null;
        }
        Set<String> marks = new LinkedHashSet<>(change.marks());
        Yaml.Block value = (Yaml.Block)
                new YamlIsoVisitor<Set<String>>() {
                    @Override
                    public Yaml.Scalar visitScalar(Yaml.Scalar scalar, Set<String> found) {
                        Keys.Change element = keys.change(key, scalar.getValue());
                        found.addAll(element.marks());
                        return scalar.withValue(element.value());
                    }
                }.visitNonNull(entry.getValue(), marks);
        Yaml.Mapping.Entry changed = entry.withValue(value);
        if (moving && !change.key().equals(Keys.withOurPrefix(key))) {
            String own = entry.getKey().getValue();
            changed = named(changed, own.substring(0, own.lastIndexOf('.') + 1) + Tables.simpleName(change.key()));
        }
        for (String mark : marks) {
            if (!text.contains(mark)) {
                changed = changed.withPrefix(
                        changed.getPrefix() + " #".substring(startsLine(changed) ? 1 : 0) + mark + lineOf(entry));
            }
        }
        return changed;
    }

    private static boolean startsLine(Yaml.Mapping.Entry entry) {
        return entry.getPrefix().isEmpty() || entry.getPrefix().contains("\n");
    }

    /** Adds a setting to the block that covers the longest part of its key, or else as a line of its own. */
    private void add(List<Yaml.Mapping.Entry> entries, String key, String value, String line) {
        for (int dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
            for (int i = 0; i < entries.size(); i++) {
                Yaml.Mapping.Entry entry = entries.get(i);
                if (entry.getKey().getValue().equals(key.substring(0, dot)) && isBlock(entry.getValue())) {
                    Yaml.Mapping block = (Yaml.Mapping) entry.getValue();
                    List<Yaml.Mapping.Entry> children = new ArrayList<>(block.getEntries());
                    add(children, key.substring(dot + 1), value, lineOf(children.get(0)));
                    entries.set(i, entry.withValue(block.withEntries(children)));
                    return;
                }
            }
        }
        entries.add(entry(line, key, value));
    }

    /** Adds an entry. YAML forbids a key twice, so two blocks under one key become one. */
    private void merge(List<Yaml.Mapping.Entry> entries, Yaml.Mapping.Entry entry) {
        for (int i = 0; i < entries.size(); i++) {
            Yaml.Mapping.Entry other = entries.get(i);
            if (other.getKey().getValue().equals(entry.getKey().getValue())
                    && isBlock(other.getValue())
                    && isBlock(entry.getValue())) {
                Yaml.Mapping block = (Yaml.Mapping) other.getValue();
                List<Yaml.Mapping.Entry> children = new ArrayList<>(block.getEntries());
                List<Yaml.Mapping.Entry> added = ((Yaml.Mapping) entry.getValue()).getEntries();
                String from = lineOf(added.get(0));
                String to = lineOf(children.get(0));
                added.forEach(child -> merge(children, indented(child, from, to)));
                entries.set(i, other.withValue(block.withEntries(children)));
                return;
            }
        }
        entries.add(entry);
    }

    private static Yaml.Mapping.Entry indented(Yaml.Mapping.Entry entry, String from, String to) {
        return (Yaml.Mapping.Entry)
                new YamlIsoVisitor<Integer>() {
                    @Override
                    public Yaml preVisit(Yaml tree, Integer unused) {
                        Yaml moved = tree instanceof Yaml.Scalar scalar
                                ? scalar.withValue(scalar.getValue().replace(from, to))
                                : tree;
                        return moved.getPrefix().contains(from)
                                ? moved.withPrefix(moved.getPrefix().replace(from, to))
                                : moved;
                    }
                }.visitNonNull(entry, 0);
    }

    private static boolean isBlock(Yaml.Block value) {
        return value instanceof Yaml.Mapping mapping && mapping.getOpeningBracePrefix() == null;
    }

    /** The line break and indent that put something at the level of an entry. */
    private String lineOf(Yaml.Mapping.Entry entry) {
        return Lines.ending(text) + Lines.indent(entry.getPrefix());
    }

    private static Yaml.Mapping.Entry named(Yaml.Mapping.Entry entry, String key) {
        return entry.getKey() instanceof Yaml.Scalar scalar ? entry.withKey(scalar.withValue(key)) : entry;
    }

    private static Yaml.Mapping.Entry entry(String prefix, String key, String value) {
        return new Yaml.Mapping.Entry(Tree.randomId(), prefix, Markers.EMPTY, scalar("", key), "", scalar(" ", value));
    }

    private static Yaml.Scalar scalar(String prefix, String value) {
        return new Yaml.Scalar(Tree.randomId(), prefix, Markers.EMPTY, Yaml.Scalar.Style.PLAIN, null, null, value);
    }

    private static String join(String parent, Yaml.Mapping.Entry entry) {
        return (parent.isEmpty() ? "" : parent + ".") + entry.getKey().getValue();
    }
}
