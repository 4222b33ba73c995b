package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.read.xml.XmlParser;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Variables;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects the mapper files and interfaces of one load, without duplicates. An interface brings the file beside it, and
 * a file brings the interface that its namespace names.
 */
final class MapperSources {
    private final Map<MapperFile, XmlNode.Element> parsed;
    private final Variables variables;
    private final FatalMistakes fatalMistakes = new FatalMistakes();
    private final Set<MapperFile> seen = new HashSet<>();
    private final Set<String> texts = new HashSet<>();
    private final Map<Namespace, List<ParsedFile>> files = new LinkedHashMap<>();
    private final Map<String, Class<?>> mappers = new LinkedHashMap<>();
    private @Nullable XmlParser parser;

    MapperSources(Map<MapperFile, XmlNode.Element> parsed, Variables variables) {
        this.parsed = parsed;
        this.variables = variables;
    }

    /** Adds the files of the wanted namespaces. A file with the same text as an earlier one is skipped. */
    void addFiles(List<MapperFile> registered, Predicate<String> wanted) {
        for (MapperFile file : registered) {
            fatalMistakes.attempt(() -> {
                ParsedFile read = parse(file);
                if (wanted.test(read.namespace().name()) && texts.add(file.text())) {
                    add(read);
                }
            });
        }
    }

    /** Adds an interface and the file beside it. Call it after {@link #addFiles}. */
    void addMapper(Class<?> mapper) {
        mappers.put(mapper.getName(), mapper);
        URL beside = mapper.getResource("/" + mapper.getName().replace('.', '/') + ".xml");
        if (beside != null) {
            fatalMistakes.attempt(() -> addBeside(mapper, beside));
        }
    }

    private void addBeside(Class<?> mapper, URL location) {
        Namespace namespace = new Namespace(mapper.getName());
        List<ParsedFile> registered = files.getOrDefault(namespace, List.of());
        if (registered.stream()
                .anyMatch(other -> location.toString().equals(other.file().location()))) {
            return;
        }
        ParsedFile beside = parse(MapperFile.read(location));
        if (!beside.namespace().equals(namespace)) {
            if (registered.isEmpty()) {
                fatalMistakes.add(
                        beside.root().origin(),
                        "The file beside the mapper " + mapper.getName() + " has the namespace '"
                                + beside.namespace().name() + "'. Give it the mapper's name.");
            }
        } else if (registered.stream().noneMatch(beside::overlaps)) {
            // A file that overlaps a registered one is skipped: it is the same file by another path, or the registered
            // one replaces it.
            add(beside);
        }
    }

    private void add(ParsedFile file) {
        files.computeIfAbsent(file.namespace(), namespace -> new ArrayList<>()).add(file);
        Class<?> named = ClassPath.find(file.namespace().name());
        if (named != null && named.isInterface()) {
            mappers.putIfAbsent(named.getName(), named);
        }
    }

    ParsedFile parse(MapperFile file) {
        seen.add(file);
        XmlNode.Element root = parsed.get(file);
        if (root == null) {
            if (parser == null) {
                parser = new XmlParser();
            }
            root = parser.parseFile(file.name(), file.text());
            MapperGrammar.GRAMMAR.check(root);
            parsed.put(file, root);
        }
        String namespace = variables.substitute(Objects.requireNonNull(root.attribute("namespace")));
        if (namespace.isBlank()) {
            throw new BuilderException(root.origin()
                    + ": The namespace is empty. Give the mapper interface's full name, or any other name.");
        }
        return new ParsedFile(file, new Namespace(namespace.trim()), root);
    }

    /** Frees the trees of files that are no longer registered, and of their earlier versions. */
    void forgetOtherFiles() {
        parsed.keySet().retainAll(seen);
    }

    List<ParsedFile> files() {
        List<ParsedFile> all = new ArrayList<>();
        files.values().forEach(all::addAll);
        return all;
    }

    Collection<Class<?>> mappers() {
        return mappers.values();
    }

    FatalMistakes fatalMistakes() {
        return fatalMistakes;
    }
}
