package io.sqlprovider.internal.compile.script;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads providers from their class files, and each file at most once. It runs none of their code. Not thread-safe. */
public final class ClassFiles {
    private final Map<@Nullable ClassLoader, Map<String, Optional<ClassCode>>> byLoader = new HashMap<>();

    /** Returns the code of a provider method that {@code type} has or inherits, or null if its file cannot be read. */
    public @Nullable ProviderCode codeOf(Class<?> type, Method method) {
        return new ProviderCodeReader(this, type).read(method);
    }

    /** Returns a class as {@code user} sees it, or null if there is no readable file, as for a generated class. */
    @Nullable
    ClassCode find(Class<?> user, String name) {
        Map<String, Optional<ClassCode>> known =
                byLoader.computeIfAbsent(user.getClassLoader(), loader -> new HashMap<>());
        return known.computeIfAbsent(name, key -> Optional.ofNullable(read(user, name)))
                .orElse(null);
    }

    private static @Nullable ClassCode read(Class<?> user, String name) {
        try (InputStream file = user.getResourceAsStream("/" + name + ".class")) {
            return file == null ? null : ClassCode.read(file.readAllBytes());
        } catch (IOException | RuntimeException unreadable) {
            LoggerFactory.getLogger(ClassFiles.class).debug("The class file of {} cannot be read.", name, unreadable);
            return null;
        }
    }
}
