package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.session.ObjectFactory;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A place in a result that takes a value: a bean's property, a map's entry, or a dotted path through both. */
public final class ResultProperty {
    private final String name;
    private final Type type;
    private final boolean known;
    private final @Nullable Accessor setter;
    private final @Nullable Accessor getter;
    // Null where one setter or one put does the job.
    private final @Nullable PropertyPath path;
    private final @Nullable Accessor lastStep;
    private final Function<Class<?>, Object> creator;

    private ResultProperty(String name, boolean isPath, Type owner, ObjectFactory objects) {
        PropertyPath parsed = isPath ? PropertyPath.parse(name) : null;
        Type reached = owner;
        Accessor last = null;
        boolean found = true;
        for (int i = 0; i < (parsed == null ? 1 : parsed.length()) && found; i++) {
            Class<?> raw = Generics.raw(reached);
            last = null;
            if (Map.class.isAssignableFrom(raw) || raw == Object.class) {
                reached = Object.class;
            } else if (parsed != null && parsed.isIndex(i)) {
                reached = Generics.element(reached);
            } else {
                String step = parsed == null ? name : parsed.name(i);
                last = BeanType.of(raw).setter(step);
                Accessor typed = last == null && parsed != null && i < parsed.length() - 1
                        ? BeanType.of(raw).getter(step)
                        : last;
                found = typed != null;
                reached = typed == null ? Object.class : typed.typeIn(reached);
            }
        }
        this.name = name;
        this.type = reached;
        this.known = found;
        this.setter = parsed == null ? last : null;
        this.getter = setter == null ? null : BeanType.of(Generics.raw(owner)).getter(name);
        boolean entry = parsed == null && Map.class.isAssignableFrom(Generics.raw(owner));
        this.path = parsed != null || entry || setter != null ? parsed : PropertyPath.parse(name);
        this.lastStep = last;
        this.creator = objects::create;
    }

    /**
     * Returns the property of this exact name. If the declared class lacks it, it is looked for in each object's own
     * class.
     */
    public static ResultProperty named(String name, Type owner, ObjectFactory objects) {
        return new ResultProperty(name, name.contains(".") || name.contains("["), owner, objects);
    }

    /** Returns the writable property that has a column's name, ignoring case, or null. */
    public static @Nullable ResultProperty forColumn(
            String column, Type owner, boolean ignoreUnderscores, ObjectFactory objects) {
        if (Map.class.isAssignableFrom(Generics.raw(owner))) {
            // Dots make nested maps, as on MyBatis, but a label such as tags[1] is just a key.
            return new ResultProperty(column, column.contains(".") && !column.contains("["), owner, objects);
        }
        List<String> steps = new ArrayList<>();
        Type reached = owner;
        for (String step : (ignoreUnderscores ? column.replace("_", "") : column).split("\\.", -1)) {
            BeanType bean = BeanType.of(Generics.raw(reached));
            String exact = writableIgnoringCase(bean, step);
            Accessor setter = exact == null ? null : bean.setter(exact);
            if (setter == null) {
                return null;
            }
            steps.add(setter.name());
            reached = setter.typeIn(reached);
        }
        return named(String.join(".", steps), owner, objects);
    }

    /**
     * Where two properties differ only in case, MyBatis is seen to fill the later one in hash order, whatever the column's
     * own case. Choosing otherwise would move an application's data to the other property.
     */
    private static @Nullable String writableIgnoringCase(BeanType bean, String name) {
        List<String> matches =
                bean.writableNames().stream().filter(name::equalsIgnoreCase).toList();
        if (matches.size() < 2) {
            return matches.isEmpty() ? null : matches.get(0);
        }
        Set<String> hashed = new HashSet<>();
        hashed.addAll(bean.writableNames());
        return hashed.stream()
                .filter(matches::contains)
                .reduce((first, later) -> later)
                .orElseThrow();
    }

    public String name() {
        return name;
    }

    /** {@code Object} for a map's entry, and for a property that is not known. */
    public Type type() {
        return type;
    }

    /** Whether the declared class has the property. */
    public boolean isKnown() {
        return known;
    }

    /**
     * Whether the property is marked {@code @Json}. This is looked up only when asked, to spare start-up the
     * reflection.
     */
    public boolean isJson() {
        return lastStep != null && JsonMarks.on(lastStep);
    }

    public boolean isPrimitive() {
        return type instanceof Class<?> plain && plain.isPrimitive();
    }

    /** The setter or field, or null for a map's entry or a dotted path. */
    public @Nullable Accessor setter() {
        return setter;
    }

    /** Returns the present value, or null where it cannot be read. */
    public @Nullable Object get(Object target) {
        if (path != null) {
            return path.get(target);
        }
        if (setter == null) {
            return ((Map<?, ?>) target).get(name);
        }
        return getter == null ? null : getter.get(target);
    }

    @SuppressWarnings("unchecked") // a result map's keys are the names of properties
    public void set(Object target, @Nullable Object value) {
        if (setter != null) {
            setter.set(target, value);
        } else if (path != null) {
            path.set(target, value, creator);
        } else {
            ((Map<String, @Nullable Object>) target).put(name, value);
        }
    }
}
