package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place where a script names a library: {@code "group:artifact:version"}, the same as named or positional arguments,
 * or an entry of a version catalog.
 *
 * @param version as it is written, such as {@code 3.5.19} or {@code $mybatisVersion}; empty if there is none
 * @param catalog null unless the library is a catalog's
 * @param spelling writes one of our artifacts, with a version in the same form or an empty one, in this notation
 */
record GradleNotation(
        int start,
        int end,
        String group,
        String artifact,
        String version,
        @Nullable GradleCatalog catalog,
        BinaryOperator<String> spelling) {

    private static final String GROUP = "(?<quote>[\"'])(?<group>[\\w.-]+)";
    private static final String STRING_CONTENT = "(?:\\$\\{[^}\n]*}|[^\"'\n])*+";
    private static final String EXPRESSION =
            "[\\w.]++(?:\\([^()\n]*\\)|\\[[^]\n]*]|\\.\\w+|\\.(?=\")\"[^\"]*\"|!!| as String)*+";
    private static final String VALUE = "(?<version>[\"']" + STRING_CONTENT + "[\"']|" + EXPRESSION + ")";
    private static final Pattern STRING =
            Pattern.compile(GROUP + ":(?<artifact>[\\w.-]+)(?::\\k<quote>\\s*\\+\\s*(?<joined>" + EXPRESSION
                    + ")|(?::(?<version>" + STRING_CONTENT + "))?\\k<quote>)");
    private static final Pattern NAMED = Pattern.compile("\\bgroup(?<is>\\s*[:=]\\s*)" + GROUP
            + "[\"']\\s*,\\s*name\\s*[:=]\\s*[\"'](?<artifact>[\\w.-]+)[\"'](?:\\s*,\\s*version\\s*[:=]\\s*" + VALUE
            + ")?");
    private static final Pattern POSITIONAL = Pattern.compile(GROUP + "[\"']\\s*,\\s*[\"'](?<artifact>[\\w.-]+)[\"']"
            + "(?:\\s*,\\s*" + VALUE + "|(?<builder>\\)\\s*\\.(?:version|versionRef|withoutVersion)\\([^()]*\\)))?");

    /** Returns the libraries that a script depends on, in the order of the text. */
    static List<GradleNotation> in(GradleText script, List<GradleCatalog> catalogs) {
        List<GradleNotation> found = writtenOut(script);
        catalogs.forEach(catalog -> found.addAll(catalog.usesIn(script)));
        found.removeIf(notation -> isLeftAlone(script, notation.start));
        found.sort(Comparator.comparingInt(GradleNotation::start));
        return found;
    }

    private static List<GradleNotation> writtenOut(GradleText script) {
        List<GradleNotation> found = new ArrayList<>();
        Map<Pattern, Function<Matcher, GradleNotation>> readers = Map.of(
                STRING, GradleNotation::string, NAMED, GradleNotation::named, POSITIONAL, GradleNotation::positional);
        readers.forEach((form, reader) -> {
            Matcher match = form.matcher(script.code());
            // Matches may overlap: in library("key", "group", "artifact"), the first two arguments are one too.
            for (int from = 0; match.find(from); from = match.start() + 1) {
                found.add(reader.apply(match));
            }
        });
        return found;
    }

    /** Whether a position is in an exclusion, or in a library of the build itself, such as a code generator's. */
    static boolean isLeftAlone(GradleText script, int at) {
        return script.code()
                .substring(script.lineStart(at), at)
                .matches(".*\\bexclude\\b[^)};]*|\\s*\"?(classpath|\\w*[gG]enerator)\"?[\\s(]+");
    }

    private static GradleNotation string(Matcher match) {
        String quote = match.group("quote");
        String joined = match.group("joined");
        return of(match, joined != null ? joined : match.group("version"), (artifact, version) -> {
            String name = quote + Tables.GROUP + ":" + artifact;
            if (version.isEmpty()) {
                return name + quote;
            }
            return joined != null && !version.equals(Tables.VERSION)
                    ? name + ":" + quote + " + " + version
                    : name + ":" + version + quote;
        });
    }

    private static GradleNotation named(Matcher match) {
        String quote = match.group("quote");
        String is = match.group("is");
        return of(
                match,
                match.group("version"),
                (artifact, version) -> "group" + is + quote + Tables.GROUP + quote + ", name" + is + quote + artifact
                        + quote + (version.isEmpty() ? "" : ", version" + is + argument(version, quote)));
    }

    /** A catalog in a settings script gives the version in a call of its own: {@code library(...).version("1")}. */
    private static GradleNotation positional(Matcher match) {
        String quote = match.group("quote");
        boolean builder = match.group("builder") != null;
        return of(match, match.group("version"), (artifact, version) -> {
            String name = quote + Tables.GROUP + quote + ", " + quote + artifact + quote;
            if (builder) {
                return name + ").version(" + argument(Tables.VERSION, quote) + ")";
            }
            return version.isEmpty() ? name : name + ", " + argument(version, quote);
        });
    }

    private static String argument(String version, String quote) {
        return version.equals(Tables.VERSION) ? quote + version + quote : version;
    }

    private static GradleNotation of(Matcher match, @Nullable String version, BinaryOperator<String> spelling) {
        return new GradleNotation(
                match.start(),
                match.end(),
                match.group("group"),
                match.group("artifact"),
                version == null ? "" : version,
                null,
                spelling);
    }

    @Nullable
    Outcome outcome() {
        return Tables.ofArtifact(group, artifact);
    }

    boolean becomes(Outcome.Kind kind) {
        Outcome outcome = outcome();
        return outcome != null && outcome.is(kind);
    }

    /** Whether it is replaced or removed. */
    boolean goes() {
        return becomes(Outcome.Kind.RENAME) || becomes(Outcome.Kind.DROP);
    }

    /** Those of our artifacts that take its place. */
    List<String> replacements() {
        Outcome outcome = outcome();
        return outcome != null && outcome.is(Outcome.Kind.RENAME) ? outcome.artifacts() : List.of();
    }

    /** Whether it is one string in Groovy, where a list of such strings serves as well, unless a closure follows. */
    boolean fitsAList(GradleText script) {
        return !script.isKotlin()
                && STRING.matcher(script.code()).region(start, end).matches()
                && !script.codeLine(start).matches(".*\\blibrary\\b.*")
                && !script.code().substring(end, script.lineEnd(end)).contains("{");
    }

    boolean isOurs() {
        return group.equals(Tables.GROUP);
    }

    String coordinates() {
        return group + ":" + artifact;
    }
}
