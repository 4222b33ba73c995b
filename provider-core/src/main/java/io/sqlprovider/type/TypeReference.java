package io.sqlprovider.type;

import io.sqlprovider.internal.base.reflect.Generics;
import java.lang.reflect.Type;

/**
 * Names a generic type in code: {@code new TypeReference<List<String>>() {}}.
 *
 * @param <T> the type named
 */
public abstract class TypeReference<T> {
    private final Type type;

    /** Captures the type argument of the subclass. */
    protected TypeReference() {
        this.type = Generics.argument(getClass(), TypeReference.class, 0);
    }

    /** Returns the type named, with its type arguments. */
    public final Type getRawType() {
        return type;
    }

    @Override
    public String toString() {
        return type.toString();
    }
}
