package io.sqlprovider.internal.base.reflect;

import io.sqlprovider.exception.BuilderException;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads classes and resources through the application's class loader, and lists the classes of a package. */
public final class ClassPath {
    private static final String CLASS_SUFFIX = ".class";

    private ClassPath() {}

    /** The thread's context class loader, or ours where the thread has none. */
    public static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : ClassPath.class.getClassLoader();
    }

    /** Loads a class by its binary name without initializing it, or returns null. */
    public static @Nullable Class<?> find(String name) {
        Class<?> found = find(name, loader());
        return found != null ? found : find(name, ClassPath.class.getClassLoader());
    }

    private static @Nullable Class<?> find(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return null;
        }
    }

    /** Finds a resource, whose name may start with a slash, or returns null. */
    public static @Nullable URL resource(String name) {
        String relative = name.startsWith("/") ? name.substring(1) : name;
        URL found = loader().getResource(relative);
        return found != null ? found : ClassPath.class.getClassLoader().getResource(relative);
    }

    /** Returns a package's name with dots. Users also write it as a folder, such as {@code com/shop/model/}. */
    public static String packageName(String written) {
        return written.strip().replaceAll("[/\\\\]+", ".").replaceAll("^\\.|\\.$", "");
    }

    /**
     * Lists the top-level and member classes of a package and its subpackages, by name. Folders, jars and the jars
     * nested in a Spring Boot archive are all searched. Classes that cannot be loaded are left out.
     */
    public static List<Class<?>> classesIn(String writtenName) {
        String packageName = packageName(writtenName);
        String folder = packageName.replace('.', '/');
        Set<String> files = new TreeSet<>();
        try {
            for (URL root : Collections.list(loader().getResources(folder))) {
                files.addAll(filesUnder(root));
            }
        } catch (IOException | URISyntaxException e) {
            throw new BuilderException("Could not list the classes of package " + packageName, e);
        }
        List<Class<?>> classes = new ArrayList<>();
        for (String file : files) {
            if (file.endsWith(CLASS_SUFFIX) && !file.endsWith("-info.class")) {
                String relative =
                        file.substring(0, file.length() - CLASS_SUFFIX.length()).replace('/', '.');
                Class<?> type = find(packageName.isEmpty() ? relative : packageName + "." + relative);
                if (type != null && !type.isAnonymousClass() && !type.isLocalClass() && !type.isSynthetic()) {
                    classes.add(type);
                }
            }
        }
        return classes;
    }

    private static List<String> filesUnder(URL root) throws IOException, URISyntaxException {
        if (root.getProtocol().equals("file")) {
            Path folder = Path.of(root.toURI());
            try (Stream<Path> files = Files.walk(folder)) {
                return files.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList();
            }
        }
        if (!(root.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("Cannot list " + root + ". Register these classes one by one.");
        }
        // An uncached jar is ours to close. The cached one is shared with the class loader.
        connection.setUseCaches(false);
        String entry = Objects.requireNonNullElse(connection.getEntryName(), "");
        String prefix = entry.isEmpty() || entry.endsWith("/") ? entry : entry + "/";
        try (JarFile jar = connection.getJarFile()) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(prefix))
                    .map(name -> name.substring(prefix.length()))
                    .toList();
        }
    }
}
