package io.sqlprovider.rewrite.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mapping from the peers' names to ours, read from the text files beside this class. */
final class Tables {
    /** One name of a row, with the package, class, group or prefix that it belongs to. */
    record Entry(String owner, String name, Outcome outcome) {
        String fullName() {
            return owner + "." + name;
        }
    }

    /** The parts of the optional modules. Each has a table of classes and a table of members. */
    private static final List<String> AREAS = List.of(
            "compat/plugins", "compat/templates", "compat/helpers", "plus/entities", "plus/wrappers", "plus/setup");

    static final List<Entry> CLASSES = read("classes.txt");
    static final List<Entry> MEMBERS = read("members.txt");
    static final List<Entry> OPTIONAL_CLASSES = readAreas("-classes.txt");
    static final List<Entry> OPTIONAL_MEMBERS = readAreas("-members.txt");
    static final List<Entry> ARTIFACTS = read("artifacts.txt");
    static final List<Entry> KEYS = read("keys.txt");

    static final String GROUP = "io.sqlprovider";

    /** The version of SQL Provider that migrated projects get: that of the recipe. */
    static final String VERSION = resource("version.txt").strip();

    private Tables() {}

    static @Nullable Outcome ofArtifact(String group, String artifact) {
        for (Entry entry : ARTIFACTS) {
            String name = entry.name();
            boolean fits = name.endsWith("*")
                    ? artifact.startsWith(name.substring(0, name.length() - 1))
                    : artifact.equals(name);
            if (fits && entry.owner().equals(group)) {
                return entry.outcome();
            }
        }
        return null;
    }

    static String simpleName(String name) {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    static String parent(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    private static List<Entry> readAreas(String suffix) {
        return AREAS.stream().flatMap(area -> read(area + suffix).stream()).toList();
    }

    private static List<Entry> read(String file) {
        return resource(file)
                .replaceAll("\\R +", " ")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .flatMap(line -> {
                    String[] sides = line.split(" -> ", 2);
                    String[] words = sides[0].split(" ", -1);
                    Outcome outcome = Outcome.parse(sides[1]);
                    return Arrays.stream(words).skip(1).map(name -> new Entry(words[0], name, outcome));
                })
                .toList();
    }

    private static String resource(String file) {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
