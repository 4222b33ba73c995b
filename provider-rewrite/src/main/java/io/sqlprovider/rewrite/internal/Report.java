package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a run changes, and what it leaves to be done by hand. It reads the same after a dry run. */
final class Report {
    /** The key in the execution context of a {@code Consumer<String>} that takes the text in place of the console. */
    static final String OUTPUT = Report.class.getName() + ".output";

    private static final String UNPARSED = "OpenRewrite could not parse this file, so check its names and keys";
    private static final int PLACES_SHOWN = 3;

    private final Set<Path> changed = new TreeSet<>();
    private final Map<Path, List<Addition>> additions = new TreeMap<>();
    /** The places, as file and line, of each mark. */
    private final Map<String, List<String>> marks = new TreeMap<>();

    static String nameOf(Path module) {
        return module.toString().isEmpty() ? "the root module" : slashed(module);
    }

    void addChange(Path file) {
        changed.add(file);
    }

    void addDependencies(Path module, List<Addition> added) {
        additions.put(module, added);
    }

    /** Takes a file's text after the migration, so marks that an earlier run left count too. */
    void addMarks(Path file, String text) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String place = slashed(file) + ":" + (i + 1);
            Outcome.marksIn(lines.get(i)).forEach(mark -> marks.computeIfAbsent(
                            mark.problem() + " (docs/" + mark.page() + ")", unused -> new ArrayList<>())
                    .add(place));
        }
    }

    /** Lists a file that may need a hand and that could take no mark. */
    void addUnparsed(Path file) {
        marks.computeIfAbsent(UNPARSED, unused -> new ArrayList<>()).add(slashed(file));
    }

    String text() {
        List<String> lines = new ArrayList<>(List.of("SQL Provider migration report", changes()));
        additions.forEach((module, added) -> added.forEach(addition -> lines.add("Adds " + addition.artifact() + " to "
                + (addition.testOnly() ? "the tests of " : "") + nameOf(module))));
        int count = marks.values().stream().mapToInt(List::size).sum();
        lines.add(count == 0 ? "Left to do by hand: nothing" : "Left to do by hand: " + counted(count, "place"));
        marks.forEach((mark, places) -> {
            lines.add("  " + mark);
            places.stream().limit(PLACES_SHOWN).forEach(place -> lines.add("    " + place));
            if (places.size() > PLACES_SHOWN) {
                lines.add("    and " + (places.size() - PLACES_SHOWN) + " more");
            }
        });
        return String.join("\n", lines);
    }

    private String changes() {
        if (changed.isEmpty()) {
            return "Changes no file";
        }
        return changed.stream()
                .collect(Collectors.groupingBy(Report::kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", ", "Changes " + counted(changed.size(), "file") + ": ", ""));
    }

    private static String kind(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("pom.*\\.xml|.*\\.gradle(\\.kts)?|.*\\.toml|gradle\\.properties")) {
            return "build";
        }
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "java" -> "Java";
            case "xml" -> "XML";
            case "yml", "yaml", "properties" -> "settings";
            default -> "other";
        };
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }
}
