package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.reflect.Members;
import io.sqlprovider.internal.base.support.Spelling;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One use of {@code @Class@FIELD} or {@code @Class@class}. */
final class StaticFieldSite {
    static final String CLASS = "class";

    private final String name;
    private volatile @Nullable Field field;

    StaticFieldSite(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    @Nullable
    Object read(Class<?> owner) {
        if (name.equals(CLASS)) {
            return owner;
        }
        Field known = field;
        if (known == null) {
            known = fields(owner).get(name);
            if (known == null) {
                String hint = Spelling.hint(name, fields(owner).keySet());
                throw new ExpressionFailure(owner.getName() + " has no such static field {}." + hint, name);
            }
            field = known;
        }
        try {
            return known.get(null);
        } catch (IllegalAccessException e) {
            throw new ExpressionFailure("the static field {} cannot be read.", name, e);
        }
    }

    /** The readable static fields of a class by name, inherited ones included. */
    static Map<String, Field> fields(Class<?> owner) {
        List<Field> candidates = new ArrayList<>();
        for (Class<?> c = owner; c != null; c = c.getSuperclass()) {
            Collections.addAll(candidates, c.getDeclaredFields());
        }
        Collections.addAll(candidates, owner.getFields());
        Map<String, Field> fields = new HashMap<>();
        for (Field candidate : candidates) {
            if (Modifier.isStatic(candidate.getModifiers()) && !candidate.isSynthetic() && Members.tryOpen(candidate)) {
                fields.putIfAbsent(candidate.getName(), candidate);
            }
        }
        return fields;
    }
}
