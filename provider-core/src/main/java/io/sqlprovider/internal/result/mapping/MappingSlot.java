package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.type.JdbcType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mapping of a result map, with the property or constructor parameter that it fills.
 *
 * @param declared the type of the property or of the constructor's parameter
 * @param property null for a constructor argument, and for a column that only identifies the row
 */
public record MappingSlot(
        ResultMapping mapping,
        Type declared,
        boolean jsonArgument,
        @Nullable ResultProperty property) {
    public boolean json() {
        return property == null ? jsonArgument : property.isJson();
    }

    /**
     * The type to read: the mapping's {@code javaType} if it says more than the declared type. For example,
     * {@code javaType="list"} on a {@code List<Tag>} gives {@code List<Tag>}.
     */
    public Type type() {
        Class<?> given = mapping.javaType();
        return given == null || given == Object.class || given == Generics.raw(declared) ? declared : given;
    }

    /** The join that fills this slot from the same rows, or null. */
    public ResultMapping.@Nullable Join join() {
        return mapping.nested() instanceof ResultMapping.Join join && mapping.jdbcType() != JdbcType.CURSOR
                ? join
                : null;
    }

    /** The collection or array class that holds this slot's many values, or null where it takes one. */
    public @Nullable Class<?> container(ObjectFactory objects) {
        for (Class<?> candidate : List.of(Generics.raw(type()), Generics.raw(declared))) {
            if (objects.isCollection(candidate)
                    || candidate == Iterable.class
                    || (candidate.isArray() && candidate != byte[].class)) {
                return candidate;
            }
        }
        return null;
    }
}
