package io.sqlprovider.internal.registry;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The text of a mapper XML file.
 *
 * @param name what messages call it
 * @param location the URL it was read from, or null when it came as a stream
 */
public record MapperFile(String name, @Nullable String location, String text) {

    /** Returns the files in order, keeping only the last of several that were read from one location. */
    public static List<MapperFile> latestOf(List<MapperFile> files) {
        Map<Object, MapperFile> latest = new LinkedHashMap<>();
        for (MapperFile file : files) {
            latest.put(file.key(), file);
        }
        return List.copyOf(latest.values());
    }

    /** What tells files apart: one that is read from a location again replaces its earlier content. */
    public Object key() {
        return location != null ? location : this;
    }

    public static MapperFile read(URL file) {
        String name = file.getProtocol().equals("file") ? file.getPath() : file.toString();
        try {
            return new MapperFile(name, file.toString(), TextFiles.decode(name, TextFiles.bytes(file)));
        } catch (IOException e) {
            throw new BuilderException("Could not read mapper file " + name, e);
        }
    }

    public static MapperFile read(String name, InputStream xml) {
        try {
            return new MapperFile(name, null, TextFiles.decode(name, TextFiles.bytes(name, xml)));
        } catch (IOException e) {
            throw new BuilderException("Could not read mapper file " + name, e);
        }
    }
}
