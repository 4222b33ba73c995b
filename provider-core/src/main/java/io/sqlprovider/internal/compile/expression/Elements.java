package io.sqlprovider.internal.compile.expression;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Indexes and iterates lists, arrays, maps and whatever else an expression treats as a collection. */
final class Elements {
    private Elements() {}

    /**
     * Iterates over a value. A map gives its values, a number n gives 0 to n - 1, and any other single value gives
     * itself.
     */
    static Iterator<?> of(Object container, Frame frame) {
        if (container instanceof Collection<?> collection) {
            return collection.iterator();
        }
        if (container instanceof Map<?, ?> map) {
            return map.values().iterator();
        }
        if (container.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(container))
                    .mapToObj(i -> Array.get(container, i))
                    .iterator();
        }
        if (container instanceof Number count) {
            NumberKind kind = NumberKind.of(count);
            return LongStream.range(0, count.longValue()).mapToObj(kind::box).iterator();
        }
        Iterator<?> iterator = container instanceof Enumeration<?> enumeration
                ? enumeration.asIterator()
                : container instanceof Iterator<?> given ? given : null;
        if (iterator != null && frame.sandbox != null) {
            throw new ExpressionFailure("it may not use up an iterator.");
        }
        return iterator != null ? iterator : List.of(container).iterator();
    }

    static boolean contain(@Nullable Object container, @Nullable Object value, Frame frame) {
        if (container instanceof Number count) {
            // The range is not iterated: the number may be a huge id that was mistaken for a list.
            Double number = NumberOperands.tryDouble(value);
            long candidate = number == null ? -1 : number.longValue();
            return candidate >= 0 && candidate < count.longValue() && Comparison.equal(value, candidate);
        }
        if (container != null) {
            for (Iterator<?> elements = of(container, frame); elements.hasNext(); ) {
                frame.spend(1);
                if (Comparison.equal(value, elements.next())) {
                    return true;
                }
            }
        }
        return false;
    }

    static @Nullable Object get(Object container, @Nullable Object index, Frame frame) {
        if (container instanceof Map<?, ?> map) {
            return map.get(index);
        }
        if (index instanceof String name) {
            return PropertySite.computed(name).read(container, frame);
        }
        int position = position(container, index);
        return container instanceof List<?> list ? list.get(position) : Array.get(container, position);
    }

    @SuppressWarnings("unchecked") // Expressions are untyped.
    static void set(Object container, @Nullable Object index, @Nullable Object value) {
        if (container instanceof Map<?, ?> map) {
            put(map, index, value);
        } else if (index instanceof String name) {
            PropertySite.computed(name).write(container, value);
        } else if (container instanceof List<?> list) {
            ((List<@Nullable Object>) list).set(position(list, index), value);
        } else {
            int position = position(container, index);
            Array.set(container, position, Conversion.to(container.getClass().getComponentType(), value));
        }
    }

    @SuppressWarnings("unchecked") // Expressions are untyped.
    static void put(Map<?, ?> map, @Nullable Object key, @Nullable Object value) {
        ((Map<@Nullable Object, @Nullable Object>) map).put(key, value);
    }

    static @Nullable Object subscript(Object container, char symbol, Frame frame) {
        if (container instanceof Map<?, ?>) {
            return null;
        }
        int size = size(container);
        if (symbol != '*') {
            return size == 0 ? null : get(container, symbol == '^' ? 0 : symbol == '|' ? size / 2 : size - 1, frame);
        }
        frame.spend(size);
        if (container instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        Object copy = Array.newInstance(container.getClass().getComponentType(), size);
        System.arraycopy(container, 0, copy, 0, size);
        return copy;
    }

    private static int position(Object container, @Nullable Object index) {
        int size = size(container);
        if (!(index instanceof Number number)) {
            throw new ExpressionFailure(
                    "an index must be a number, and this is " + ExpressionFailure.typeOf(index) + ".");
        }
        int position = number.intValue();
        if (position < 0 || position >= size) {
            throw new ExpressionFailure("the index is outside the list or array.");
        }
        return position;
    }

    private static int size(Object container) {
        if (container instanceof List<?> list) {
            return list.size();
        }
        if (!container.getClass().isArray()) {
            throw new ExpressionFailure(
                    ExpressionFailure.typeOf(container) + " cannot be indexed. Only lists, arrays and maps can.");
        }
        return Array.getLength(container);
    }
}
