package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A version catalog. The peers' entries give way to entries of ours, and its bundles and the scripts follow. */
final class GradleCatalog {
    private static final String VERSION_KEY = "sqlProvider";
    private static final Pattern SECTION = Pattern.compile("(?m)^[ \t]*\\[(\\w+)]");
    private static final Pattern ENTRY = Pattern.compile("(?m)^[ \t]*([\"']?([\\w.-]+)[\"']?[ \t]*=[ \t]*"
            + "(\\{(?:[^{}]++|\\{[^{}]*})*+}|\\[[^]]*]|\"[^\"\n]*\"|'[^'\n]*'))");
    private static final Pattern COORDINATES = Pattern.compile("[\"']([\\w.-]+):([\\w.-]+)");
    private static final Pattern DOTTED_FIELD = Pattern.compile(".*\\.(module|group|name|version(\\.\\w+)?)");
    private static final Pattern QUOTED = Pattern.compile("[\"']([^\"']*)[\"']");

    private final GradleText file;
    private final Set<String> names;
    private final List<Library> libraries = new ArrayList<>();

    private record Entry(int start, int end, String key, String value) {}

    private record Library(Entry entry, String group, String artifact) {
        @Nullable
        Outcome outcome() {
            return Tables.ofArtifact(group, artifact);
        }

        boolean goes() {
            Outcome outcome = outcome();
            return outcome != null && (outcome.is(Outcome.Kind.RENAME) || outcome.is(Outcome.Kind.DROP));
        }

        List<String> replacements() {
            Outcome outcome = outcome();
            return outcome != null && outcome.is(Outcome.Kind.RENAME) ? outcome.artifacts() : List.of();
        }
    }

    /** @param declaredNames the names that settings scripts give to catalogs */
    GradleCatalog(GradleText file, Set<String> declaredNames) {
        this.file = file;
        this.names = new HashSet<>(declaredNames);
        names.add(String.valueOf(file.path().getFileName()).replaceFirst("\\..*", ""));
        for (Entry entry : entries("libraries")) {
            if (DOTTED_FIELD.matcher(entry.key).matches()) {
                continue;
            }
            Matcher whole = COORDINATES.matcher(entry.value);
            libraries.add(
                    whole.find()
                            ? new Library(entry, whole.group(1), whole.group(2))
                            : new Library(entry, field(entry, "group"), field(entry, "name")));
        }
    }

    GradleText file() {
        return file;
    }

    /** Whether a position lies in the entry of a library. One that is spread over dotted keys is not read. */
    boolean reads(int position) {
        return libraries.stream().anyMatch(library -> library.entry.start <= position && position < library.entry.end);
    }

    private List<Entry> entries(String section) {
        List<Entry> entries = new ArrayList<>();
        List<MatchResult> heads = SECTION.matcher(file.code()).results().toList();
        for (int i = 0; i < heads.size(); i++) {
            if (heads.get(i).group(1).equals(section)) {
                int end = i + 1 < heads.size()
                        ? heads.get(i + 1).start()
                        : file.code().length();
                ENTRY.matcher(file.code())
                        .region(heads.get(i).end(), end)
                        .results()
                        .forEach(found ->
                                entries.add(new Entry(found.start(1), found.end(), found.group(2), found.group(3))));
            }
        }
        return entries;
    }

    private static String field(Entry entry, String name) {
        Matcher field = Pattern.compile("\\b" + name + "\\s*=\\s*" + QUOTED).matcher(entry.value);
        return field.find() ? field.group(1) : "";
    }

    /** Gradle takes dashes, underscores and dots in a key for the same. */
    private static String accessor(String key) {
        return key.replaceAll("[-_]", ".");
    }

    /** Returns a key such as {@code sqlProvider-springBootStarter}. None of them is the group of another. */
    private String keyOf(String artifact) {
        String camelCase = Pattern.compile("-(.)")
                .matcher(artifact.substring("provider-".length()))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        return libraries.stream()
                .filter(library -> library.group.equals(Tables.GROUP) && library.artifact.equals(artifact))
                .map(library -> library.entry.key)
                .findFirst()
                .orElse(VERSION_KEY + "-" + camelCase);
    }

    private String prefix() {
        return "\\b((?:" + String.join("|", names) + ")\\.)";
    }

    /** Returns the places where a script names one of the libraries, as {@code libs.a.b} or by {@code findLibrary}. */
    List<GradleNotation> usesIn(GradleText script) {
        List<GradleNotation> uses = new ArrayList<>();
        for (Library library : libraries) {
            String key = accessor(library.entry.key);
            String byAccessor = prefix() + Pattern.quote(key) + "(?:\\.asProvider\\(\\)|\\b(?!\\.(?!get\\()\\w))";
            String byName = "\\b(findLibrary\\(\\s*[\"'])" + key.replace(".", "[-_.]") + "(?=[\"'])";
            for (String form : List.of(byAccessor, byName)) {
                Pattern.compile(form)
                        .matcher(script.code())
                        .results()
                        .forEach(use -> uses.add(new GradleNotation(
                                use.start(),
                                use.end(),
                                library.group,
                                library.artifact,
                                "",
                                this,
                                (artifact, version) -> use.group(1) + accessor(keyOf(artifact)))));
            }
        }
        return uses;
    }

