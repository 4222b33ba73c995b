package io.sqlprovider.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, checked against the files of the repository. */
final class ManualPage {
    private static final Pattern MARKER = Pattern.compile("<!-- (?<kind>example|file): (?<path>\\S+) -->");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)[^)]*\\)");
    private static final Set<String> GAPS = Set.of("// ...", "<!-- ... -->");

    private final Path root;
    private final Path page;
    private final List<String> problems = new ArrayList<>();

    private ManualPage(Path root, Path page) {
        this.root = root;
        this.page = page;
    }

    /**
     * Lists the links that lead nowhere, and the code blocks that differ from the file they name. An {@code example} is an
     * excerpt of its file, and a {@code file} is all of it.
     */
    static List<String> problemsOf(Path root, Path page) throws IOException {
        return problemsOf(root, page, Files.readAllLines(page));
    }

    /** Does the same for Markdown that was made, line by line, from another kind of file. */
    static List<String> problemsOf(Path root, Path page, List<String> markdown) throws IOException {
        ManualPage checked = new ManualPage(root, page);
        checked.check(markdown);
        return checked.problems;
    }

    private void check(List<String> indented) throws IOException {
        List<String> lines = stripped(indented);
        int fence = -1;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith("```")) {
                if (fence >= 0) {
                    checkExample(
                            fence,
                            fence == 0 ? "" : lines.get(fence - 1),
                            lines.get(fence),
                            indented.subList(fence + 1, i));
                }
                fence = fence < 0 ? i : -1;
            } else if (fence < 0) {
                if (MARKER.matcher(lines.get(i)).matches()
                        && (i + 1 == lines.size() || !lines.get(i + 1).startsWith("```"))) {
                    report(i, "the marker must be on the line before a code block");
                }
                checkLinks(i, lines.get(i).replaceAll("`[^`]*`", ""));
            }
        }
        if (fence >= 0) {
            report(fence, "the code block is not closed");
        }
    }

    private void checkExample(int line, String before, String opening, List<String> code) throws IOException {
        Matcher marker = MARKER.matcher(before);
        if (!marker.matches()) {
            if (opening.equals("```java")) {
                report(line, "a Java example needs <!-- example: path/of/its/File.java --> on the line before it");
            }
            return;
        }
        Path source = root.resolve(marker.group("path"));
        if (!Files.isRegularFile(source)) {
            report(line, "there is no file " + marker.group("path"));
            return;
        }
        if (marker.group("kind").equals("file")) {
            if (!code.equals(Files.readAllLines(source))) {
                report(line, "the block is not exactly the whole of " + marker.group("path"));
            }
            return;
        }
        List<String> rest =
                linesOf(source).stream().filter(text -> !text.isEmpty()).toList();
        for (List<String> run : runsOf(stripped(code))) {
            int at = Collections.indexOfSubList(rest, run);
            if (at < 0) {
                report(line, marker.group("path") + " does not hold these lines in this order: " + run);
                return;
            }
            rest = rest.subList(at + run.size(), rest.size());
        }
    }

    /** Splits an example at its gaps. Blank lines do not count. */
    private static List<List<String>> runsOf(List<String> code) {
        List<List<String>> runs = new ArrayList<>();
        runs.add(new ArrayList<>());
        for (String text : code) {
            if (GAPS.contains(text)) {
                runs.add(new ArrayList<>());
            } else if (!text.isEmpty()) {
                runs.get(runs.size() - 1).add(text);
            }
        }
        return runs;
    }

    private void checkLinks(int line, String text) throws IOException {
        Matcher link = LINK.matcher(text);
        while (link.find()) {
            if (link.group(1).contains(":")) {
                continue;
            }
            String[] parts = link.group(1).split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            boolean toHeading = parts.length == 2 && target.toString().endsWith(".md");
            if (!Files.exists(target) || (toHeading && !anchorsOf(target).contains(parts[1]))) {
                report(line, "the link " + link.group(1) + " leads nowhere");
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return linesOf(page).stream()
                .filter(text -> text.startsWith("#"))
                .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> linesOf(Path file) throws IOException {
        return stripped(Files.readAllLines(file));
    }

    private static List<String> stripped(List<String> lines) {
        return lines.stream().map(String::strip).toList();
    }

    private void report(int line, String problem) {
        problems.add(root.relativize(page) + ":" + (line + 1) + ": " + problem);
    }
}
