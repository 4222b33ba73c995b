package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.plus.annotation.TableField;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds an annotation on an element, or on an annotation of the application's own that the element has. */
public final class Annotations {
    private Annotations() {}

    public static <A extends Annotation> @Nullable A on(AnnotatedElement element, Class<A> type) {
        return find(element, type, new HashSet<>());
    }

    /** Looks at a class, and then at its superclasses. */
    static <A extends Annotation> @Nullable A onClass(Class<?> entity, Class<A> type) {
        A found = on(entity, type);
        return found != null || entity.getSuperclass() == null ? found : onClass(entity.getSuperclass(), type);
    }

    private static <A extends Annotation> @Nullable A find(
            AnnotatedElement element, Class<A> type, Set<Class<?>> seen) {
        A found = element.getDeclaredAnnotation(type);
        for (Annotation other : element.getDeclaredAnnotations()) {
            if (found == null && seen.add(other.annotationType())) {
                found = find(other.annotationType(), type, seen);
            }
        }
        return found;
    }

    /** Returns what a field without the annotation is read as. */
    static TableField defaultTableField() {
        return Defaults.class.getAnnotation(TableField.class);
    }

    @TableField
    private @interface Defaults {}
}
