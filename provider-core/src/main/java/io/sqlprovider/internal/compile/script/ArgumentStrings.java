package io.sqlprovider.internal.compile.script;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches the strings inside a call's arguments. It reads fields, since calling a getter might load a lazy property.
 */
final class ArgumentStrings {
    private static final int MAX_DEPTH = 8;

    // The fields depend only on the class, and a ClassValue is freed with its class.
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> c = type; c != null && mayHoldInput(c); c = c.getSuperclass()) {
                for (Field field : c.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())
                            && !field.isSynthetic()
                            && !field.getType().isPrimitive()
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
            return fields;
        }
    };

    private ArgumentStrings() {}

    /**
     * Whether to search a class's fields. The engine's own classes are skipped, since a lazy bean's loader leads to the
     * whole session.
     */
    private static boolean mayHoldInput(Class<?> type) {
        return !type.getName().startsWith("java.") && !type.getName().startsWith("io.sqlprovider.internal.");
    }

    static boolean anyMatch(@Nullable Object parameter, Predicate<String> test) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<@Nullable Object> level = Collections.singletonList(parameter);
        for (int depth = 0; depth <= MAX_DEPTH && !level.isEmpty(); depth++) {
            List<@Nullable Object> next = new ArrayList<>();
            for (Object value : level) {
                if (value instanceof CharSequence text) {
                    if (test.test(text.toString())) {
                        return true;
                    }
                } else if (value != null && !(value instanceof Number || value instanceof Enum<?>) && seen.add(value)) {
                    addParts(value, next);
                }
            }
            level = next;
        }
        return false;
    }

    private static void addParts(Object value, List<@Nullable Object> parts) {
        if (value instanceof Map<?, ?> map) {
            parts.addAll(map.keySet());
            parts.addAll(map.values());
        } else if (value instanceof Collection<?> collection) {
            parts.addAll(collection);
        } else if (value instanceof Object[] array) {
            parts.addAll(Arrays.asList(array));
        } else if (value instanceof Optional<?> optional) {
            parts.add(optional.orElse(null));
        } else {
            for (Field field : FIELDS.get(value.getClass())) {
                try {
                    parts.add(field.get(value));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException("The field was made accessible", e);
                }
            }
        }
    }
}
