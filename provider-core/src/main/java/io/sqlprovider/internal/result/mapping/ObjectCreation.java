package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.kotlin.KotlinDefaults;
import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a row's object is created. */
public sealed interface ObjectCreation {
    /** The object is the value of one column. */
    record Scalar(ValueSource.Column column) implements ObjectCreation {}

    /**
     * The object is constructed.
     *
     * @param constructor null where the object factory makes it
     * @param evenIfEmpty whether it is constructed when every argument is null
     * @param defaults null unless a Kotlin constructor gets defaults beside these arguments
     */
    record Constructed(
            Class<?> type,
            @Nullable Constructor<?> constructor,
            List<Class<?>> argumentTypes,
            List<ValueSource> arguments,
            boolean evenIfEmpty,
            @Nullable KotlinDefaults defaults)
            implements ObjectCreation {}

    /** The selected columns cannot make the object. The problem is thrown only when a row needs such an object. */
    record Refused(String problem) implements ObjectCreation {}
}
