package io.sqlprovider.internal.compile.script;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads providers' class files, each at most once. It runs none of their code. Not thread-safe. */
public final class ClassFiles {
    private final Map<@Nullable ClassLoader, Map<String, Optional<ClassCode>>> byLoader = new HashMap<>();

    private final Map<String, Optional<File>> folders = new HashMap<>();

    /** Returns the code of a provider method that {@code type} has or inherits, or null if its file cannot be read. */
    public @Nullable ProviderCode codeOf(Class<?> type, Method method) {
        return new ProviderCodeReader(this, type).read(method);
    }

    /**
     * Returns a class from the class loader of {@code user}, or null if it has no readable file, as a generated class
     * has not.
     */
    @Nullable
    ClassCode find(Class<?> user, String name) {
        Map<String, Optional<ClassCode>> known =
                byLoader.computeIfAbsent(user.getClassLoader(), loader -> new HashMap<>());
        return known.computeIfAbsent(name, key -> Optional.ofNullable(read(user, name)))
                .orElse(null);
    }

    /**
     * Asking a class loader for a resource searches the JDK's modules and every jar of its parents first, which takes
     * several times as long as reading the file. So the place that {@code user} came from is tried before that.
     */
    private @Nullable InputStream open(Class<?> user, String resource) throws IOException {
        CodeSource source = user.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        File folder = location == null
                ? null
                : folders.computeIfAbsent(location.toString(), ClassFiles::folderAt)
                        .orElse(null);
        if (folder != null) {
            try {
                return new FileInputStream(new File(folder, resource));
            } catch (FileNotFoundException elsewhere) {
                // A helper may come from another folder or from a jar.
            }
        }
        URL own = user.getClassLoader() instanceof URLClassLoader loader ? loader.findResource(resource) : null;
        return own != null ? own.openStream() : user.getResourceAsStream("/" + resource);
    }

    private static Optional<File> folderAt(String location) {
        try {
            return location.startsWith("file:") && location.endsWith("/")
                    ? Optional.of(new File(URI.create(location)))
                    : Optional.empty();
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    private @Nullable ClassCode read(Class<?> user, String name) {
        try (InputStream file = open(user, name + ".class")) {
            return file == null ? null : ClassCode.read(file.readAllBytes());
        } catch (IOException | RuntimeException unreadable) {
            LoggerFactory.getLogger(ClassFiles.class).debug("The class file of {} cannot be read.", name, unreadable);
            return null;
        }
    }
}
