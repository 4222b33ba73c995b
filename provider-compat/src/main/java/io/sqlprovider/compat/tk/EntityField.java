package io.sqlprovider.compat.tk;

import io.sqlprovider.internal.read.definition.ColumnModel;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** The field of an {@link EntityColumn}, with the annotations on it and on its getter and setter. */
public final class EntityField {
    private final ColumnModel column;

    EntityField(ColumnModel column) {
        this.column = column;
    }

    public String getName() {
        return column.getProperty();
    }

    public Class<?> getJavaType() {
        return column.getJavaType();
    }

    /** Returns whether the field has an annotation. */
    public boolean isAnnotationPresent(Class<? extends Annotation> annotationClass) {
        return column.field().has(annotationClass);
    }

    /** Returns an annotation of the field, or null. */
    public <T extends Annotation> @Nullable T getAnnotation(Class<T> annotationClass) {
        return column.field().annotation(annotationClass);
    }

    /** Reads the property of an entity. The exceptions are declared only for callers that catch them. */
    public @Nullable Object getValue(Object object) throws IllegalAccessException, InvocationTargetException {
        return column.get(object);
    }
}
