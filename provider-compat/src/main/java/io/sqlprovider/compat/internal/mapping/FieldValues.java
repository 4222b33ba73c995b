package io.sqlprovider.compat.internal.mapping;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the fields of one object held at one moment. Plugins change objects in place, and this is how to tell what they did. */
public final class FieldValues {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return fieldsOf(type);
        }
    };

    private final Object owner;
    private final List<Field> fields;
    private final @Nullable Object[] values;

    private FieldValues(Object owner, List<Field> fields) {
        this.owner = owner;
        this.fields = fields;
        this.values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(fields.get(i), owner);
        }
    }

    /** Notes all fields, but not what is inside their values. Those of a record cannot change, and so are left out. */
    public static FieldValues of(Object owner) {
        return new FieldValues(owner, owner instanceof Record ? List.of() : FIELDS.get(owner.getClass()));
    }

    /** Returns the values of those fields of an object that pass a test. */
    public static List<@Nullable Object> valuesIn(Object owner, Predicate<Field> chosen) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : FIELDS.get(owner.getClass())) {
            if (chosen.test(field)) {
                values.add(read(field, owner));
            }
        }
        return values;
    }

    /** The fields of the JDK's classes cannot be reached, and so are left out. */
    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        Class<?> each = type;
        for (; each != null && !each.getName().startsWith("java."); each = each.getSuperclass()) {
            for (Field field : each.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
                    fields.add(field);
                }
            }
        }
        return List.copyOf(fields);
    }

    /** Whether every field still holds its value. */
    boolean areUnchanged() {
        for (int i = 0; i < values.length; i++) {
            if (!holds(owner, i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the present values of the fields that have changed. */
    public FieldValues changes() {
        return differencesIn(owner);
    }

    /** Returns the values of the fields in which another object of the same class differs. */
    FieldValues differencesIn(Object other) {
        return new FieldValues(
                other,
                IntStream.range(0, values.length)
                        .filter(i -> !holds(other, i))
                        .mapToObj(fields::get)
                        .toList());
    }

    /** Puts the values back. */
    public void restore() {
        writeTo(owner, List.of());
    }

    /** Gives the values to another object of the same class, but for the fields that {@code kept} has. */
    void copyTo(Object other, FieldValues kept) {
        writeTo(other, kept.fields);
    }

    @SuppressWarnings("ReferenceEquality") // an equal value may still be another object
    private void writeTo(Object target, List<Field> except) {
        try {
            for (int i = 0; i < values.length; i++) {
                Field field = fields.get(i);
                if (!except.contains(field) && field.get(target) != values[i]) {
                    field.set(target, values[i]);
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean holds(Object object, int index) {
        return Objects.deepEquals(read(fields.get(index), object), values[index]);
    }

    private static @Nullable Object read(Field field, Object object) {
        try {
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
