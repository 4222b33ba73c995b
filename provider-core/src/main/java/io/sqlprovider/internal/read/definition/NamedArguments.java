package io.sqlprovider.internal.read.definition;

import io.sqlprovider.sql.ParamMap;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that a call gives its arguments in a {@link ParamMap}, beside those that the method declares. */
public final class NamedArguments {
    private NamedArguments() {}

    /**
     * Wraps a method's only argument if it is a collection or an array, so that SQL can call it {@code collection},
     * {@code list}, {@code array} or by its own name. Returns any other argument as it is.
     */
    public static @Nullable Object wrapLone(@Nullable Object argument, @Nullable String name) {
        boolean array = argument != null && argument.getClass().isArray();
        if (!array && !(argument instanceof Collection<?>)) {
            return argument;
        }
        ParamMap<@Nullable Object> named = new ParamMap<>(3);
        named.put(array ? "array" : "collection", argument);
        if (argument instanceof List<?>) {
            named.put("list", argument);
        }
        if (name != null) {
            named.put(name, argument);
        }
        return named;
    }

    /** Returns {@code param1} for {@code arg0} and so on, and null for any other name. */
    public static @Nullable String positionalTwin(String name) {
        boolean positional = name.length() == 4 && name.startsWith("arg") && Character.isDigit(name.charAt(3));
        return positional ? "param" + (Character.digit(name.charAt(3), 10) + 1) : null;
    }
}
