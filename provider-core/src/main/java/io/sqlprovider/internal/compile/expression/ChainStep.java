package io.sqlprovider.internal.compile.expression;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One link of a chain such as {@code order.lines[0].total()}: it leads from one value to the next. */
sealed interface ChainStep {
    @Nullable
    Object apply(@Nullable Object target, Scope scope, Frame frame);

    /** The step's offset in the text. */
    int position();

    /** A property or an element, which can stand before {@code =}. */
    sealed interface Writable extends ChainStep {
        void write(@Nullable Object target, @Nullable Object value, Scope scope, Frame frame);
    }

    /** Refuses a null owner. With {@link Scope#readsThroughNull}, a property of null never gets here. */
    private static Object owner(@Nullable Object target, String member, @Nullable String name) {
        if (target == null) {
            throw new ExpressionFailure(
                    "the owner of the " + member + " {} is null. Test it for null first, or write ?. for the dot.",
                    name);
        }
        return target;
    }

    private static Object container(@Nullable Object target) {
        if (target == null) {
            throw new ExpressionFailure("null has no elements. Test for null first.");
        }
        return target;
    }

    record Property(PropertySite site, int position) implements Writable {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            return site.read(owner(target, "property", site.name()), frame);
        }

        @Override
        public void write(@Nullable Object target, @Nullable Object value, Scope scope, Frame frame) {
            site.write(owner(target, "property", site.name()), value);
        }
    }

    record Call(CallSite site, int position) implements ChainStep {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            return site.call(owner(target, "method", site.name()), scope, frame);
        }
    }

    record Index(ExpressionNode index, int position) implements Writable {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            return Elements.get(container(target), index.evaluate(scope, frame), frame);
        }

        @Override
        public void write(@Nullable Object target, @Nullable Object value, Scope scope, Frame frame) {
            Elements.set(container(target), index.evaluate(scope, frame), value);
        }
    }

    /** {@code .item[1]}, which calls {@code getItem(1)} on a bean that has no plain property {@code item}. */
    record IndexedProperty(Property property, Index index, CallSite getter) implements Writable {
        IndexedProperty(Property property, Index index) {
            this(property, index, new CallSite(getterName(property.site().name()), List.of(index.index())));
        }

        private static String getterName(String property) {
            return "get"
                    .concat(property.substring(0, 1).toUpperCase(Locale.ROOT))
                    .concat(property.substring(1));
        }

        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            if (target != null && !property.site().existsIn(target.getClass(), frame) && hasGetter(target.getClass())) {
                return getter.call(target, scope, frame);
            }
            return index.apply(frame.admit(property.apply(target, scope, frame)), scope, frame);
        }

        boolean hasGetter(Class<?> type) {
            return !MethodLookup.named(type, getter.name()).isEmpty();
        }

        @Override
        public void write(@Nullable Object target, @Nullable Object value, Scope scope, Frame frame) {
            index.write(property.apply(target, scope, frame), value, scope, frame);
        }

        @Override
        public int position() {
            return property.position();
        }
    }

    /** The first {@code [^]}, middle {@code [|]} or last {@code [$]} element, or a copy {@code [*]}. */
    record Subscript(char symbol, int position) implements ChainStep {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            return Elements.subscript(container(target), symbol, frame);
        }
    }

    /** {@code ?.}, which skips only the one step that follows it. */
    record NullSafe(ChainStep step) implements ChainStep {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            return target == null ? null : step.apply(target, scope, frame);
        }

        @Override
        public int position() {
            return step.position();
        }
    }

    /** {@code .(body)}, in which bare names are properties of the target. */
    record Within(int slot, ExpressionNode body, int position) implements ChainStep {
        @Override
        public @Nullable Object apply(@Nullable Object target, Scope scope, Frame frame) {
            frame.slots[slot] = target;
            Object value = body.evaluate(scope, frame);
            frame.spendOnContents(value, 0);
            return value;
        }
    }

    /** What a projection collects. */
    enum Keep {
        VALUES,
        MATCHES,
        FIRST_MATCH,
        LAST_MATCH
    }

    /**
     * {@code .{body}} and the selections {@code .{? body}}, {@code .{^ body}} and {@code .{$ body}}.
     *
     * @param length the length of its text, as a measure of the work for one element
     */
    record Projection(Keep keep, int slot, ExpressionNode body, int length, int position) implements ChainStep {
        /** About the bytes that a boxed element takes. */
        private static final int ELEMENT_COST = 16;

        @Override
        public Object apply(@Nullable Object target, Scope scope, Frame frame) {
            List<@Nullable Object> kept = new ArrayList<>();
            for (Iterator<?> elements = Elements.of(container(target), frame); elements.hasNext(); ) {
                Object element = frame.admit(elements.next());
                frame.spend(length + ELEMENT_COST);
                frame.slots[slot] = element;
                Object value = body.evaluate(scope, frame);
                if (keep == Keep.VALUES) {
                    frame.spendOnContents(value, 0);
                    kept.add(value);
                } else if (Conversion.toBoolean(value)) {
                    if (keep == Keep.LAST_MATCH) {
                        kept.clear();
                    }
                    kept.add(element);
                    if (keep == Keep.FIRST_MATCH) {
                        break;
                    }
                }
            }
            return kept;
        }
    }
}
