package io.sqlprovider.internal.cache;

import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tells whether Java serialization would leave out part of an object. */
final class FieldLossCheck {
    private static final ClassValue<Omitted> OMITTED = new ClassValue<>() {
        @Override
        protected Omitted computeValue(Class<?> type) {
            return omittedBy(type);
        }
    };

    private FieldLossCheck() {}

    /** Looks at this object's own fields, and not at the objects that they refer to. */
    static boolean losesFields(Object value) {
        if (value instanceof Enum<?>) {
            return false;
        }
        Omitted omitted = OMITTED.get(value.getClass());
        return omitted.baseHasFields() || omitted.transients().stream().anyMatch(field -> isSet(field, value));
    }

    private static Omitted omittedBy(Class<?> concrete) {
        List<Field> transients = new ArrayList<>();
        for (Class<?> type = concrete; type != null; type = type.getSuperclass()) {
            List<Field> fields = ResultClasses.instanceFields(type);
            if (!Serializable.class.isAssignableFrom(type)) {
                if (!fields.isEmpty()) {
                    return new Omitted(List.of(), true);
                }
            } else if (Fingerprint.isPlatform(type)) {
                // The JDK's classes restore their own transient fields and those of their bases.
                break;
            } else {
                ObjectStreamClass written = ObjectStreamClass.lookup(type);
                fields.stream()
                        .filter(field -> written.getField(field.getName()) == null)
                        .forEach(transients::add);
            }
        }
        return new Omitted(List.copyOf(transients), false);
    }

    /** Whether the field holds anything but the null, zero or false that a copy would have. */
    private static boolean isSet(Field field, Object owner) {
        try {
            field.setAccessible(true);
            Object unset = Array.get(Array.newInstance(field.getType(), 1), 0);
            return !Objects.equals(unset, field.get(owner));
        } catch (IllegalAccessException | RuntimeException closed) {
            return true;
        }
    }

    /** @param baseHasFields whether a base class that is not serializable has fields, which its constructor would reset */
    private record Omitted(List<Field> transients, boolean baseHasFields) {}
}
