package io.sqlprovider.compat.tk.mapper;

import io.sqlprovider.exception.BindingException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the named arguments of a call. */
final class Arguments {
    private Arguments() {}

    static boolean has(@Nullable Object arguments, String name) {
        return arguments instanceof Map<?, ?> named && named.containsKey(name);
    }

    static @Nullable Object get(@Nullable Object arguments, String name) {
        return arguments instanceof Map<?, ?> named && named.containsKey(name) ? named.get(name) : null;
    }

    static <T> T require(@Nullable Object arguments, String name, Class<T> type) {
        Object argument = get(arguments, name);
        if (argument == null || !type.isInstance(argument)) {
            throw new BindingException("The argument '" + name + "' must be a " + type.getSimpleName() + ", and is "
                    + (argument == null ? "null." : "a " + argument.getClass().getName() + "."));
        }
        return type.cast(argument);
    }
}