    /** Returns the libraries in the bundles that a script uses. */
    Stream<Builds.Dependency> bundledIn(GradleText script) {
        return entries("bundles").stream()
                .filter(bundle -> mentions(script, "bundles", "findBundle", bundle.key))
                .flatMap(bundle -> QUOTED.matcher(bundle.value).results())
                .flatMap(member -> libraries.stream().filter(named(member.group(1))))
                .map(library -> new Builds.Dependency(library.group, library.artifact));
    }

    private static Predicate<Library> named(String key) {
        return library -> accessor(library.entry.key).equals(accessor(key));
    }

    private boolean mentions(GradleText script, String section, String finder, String key) {
        String name = accessor(key).replace(".", "[-_.]");
        return Pattern.compile(prefix() + section + "\\." + name + "\\b|" + finder + "\\(\\s*[\"']" + name + "[\"']")
                .matcher(script.code())
                .find();
    }

    /** Marks the libraries that have an outcome of the given kind. */
    void mark(GradleEdits edits, Outcome.Kind kind) {
        for (Library library : libraries) {
            Outcome outcome = library.outcome();
            if (outcome != null && outcome.is(kind)) {
                edits.mark(library.entry.start, GradleBuild.markOf(outcome, library.artifact));
            }
        }
    }

    /** @param added those of our artifacts that scripts are given through this catalog, beside the replacements */
    void migrate(GradleEdits edits, List<GradleText> scripts, Collection<String> added) {
        String version = migrateVersions(edits, scripts);
        Set<String> present = libraries.stream()
                .filter(library -> library.group.equals(Tables.GROUP))
                .map(Library::artifact)
                .collect(Collectors.toCollection(HashSet::new));
        List<Library> changed = libraries.stream()
                .filter(library -> library.goes() || library.group.equals(Tables.GROUP))
                .toList();
        for (int i = 0; i < changed.size(); i++) {
            Library library = changed.get(i);
            Entry entry = library.entry;
            List<String> lines = new ArrayList<>();
            if (!library.goes()) {
                lines.add(file.text().substring(entry.start, entry.end));
            }
            List<String> artifacts = new ArrayList<>(library.replacements());
            if (i == changed.size() - 1) {
                artifacts.addAll(added);
            }
            artifacts.stream()
                    .filter(present::add)
                    .forEach(artifact -> lines.add(keyOf(artifact) + " = { module = \"" + Tables.GROUP + ":" + artifact
                            + "\", " + version + " }"));
            if (lines.isEmpty()) {
                edits.removeLines(entry.start, entry.end);
            } else {
                edits.replace(entry.start, entry.end, String.join("\n" + file.indent(entry.start), lines));
            }
        }
        entries("bundles").forEach(bundle -> migrateBundle(edits, bundle));
    }

    /** The versions that only peers have become one of ours. Returns how a new entry gives its version. */
    private String migrateVersions(GradleEdits edits, List<GradleText> scripts) {
        List<Entry> versions = entries("versions");
        boolean defined = versions.stream().anyMatch(version -> version.key.equals(VERSION_KEY));
        for (Entry version : versions) {
            Predicate<Entry> refers = entry -> accessor(field(entry, "ref")).equals(accessor(version.key));
            List<Library> users = libraries.stream()
                    .filter(library -> refers.test(library.entry))
                    .toList();
            if (users.isEmpty()
                    || !users.stream().allMatch(Library::goes)
                    || entries("plugins").stream().anyMatch(refers)
                    || scripts.stream().anyMatch(script -> mentions(script, "versions", "findVersion", version.key))) {
                continue;
            }
            if (defined) {
                edits.removeLines(version.start, version.end);
            } else {
                edits.replace(version.start, version.end, VERSION_KEY + " = \"" + Tables.VERSION + "\"");
            }
            defined = true;
        }
        return defined ? "version.ref = \"" + VERSION_KEY + "\"" : "version = \"" + Tables.VERSION + "\"";
    }

    private void migrateBundle(GradleEdits edits, Entry bundle) {
        List<String> before = QUOTED.matcher(bundle.value)
                .results()
                .map(member -> member.group(1))
                .toList();
        Set<String> after = new LinkedHashSet<>();
        for (String member : before) {
            libraries.stream()
                    .filter(named(member).and(Library::goes))
                    .findFirst()
                    .ifPresentOrElse(
                            peer -> peer.replacements().forEach(artifact -> after.add(keyOf(artifact))),
                            () -> after.add(member));
        }
        if (!after.containsAll(before)) {
            String indent = file.indent(bundle.start);
            String between = bundle.value.contains("\n") ? "\n" + indent + "    " : "";
            String members = after.stream()
                    .map(member -> between + "\"" + member + "\"")
                    .collect(Collectors.joining(between.isEmpty() ? ", " : ","));
            edits.replace(
                    bundle.end - bundle.value.length(),
                    bundle.end,
                    "[" + members + (between.isEmpty() ? "" : "\n" + indent) + "]");
        }
    }
}
