package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.base.reflect.Members;
import io.sqlprovider.internal.result.mapping.Constructors;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out how to copy one graph of objects that nobody changes. Immutable values are shared. An object that is reached twice
 * is copied once, so a copy has the graph's shape and cycles. Use an instance once.
 */
final class CopyPlanner {
    private static final Set<Class<?>> IMMUTABLE = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            BigInteger.class,
            UUID.class);
    private static final Set<Class<?>> DATES = Set.of(Date.class, java.sql.Date.class, Time.class, Timestamp.class);

    /** Each makes a container of its class with the same options and the same elements. */
    private static final Map<Class<?>, UnaryOperator<Object>> CONTAINERS = Map.of(
            ArrayList.class, list -> ((ArrayList<?>) list).clone(),
            LinkedList.class, list -> ((LinkedList<?>) list).clone(),
            HashSet.class, set -> ((HashSet<?>) set).clone(),
            LinkedHashSet.class, set -> ((HashSet<?>) set).clone(),
            TreeSet.class, set -> ((TreeSet<?>) set).clone(),
            HashMap.class, map -> ((HashMap<?, ?>) map).clone(),
            LinkedHashMap.class, map -> ((HashMap<?, ?>) map).clone(),
            TreeMap.class, map -> ((TreeMap<?, ?>) map).clone());

    private final IdentityHashMap<Object, Step> reached = new IdentityHashMap<>();

    /** A record is made after its components, so none of them can be given it. */
    private final Set<Object> unfinishedRecords = Collections.newSetFromMap(new IdentityHashMap<>());

    private int slots;
    private int depth;

    private CopyPlanner() {}

    /** Returns what makes copies of the graph, from any thread, or null if some part of it needs serialization. */
    static @Nullable Copier plan(Object root) throws ReflectiveOperationException {
        CopyPlanner planner = new CopyPlanner();
        try {
            Step step = planner.stepFor(root);
            int slots = planner.slots;
            return () -> Objects.requireNonNull(step.copy(new Object[slots]));
        } catch (NeedsSerialization e) {
            return null;
        }
    }

    private Step stepFor(@Nullable Object value) throws ReflectiveOperationException, NeedsSerialization {
        if (value == null || isImmutable(value)) {
            return new Shared(value);
        }
        Step known = reached.get(value);
        if (unfinishedRecords.contains(value) || ++depth > ResultCodec.MAX_DEPTH) {
            throw new NeedsSerialization();
        }
        Step step = known != null ? known : firstStepFor(value);
        depth--;
        return step;
    }

    private static boolean isImmutable(Object value) {
        return IMMUTABLE.contains(value.getClass())
                || value instanceof Enum<?>
                || value.getClass().getPackageName().equals("java.time");
    }

    private Step firstStepFor(Object value) throws ReflectiveOperationException, NeedsSerialization {
        Class<?> type = value.getClass();
        int slot = slots++;
        if (type.isRecord()) {
            unfinishedRecords.add(value);
            Step step = record(value, slot);
            unfinishedRecords.remove(value);
            reached.put(value, step instanceof Shared ? step : made -> made[slot]);
            return step;
        }
        reached.put(value, made -> made[slot]);
        if (DATES.contains(type)) {
            return made -> made[slot] = ((Date) value).clone();
        }
        if (type.isArray()) {
            return array(value, slot);
        }
        UnaryOperator<Object> cloner = CONTAINERS.get(type);
        return cloner != null ? container(value, cloner, slot) : bean(value, slot);
    }

    private Step[] stepsFor(@Nullable Object[] values) throws ReflectiveOperationException, NeedsSerialization {
        Step[] steps = new Step[values.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = stepFor(values[i]);
        }
        return steps;
    }

    private static boolean allShared(Step[] steps) {
        return Arrays.stream(steps).allMatch(Shared.class::isInstance);
    }

    private Step array(Object original, int slot) throws ReflectiveOperationException, NeedsSerialization {
        int length = Array.getLength(original);
        Step[] elements = original instanceof Object[] objects ? stepsFor(objects) : new Step[0];
        return made -> {
            Object copy = Array.newInstance(original.getClass().getComponentType(), length);
            made[slot] = copy;
            System.arraycopy(original, 0, copy, 0, length);
            for (int i = 0; i < elements.length; i++) {
                ((@Nullable Object[]) copy)[i] = elements[i].copy(made);
            }
            return copy;
        };
    }

    @SuppressWarnings("unchecked") // a container gets copies of its own elements
    private Step container(Object original, UnaryOperator<Object> cloner, int slot)
            throws ReflectiveOperationException, NeedsSerialization {
        if ((original instanceof SortedSet<?> set && set.comparator() != null)
                || (original instanceof SortedMap<?, ?> sorted && sorted.comparator() != null)) {
            throw new NeedsSerialization();
        }
        // A map's keys and values take turns.
        Step[] parts = stepsFor(
                original instanceof Map<?, ?> map
                        ? map.entrySet().stream()
                                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                                .toArray()
                        : ((Collection<?>) original).toArray());
        if (allShared(parts)) {
            return made -> made[slot] = cloner.apply(original);
        }
        if (original instanceof Map<?, ?>) {
            return made -> {
                Map<@Nullable Object, @Nullable Object> copy =
                        (Map<@Nullable Object, @Nullable Object>) cloner.apply(original);
                made[slot] = copy;
                copy.clear();
                for (int i = 0; i < parts.length; i += 2) {
                    copy.put(parts[i].copy(made), parts[i + 1].copy(made));
                }
                return copy;
            };
        }
        return made -> {
            Collection<@Nullable Object> copy = (Collection<@Nullable Object>) cloner.apply(original);
            made[slot] = copy;
            copy.clear();
            for (Step part : parts) {
                copy.add(part.copy(made));
            }
            return copy;
        };
    }

    private Step bean(Object original, int slot) throws ReflectiveOperationException, NeedsSerialization {
        BeanCopier copier = BeanCopier.of(original.getClass());
        if (copier == null) {
            throw new NeedsSerialization();
        }
        List<Reference> mutable = new ArrayList<>();
        for (Field field : copier.references()) {
            Step step = stepFor(field.get(original));
            if (!(step instanceof Shared)) {
                mutable.add(new Reference(field, step));
            }
        }
        Reference[] references = mutable.toArray(Reference[]::new);
        return made -> {
            Object copy = copier.shallowCopy(original);
            made[slot] = copy;
            for (Reference reference : references) {
                reference.field.set(copy, reference.step.copy(made));
            }
            return copy;
        };
    }

    private Step record(Object original, int slot) throws ReflectiveOperationException, NeedsSerialization {
        Constructor<?> constructor = Objects.requireNonNull(Constructors.canonical(original.getClass()));
        @Nullable Object[] values = componentsOf(original);
        Step[] components = stepsFor(values);
        if (allShared(components)) {
            return new Shared(original);
        }
        // The original has been through its constructor already. One that changes its arguments must not run again on
        // them.
        if (!Members.tryOpen(constructor)
                || !areSame(values, componentsOf(constructor.newInstance(values)), constructor)) {
            throw new NeedsSerialization();
        }
        return made -> {
            @Nullable Object[] arguments = new Object[components.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = components[i].copy(made);
            }
            made[slot] = constructor.newInstance(arguments);
            return made[slot];
        };
    }

    private static @Nullable Object[] componentsOf(Object record)
            throws ReflectiveOperationException, NeedsSerialization {
        RecordComponent[] components = record.getClass().getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            Field field = record.getClass().getDeclaredField(components[i].getName());
            if (!Members.tryOpen(field)) {
                throw new NeedsSerialization();
            }
            values[i] = field.get(record);
        }
        return values;
    }

    private static boolean areSame(@Nullable Object[] given, @Nullable Object[] kept, Constructor<?> constructor) {
        Class<?>[] types = constructor.getParameterTypes();
        return IntStream.range(0, types.length)
                .allMatch(i -> types[i].isPrimitive() ? Objects.equals(given[i], kept[i]) : given[i] == kept[i]);
    }

    /** Makes a new copy on each call. */
    interface Copier {
        Object copy() throws ReflectiveOperationException;
    }

    /** Gives one object of a copy. {@code made} holds, each in its slot, the objects that this copy has so far. */
    private interface Step {
        @Nullable
        Object copy(@Nullable Object[] made) throws ReflectiveOperationException;
    }

    private record Shared(@Nullable Object value) implements Step {
        @Override
        public @Nullable Object copy(@Nullable Object[] made) {
            return value;
        }
    }

    private record Reference(Field field, Step step) {}

    private static final class NeedsSerialization extends Exception {
        private static final long serialVersionUID = 1;

        NeedsSerialization() {
            super(null, null, false, false);
        }
    }
}
