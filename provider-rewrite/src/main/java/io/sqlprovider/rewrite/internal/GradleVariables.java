package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The variables that hold nothing but versions of peers that go, whether in {@code gradle.properties}, in {@code ext} or
 * in a script. They become one variable with our version. A variable with any other use stays as it is.
 */
final class GradleVariables {
    private static final String OURS = "sqlProviderVersion";

    /** Matches {@code $name}, {@code ${rootProject.name}}, {@code property("name")} and the like. */
    private static final Pattern REFERENCE = Pattern.compile("\"?\\$?\\{?(?:[A-Za-z]\\w*\\.)*"
            + "(?:\\w+[(\\[][\"'](?<key>[\\w.-]+)[\"'][)\\]](?:\\.get\\(\\))?|(?<name>[A-Za-z]\\w*))}?\"?");

    private final Set<String> retired = new HashSet<>();

    /** @param files every file but the catalogs, with the libraries that it names */
    GradleVariables(Map<GradleText, List<GradleNotation>> files) {
        files.values().stream()
                .flatMap(List::stream)
                .filter(GradleNotation::goes)
                .map(notation -> reference(notation.version()))
                .forEach(reference -> {
                    if (reference != null) {
                        retired.add(reference.group(nameGroup(reference)));
                    }
                });
        // That one is the project's own version, which Gradle reads although no script does.
        retired.remove("version");
        retired.removeIf(name -> files.keySet().stream()
                        .allMatch(file -> definitions(file, name).isEmpty())
                || files.entrySet().stream().anyMatch(file -> hasOtherUse(file.getKey(), file.getValue(), name)));
    }

    private static @Nullable Matcher reference(String version) {
        Matcher reference = REFERENCE.matcher(version);
        return reference.matches() ? reference : null;
    }

    private static String nameGroup(Matcher reference) {
        return reference.group("key") != null ? "key" : "name";
    }

    /** The groups of a result are what comes before the name, the name, and the value unless it is delegated. */
    private static List<MatchResult> definitions(GradleText file, String name) {
        String script = "((?:(?:def|val|var|String|const val) +|(?:\\w+\\.)*(?:set\\([\"']|(?:ext|extra)\\[[\"'])?))("
                + Pattern.quote(name) + ")(?:: *String)?(?:(?:[\"']]? *[=,] *| *= *| +by +extra\\()"
                + "[\"']([\\w.+-]+)[\"']\\)?| +by +(?:project|settings|(?:\\w+\\.)?extra));?";
        String property = "()(" + Pattern.quote(name) + ")[ \t]*[=:][ \t]*(\\S+)";
        return Pattern.compile("(?m)^[ \t]*" + (file.isScript() ? script : property) + "[ \t]*$")
                .matcher(file.code())
                .results()
                .toList();
    }

    private static boolean hasOtherUse(GradleText file, List<GradleNotation> notations, String name) {
        List<MatchResult> definitions = definitions(file, name);
        return Pattern.compile("(?<![\\w-])" + Pattern.quote(name) + "(?![\\w-])")
                .matcher(file.code())
                .results()
                .map(MatchResult::start)
                .anyMatch(at -> definitions.stream().noneMatch(definition -> definition.start(2) == at)
                        && notations.stream().noneMatch(each -> each.goes() && each.start() <= at && at < each.end()));
    }

    /** Returns our version in place of a peer's: by our variable if the peer's is retired, and else as a number. */
    String ourVersionFor(String version) {
        Matcher reference = reference(version);
        if (reference == null || !retired.contains(reference.group(nameGroup(reference)))) {
            return Tables.VERSION;
        }
        String group = nameGroup(reference);
        return version.substring(0, reference.start(group)) + OURS + version.substring(reference.end(group));
    }

    /** Of the definitions of one kind in one block, the first becomes ours and the others go. */
    void migrate(GradleText file, GradleEdits edits) {
        Set<String> defined = new HashSet<>();
        definitions(file, OURS).forEach(definition -> defined.add(scope(file, definition)));
        List<MatchResult> definitions = new ArrayList<>();
        retired.forEach(name -> definitions.addAll(definitions(file, name)));
        definitions.sort(Comparator.comparingInt(MatchResult::start));
        for (MatchResult definition : definitions) {
            if (!defined.add(scope(file, definition))) {
                edits.removeLines(definition.start(2), definition.end(2));
                continue;
            }
            edits.replace(definition.start(2), definition.end(2), OURS);
            if (definition.group(3) != null) {
                edits.replace(definition.start(3), definition.end(3), Tables.VERSION);
            }
        }
    }

    private static String scope(GradleText file, MatchResult definition) {
        String kind = definition.group(1).replaceAll("^(def|val|var|String) +", "local");
        return file.blockAround(definition.start()) + " " + kind;
    }
}
