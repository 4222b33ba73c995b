package io.sqlprovider.spring.internal.startup;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, in the repository that a build runs in, the file that a finding is about. A finding names a source file below
 * its source folder, a class and a method, or the copy of a mapper file that the build made.
 */
final class SourceFiles {
    private static final List<String> SOURCE_FOLDERS = List.of(
            "src/main/java",
            "src/main/kotlin",
            "src/main/resources",
            "src/test/java",
            "src/test/kotlin",
            "src/test/resources");

    /** What surrounds a resource's path in a jar, or in Spring's description of it. */
    private static final Pattern WRAPPING = Pattern.compile("^.*(?:!/|\\[)|]$");

    private final Path root;
    private final List<Path> modules = new ArrayList<>();

    /** {@code module} is the folder that the build runs in. Its sibling modules are searched too. */
    SourceFiles(Path module) throws IOException {
        Path repository = module;
        while (repository != null && !Files.exists(repository.resolve(".git"))) {
            repository = repository.getParent();
        }
        this.root = repository != null ? repository : module;
        modules.add(module);
        Path parent = module.equals(root) ? root : module.getParent();
        try (Stream<Path> folders = Files.list(parent)) {
            folders.filter(Files::isDirectory).sorted().forEach(modules::add);
        }
    }

    /** Returns the place from the root of the repository. A file that is not found keeps the name that it has. */
    Place locate(String source, int line) {
        int method = source.indexOf('#');
        String name = method < 0
                ? WRAPPING.matcher(source).replaceAll("")
                : source.substring(0, method).replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        Path file = find(name);
        // A mapper file's name may start with a build folder, such as /shop/target/classes/.
        for (int slash = name.indexOf('/');
                file == null && name.startsWith("/") && slash >= 0;
                slash = name.indexOf('/', slash + 1)) {
            file = find(name.substring(slash + 1));
        }
        if (file == null && method >= 0) {
            file = find(name.replaceFirst("\\.java$", ".kt"));
        }
        if (file == null) {
            return new Place(encoded(name), Math.max(line, 1));
        }
        String path = root.relativize(file).toString().replace(File.separatorChar, '/');
        return new Place(encoded(path), method < 0 ? Math.max(line, 1) : lineOf(source.substring(method + 1), file));
    }

    private @Nullable Path find(String name) {
        try {
            for (Path module : modules) {
                for (String folder : SOURCE_FOLDERS) {
                    Path file = module.resolve(folder).resolve(name);
                    if (file.startsWith(module.resolve(folder)) && Files.isRegularFile(file)) {
                        return file;
                    }
                }
            }
            return null;
        } catch (InvalidPathException noFileName) {
            return null;
        }
    }

    /** A class file has no line for an abstract method, so the source is searched for its declaration. */
    private static int lineOf(String method, Path file) {
        Pattern declaration = Pattern.compile("^\\s*[^\\s/*].*(?<!return|=)\\s" + Pattern.quote(method) + "\\s*\\(");
        try {
            List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
            for (int i = 0; i < lines.size(); i++) {
                if (declaration.matcher(lines.get(i)).find()) {
                    return i + 1;
                }
            }
            return 1;
        } catch (IOException unreadable) {
            return 1;
        }
    }

    private static String encoded(String path) {
        try {
            return new URI(null, null, path, null).toASCIIString();
        } catch (URISyntaxException notAPath) {
            return path.replaceAll("[^\\w./-]", "_");
        }
    }

    /** A relative URI, and a line that counts from 1. */
    record Place(String uri, int line) {}
}
