package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.reflect.ClassPath;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class as an expression names it. A name without a package may be a primitive or in {@code java.lang}. */
final class ClassName {
    private static final Map<String, Class<?>> PRIMITIVES = Map.of(
            "boolean",
            boolean.class,
            "byte",
            byte.class,
            "char",
            char.class,
            "short",
            short.class,
            "int",
            int.class,
            "long",
            long.class,
            "float",
            float.class,
            "double",
            double.class);

    private final String name;

    // A race only loads it twice.
    private @Nullable Class<?> type;

    ClassName(String name) {
        this.name = name;
    }

    String written() {
        return name;
    }

    String qualified() {
        return name.indexOf('.') < 0 ? "java.lang." + name : name;
    }

    /** Loads the class without initializing it, or returns null. */
    @Nullable
    Class<?> find() {
        Class<?> found = type;
        if (found == null) {
            found = PRIMITIVES.get(name);
            if (found == null) {
                found = ClassPath.find(qualified());
            }
            // The class of no package, or a nested class written with dots as in Java.
            for (String binary = name; found == null; ) {
                found = ClassPath.find(binary);
                int dot = binary.lastIndexOf('.');
                if (dot < 0) {
                    break;
                }
                binary = binary.substring(0, dot) + '$' + binary.substring(dot + 1);
            }
            type = found;
        }
        return found;
    }

    Class<?> load() {
        Class<?> found = find();
        if (found == null) {
            throw new ExpressionFailure("the class {} cannot be found. Write its full name.", name);
        }
        return found;
    }

    /** Whether this names {@code candidate} or one of its supertypes, told without loading any class. */
    boolean namesSupertypeOf(@Nullable Class<?> candidate) {
        if (candidate == null) {
            return false;
        }
        if (candidate.getName().equals(qualified())
                || candidate.getName().replace('$', '.').equals(name)) {
            return true;
        }
        for (Class<?> implemented : candidate.getInterfaces()) {
            if (namesSupertypeOf(implemented)) {
                return true;
            }
        }
        return namesSupertypeOf(candidate.getSuperclass());
    }
}
