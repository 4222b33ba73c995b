package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.internal.base.reflect.Generics;
import org.jspecify.annotations.Nullable;

/** The forms in which a write's method returns the rows it changed. */
public enum WriteReturnType {
    VOID,
    INT,
    LONG,
    BOOLEAN,
    /** No count, but what the statement's procedure gives. */
    RESULT;

    /** Returns null for a type that cannot hold a count. */
    public static @Nullable WriteReturnType returnedAs(Class<?> returnType) {
        Class<?> type = Generics.boxed(returnType);
        if (type == Void.class) {
            return VOID;
        } else if (type == Integer.class) {
            return INT;
        } else if (type == Long.class) {
            return LONG;
        }
        return type == Boolean.class ? BOOLEAN : null;
    }

    public @Nullable Object convert(int count) {
        return switch (this) {
            case VOID, RESULT -> null;
            case INT -> Integer.valueOf(count);
            case LONG -> Long.valueOf(count);
            case BOOLEAN -> Boolean.valueOf(count > 0);
        };
    }
}
