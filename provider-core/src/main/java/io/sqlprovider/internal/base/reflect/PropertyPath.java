package io.sqlprovider.internal.base.reflect;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Spelling;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A path such as {@code orders[0].lines.price} through beans, records, maps, lists and arrays. A map's entries are its
 * properties. Thread-safe.
 */
public final class PropertyPath {
    private final String text;
    private final Step[] steps;

    private PropertyPath(String text, Step[] steps) {
        this.text = text;
        this.steps = steps;
    }

    public static PropertyPath parse(String text) {
        List<Step> steps = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int end = at;
            if (text.charAt(at) == '[') {
                end = text.indexOf(']', at);
                if (end < 0) {
                    throw new BuilderException("A property path has a '[' with no ']'.");
                }
                steps.add(new Step(text.substring(at + 1, end++), true));
            } else {
                while (end < text.length() && text.charAt(end) != '.' && text.charAt(end) != '[') {
                    end++;
                }
                steps.add(new Step(text.substring(at, end), false));
            }
            at = end < text.length() && text.charAt(end) == '.' ? end + 1 : end;
        }
        if (steps.isEmpty()) {
            throw new BuilderException("A property path is empty.");
        }
        return new PropertyPath(text, steps.toArray(Step[]::new));
    }

    public int length() {
        return steps.length;
    }

    /** The name, or the text between the brackets, of a step. */
    public String name(int step) {
        return steps[step].name;
    }

    public boolean isIndex(int step) {
        return steps[step].index;
    }

    /** Reads the path. A null on the way gives null. */
    public @Nullable Object get(@Nullable Object root) {
        return get(root, 0, steps.length);
    }

    /** Reads the steps {@code from} (inclusive) {@code to} (exclusive), starting at {@code start}. */
    public @Nullable Object get(@Nullable Object start, int from, int to) {
        Object value = start;
        for (int i = from; i < to && value != null; i++) {
            value = steps[i].get(value);
        }
        return value;
    }

    /** Writes the path. A null on the way is replaced by what {@code creator} makes, unless the value is null too. */
    public void set(Object root, @Nullable Object value, Function<Class<?>, Object> creator) {
        Object owner = root;
        for (int i = 0; i < steps.length - 1; i++) {
            Object next = steps[i].get(owner);
            if (next == null) {
                if (value == null) {
                    return;
                }
                Class<?> type = Generics.raw(steps[i].writeType(owner.getClass()));
                next = creator.apply(type == Object.class ? HashMap.class : type);
                steps[i].set(owner, next);
            }
            owner = next;
        }
        steps[steps.length - 1].set(owner, value);
    }

    /**
     * Returns the type that {@link #set} takes on this object, which is {@code Object} for a map's entry. Throws if the
     * property cannot be written.
     */
    public Type writeType(Object root) {
        Object owner = root;
        Type type = root.getClass();
        for (int i = 0; i < steps.length - 1; i++) {
            owner = owner == null ? null : steps[i].get(owner);
            type = owner == null ? steps[i].writeType(type) : owner.getClass();
        }
        return steps[steps.length - 1].writeType(type);
    }

    /** Returns the value at the end of the path if it is a map's entry, or else null. */
    public @Nullable Object heldInMap(Object root) {
        Object owner = get(root, 0, steps.length - 1);
        return owner instanceof Map<?, ?> map && map.containsKey(steps[steps.length - 1].name)
                ? map.get(steps[steps.length - 1].name)
                : null;
    }

    @Override
    public String toString() {
        return text;
    }

    private static final class Step {
        private final String name;
        private final boolean index;

        // The accessors that were used last, since nearly every step only ever meets one class. The record's final
        // fields
        // make the unsynchronized write safe.
        private @Nullable Seen seen;
        private @Nullable Seen seenSetter;

        Step(String name, boolean index) {
            this.name = name;
            this.index = index;
        }

        @Nullable
        Object get(Object owner) {
            Seen last = seen;
            if (last != null && last.owner == owner.getClass()) {
                return last.accessor.get(owner);
            }
            if (owner instanceof Map<?, ?> map) {
                return map.get(name);
            }
            if (index) {
                int position = position(owner);
                return owner instanceof List<?> list ? list.get(position) : Array.get(owner, position);
            }
            BeanType bean = BeanType.of(owner.getClass());
            Accessor getter = bean.getter(name);
            if (getter == null) {
                throw unknown(bean, "readable", bean.readableNames());
            }
            seen = new Seen(owner.getClass(), getter);
            return getter.get(owner);
        }

        @SuppressWarnings("unchecked") // the user's own map or list, whose element type is erased
        void set(Object owner, @Nullable Object value) {
            if (owner instanceof Map<?, ?> map) {
                ((Map<String, @Nullable Object>) map).put(name, value);
            } else if (!index) {
                setter(owner.getClass()).set(owner, value);
            } else if (owner instanceof List<?> list) {
                ((List<@Nullable Object>) list).set(position(owner), value);
            } else {
                Array.set(owner, position(owner), value);
            }
        }

        Type writeType(Type owner) {
            Class<?> raw = Generics.raw(owner);
            if (Map.class.isAssignableFrom(raw) || raw == Object.class) {
                return Object.class;
            }
            return index ? Generics.element(owner) : setter(raw).typeIn(owner);
        }

        private Accessor setter(Class<?> owner) {
            Seen last = seenSetter;
            if (last != null && last.owner == owner) {
                return last.accessor;
            }
            BeanType bean = BeanType.of(owner);
            Accessor setter = bean.setter(name);
            if (setter == null) {
                throw unknown(bean, "writable", bean.writableNames());
            }
            seenSetter = new Seen(owner, setter);
            return setter;
        }

        private int position(Object owner) {
            if (!(owner instanceof List<?>) && !owner.getClass().isArray()) {
                throw new BindingException(
                        "An index was used on a " + owner.getClass().getName() + ", which is no list, array or map.");
            }
            int size = owner instanceof List<?> list ? list.size() : Array.getLength(owner);
            try {
                return Objects.checkIndex(Integer.parseInt(name.trim()), size);
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new BindingException("An index is no position in a list or array of " + size + " elements.", e);
            }
        }

        private BindingException unknown(BeanType bean, String direction, Set<String> valid) {
            return new BindingException(bean.type().getName() + " has no " + direction + " property '" + name + "'."
                    + (bean.type().isRecord() && bean.getter(name) != null
                            ? " A record cannot be changed."
                            : Spelling.hint(name, valid)));
        }
    }

    private record Seen(Class<?> owner, Accessor accessor) {}
}
