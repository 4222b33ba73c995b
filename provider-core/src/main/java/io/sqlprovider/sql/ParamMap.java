package io.sqlprovider.sql;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.NamedArguments;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * The parameter object of a call whose arguments have names. Providers and interceptors may add to it, or pass on a new
 * one. Asking for a name that the call lacks is an error, not a null, so test with {@link #containsKey} first.
 *
 * @param <V> the type of the arguments
 */
public class ParamMap<V extends @Nullable Object> extends HashMap<String, V> {
    private static final long serialVersionUID = 1L;

    /** Creates an empty map. */
    public ParamMap() {}

    /** Creates an empty map with room for this many names. */
    public ParamMap(int names) {
        super(names * 4 / 3 + 1);
    }

    /**
     * Returns the argument of this name.
     *
     * @throws BindingException if there is none
     */
    @Override
    public @Nullable V get(@Nullable Object name) {
        V value = super.get(name);
        if (value != null || containsKey(name)) {
            return value;
        }
        // A mapper that was compiled without -parameters says arg0, and must keep working when that flag is turned on.
        String twin = NamedArguments.positionalTwin(String.valueOf(name));
        if (twin != null && containsKey(twin)) {
            return super.get(twin);
        }
        throw new BindingException(
                "There is no parameter called '" + name + "'." + Spelling.hint(String.valueOf(name), keySet()));
    }
}
