package io.sqlprovider.internal.read.definition;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.support.Origin;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field of an entity, with the annotations on it and on its getter and setter. */
public record EntityField(
        Class<?> entity,
        Field declaration,
        Accessor getter,
        @Nullable Accessor setter) {
    /** Returns the instance fields of a class, inherited ones first. A field that hides another takes its place. */
    public static List<EntityField> of(Class<?> entity) {
        Deque<Class<?>> lineage = new ArrayDeque<>();
        for (Class<?> type = entity; type != null && type.getClassLoader() != null; type = type.getSuperclass()) {
            lineage.addFirst(type);
        }
        BeanType bean = BeanType.of(entity);
        Map<String, EntityField> byName = new LinkedHashMap<>();
        for (Class<?> type : lineage) {
            for (Field field : type.getDeclaredFields()) {
                Accessor getter = bean.getter(field.getName());
                if (getter != null && !field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
                    byName.put(field.getName(), new EntityField(entity, field, getter, bean.setter(field.getName())));
                }
            }
        }
        return List.copyOf(byName.values());
    }

    public String name() {
        return declaration.getName();
    }

    /** Looks on the field, then on its getter, then on its setter. */
    public <A extends Annotation> @Nullable A annotation(Class<A> type) {
        A found = declaration.getAnnotation(type);
        if (found == null) {
            found = ((AnnotatedElement) getter.member()).getAnnotation(type);
        }
        return found != null || setter == null ? found : ((AnnotatedElement) setter.member()).getAnnotation(type);
    }

    public boolean has(Class<? extends Annotation> type) {
        return annotation(type) != null;
    }

    public Origin origin() {
        return new Origin(entity.getName() + "#" + name(), 0);
    }

    public BuilderException refusal(String problem) {
        return new BuilderException(origin() + ": " + problem);
    }
}
