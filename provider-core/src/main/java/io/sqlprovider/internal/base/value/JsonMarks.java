package io.sqlprovider.internal.base.value;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.type.Json;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Answers whether something carries {@link Json}. It uses reflection, so ask before the call. */
public final class JsonMarks {
    private JsonMarks() {}

    /** Whether a parameter, a mapper method or a record component is marked. */
    public static boolean on(AnnotatedElement element) {
        return element.isAnnotationPresent(Json.class);
    }

    /**
     * Whether a property is marked. A mark on its field, getter or setter counts for all three, so that a value is
     * read back the way it was written.
     */
    public static boolean on(Accessor accessor) {
        if (marks(accessor)) {
            return true;
        }
        Class<?> owner = accessor.member().getDeclaringClass();
        if (owner.getClassLoader() == null) {
            return false;
        }
        BeanType bean = BeanType.of(owner);
        return marks(bean.getter(accessor.name()))
                || marks(bean.setter(accessor.name()))
                || onField(owner, accessor.name());
    }

    private static boolean marks(@Nullable Accessor accessor) {
        return accessor != null && on((AnnotatedElement) accessor.member());
    }

    private static boolean onField(Class<?> owner, String name) {
        for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                // The accessors of a field "eTag" are getETag and setETag, which name the property "ETag".
                if (field.getName().equalsIgnoreCase(name) && on(field)) {
                    return true;
                }
            }
        }
        return false;
    }
}
