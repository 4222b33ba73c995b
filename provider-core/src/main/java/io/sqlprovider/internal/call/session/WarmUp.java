package io.sqlprovider.internal.call.session;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Objects;
import org.slf4j.LoggerFactory;

/**
 * Loads the classes that first calls need, on a second thread while a factory is built: those of the call's path, and each
 * mapper's proxy. Loading them is most of a first call's time. No class is initialized, so no code runs, and a call that comes
 * sooner just loads what it needs itself.
 */
final class WarmUp {
    private WarmUp() {}

    static void start(Collection<Class<?>> mappers) {
        Thread thread = new Thread(() -> run(mappers), "sql-provider-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @SuppressWarnings("deprecation") // newProxyInstance, which replaces getProxyClass, would initialize the interface
    private static void run(Collection<Class<?>> mappers) {
        try {
            loadCallPath();
            for (Class<?> mapper : mappers) {
                Proxy.getProxyClass(mapper.getClassLoader(), mapper);
            }
        } catch (IOException | ClassNotFoundException | RuntimeException | Error e) {
            // A native image has no classes to load. Any other cause is reported by the call that meets it.
            LoggerFactory.getLogger(WarmUp.class).debug("The classes of first calls were not all loaded ahead.", e);
        }
    }

    /** Returns how many classes the list holds. */
    static int loadCallPath() throws IOException, ClassNotFoundException {
        int count = 0;
        try (InputStream list = Objects.requireNonNull(WarmUp.class.getResourceAsStream("first-call-classes.txt"))) {
            for (String line : new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (!line.startsWith("#")) {
                    // Asking for its members makes the JVM verify and link a class.
                    var unused = Class.forName("io.sqlprovider." + line, false, WarmUp.class.getClassLoader())
                            .getDeclaredConstructors();
                    count++;
                }
            }
        }
        return count;
    }
}
