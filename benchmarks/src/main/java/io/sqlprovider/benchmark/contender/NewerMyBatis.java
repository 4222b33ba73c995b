package io.sqlprovider.benchmark.contender;

import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs MyBatis 3.6 in the same JVM as the 3.5 of the class path. This loader has its own copy of MyBatis and of the suite's classes
 * that call it, and shares all others.
 */
public final class NewerMyBatis extends URLClassLoader {
    private static final URL CLASSES =
            NewerMyBatis.class.getProtectionDomain().getCodeSource().getLocation();
    private static final Pattern OWN = Pattern.compile("org\\.apache\\.ibatis\\..*|.*\\.(With|Of)MyBatis(\\$.*)?");
    private static final NewerMyBatis LOADER = new NewerMyBatis();

    private NewerMyBatis() {
        super(new URL[] {url(jar()), CLASSES}, NewerMyBatis.class.getClassLoader());
    }

    /** Where the build has put the jar. */
    public static Path jar() {
        Path jar = Path.of(URI.create(CLASSES.toString())).resolveSibling("newer/mybatis.jar");
        if (!Files.exists(jar)) {
            throw new IllegalStateException(jar + " is missing. Build the module with Maven.");
        }
        return jar;
    }

    private static URL url(Path file) {
        try {
            return file.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Calls the constructor of this loader's copy of a class. */
    public static Object create(Class<?> type, List<Class<?>> parameters, Object... arguments) {
        try {
            Constructor<?> constructor =
                    LOADER.loadClass(type.getName()).getDeclaredConstructor(parameters.toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Could not start " + type.getSimpleName() + " on MyBatis 3.6", e);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!OWN.matcher(name).matches()) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }
}
