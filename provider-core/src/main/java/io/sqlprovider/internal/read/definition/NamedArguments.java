package io.sqlprovider.internal.read.definition;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.support.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameter object of a call whose arguments have names. Asking for a name that the call lacks is an error, not a
 * null. It is a {@code HashMap} because providers and interceptors cast it to one, and add to it.
 */
public final class NamedArguments extends HashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    public NamedArguments(int names) {
        super(names * 4 / 3 + 1);
    }

    /**
     * Wraps a method's only argument if it is a collection or an array, so that SQL can call it {@code collection},
     * {@code list}, {@code array} or by its own name. Returns any other argument as it is.
     */
    public static @Nullable Object wrapLone(@Nullable Object argument, @Nullable String name) {
        boolean array = argument != null && argument.getClass().isArray();
        if (!array && !(argument instanceof Collection<?>)) {
            return argument;
        }
        NamedArguments named = new NamedArguments(3);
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

    @Override
    public @Nullable Object get(@Nullable Object name) {
        Object value = super.get(name);
        if (value != null || containsKey(name)) {
            return value;
        }
        // A mapper that was compiled without -parameters says arg0, and must keep working when that flag is turned on.
        String twin = positionalTwin(String.valueOf(name));
        if (twin != null && containsKey(twin)) {
            return super.get(twin);
        }
        throw new BindingException(
                "There is no parameter called '" + name + "'." + Spelling.hint(String.valueOf(name), keySet()));
    }
}
