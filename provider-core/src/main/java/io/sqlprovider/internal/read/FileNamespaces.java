package io.sqlprovider.internal.read;

import io.sqlprovider.internal.read.xml.XmlParser;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Settings;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the namespaces of mapper files without reading their statements. It parses each file once. Thread-safe. */
public final class FileNamespaces {
    private final Map<MapperFile, String> asWritten = new ConcurrentHashMap<>();

    /** Returns whether a registered file has this namespace. */
    public boolean contains(String namespace, Settings settings) {
        return settings.registered().files().stream()
                .map(file -> asWritten.computeIfAbsent(file, FileNamespaces::parse))
                .anyMatch(written ->
                        settings.variables().substitute(written).trim().equals(namespace));
    }

    private static String parse(MapperFile file) {
        return Objects.requireNonNullElse(
                new XmlParser().parseFile(file.name(), file.text()).attribute("namespace"), "");
    }
}
