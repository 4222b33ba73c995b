package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.read.definition.MethodSignature;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes up the arguments of one mapper method. Each string is a marker of its own, so that it can be recognised in the
 * SQL. Objects are filled only as a caller could fill them: through constructors, setters and open fields.
 */
final class MadeUpArguments {
    /** The start of every marker. It is lower-case letters, so that it survives a change of case or of naming style. */
    static final String MARKER = "zqmadeup";

    /** The last step of the path of a map's key. */
    static final String KEY = "<key>";

    private static final int DEEPEST = 4;
    private static final int MOST_INPUTS = 400;
    private static final LocalDateTime MOMENT = LocalDateTime.of(2024, 1, 15, 12, 30, 15);

    private final MethodSignature method;
    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private final Set<Class<?>> unfinished = new HashSet<>();
    private MadeUpCall call = MadeUpCall.allSet();

    MadeUpArguments(MethodSignature method) {
        this.method = method;
    }

    /** The values that were made so far, in any call, and those that a provider asked a map for. */
    List<Input> inputs() {
        return List.copyOf(inputs.values());
    }

    /** Returns the parameter object of a call. Throws if some argument's type gives no idea of what callers pass. */
    @Nullable
    Object parameterFor(MadeUpCall wanted) {
        call = wanted;
        @Nullable Object[] values = new Object[method.method().getParameterCount()];
        for (MethodSignature.Argument argument : method.arguments()) {
            Class<?> raw = Generics.raw(argument.type());
            // The properties of a lone bean, and the entries of a lone map, are named without the argument.
            boolean unnamed = method.isLone() && (Map.class.isAssignableFrom(raw) || isBean(raw));
            Object value = make(argument.type(), unnamed ? "" : argument.name(), 0);
            if (value == null && wanted.role() == MadeUpCall.Role.ALL_SET) {
                throw new IllegalArgumentException("No " + raw.getName() + " can be made up");
            }
            values[argument.position()] = value;
        }
        return method.parameterObject(values);
    }

    private @Nullable Object make(Type type, String path, int depth) {
        Class<?> raw = Generics.raw(type);
        boolean map = raw.isAssignableFrom(LinkedHashMap.class) && Map.class.isAssignableFrom(raw);
        if (map || isBean(raw)) {
            boolean there = depth == 0
                    ? call.role() != MadeUpCall.Role.ALL_NULL
                    : call.isSet().test(path);
            if (!there || depth >= DEEPEST || inputs.size() >= MOST_INPUTS) {
                return null;
            }
            return map ? new AnsweringMap(type, path, depth) : bean(type, raw, path, depth);
        }
        if (raw == Optional.class) {
            return Optional.ofNullable(make(Generics.argument(type, Optional.class, 0), path, depth + 1));
        }
        Input input = input(path, Generics.boxed(raw));
        if (!call.isSet().test(path)) {
            return raw.isPrimitive() ? Array.get(Array.newInstance(raw, 1), 0) : null;
        }
        if (input.isList()) {
            return list(type, raw, path, depth);
        }
        return call.chosen().getOrDefault(path, input.isText() ? input.marker() : sample(input.type()));
    }

    private Input input(String path, Class<?> type) {
        int number = inputs.size();
        String marker = MARKER + (char) ('a' + number / 26 % 26) + (char) ('a' + number % 26);
        return inputs.computeIfAbsent(path, key -> new Input(path, type, marker));
    }

    private static boolean isBean(Class<?> type) {
        return !type.isPrimitive()
                && !type.isArray()
                && !type.isEnum()
                && !Modifier.isAbstract(type.getModifiers())
                && !Collection.class.isAssignableFrom(type)
                && !Map.class.isAssignableFrom(type)
                // The JDK's constructors may open files and sockets.
                && type.getClassLoader() != null
                && type.getClassLoader() != ClassLoader.getPlatformClassLoader();
    }

    private static @Nullable Object sample(Class<?> type) {
        if (type.isEnum()) {
            return type.getEnumConstants().length == 0 ? null : type.getEnumConstants()[0];
        }
        Instant instant = MOMENT.toInstant(ZoneOffset.UTC);
        return Stream.<Object>of(
                        1L,
                        1,
                        (short) 1,
                        (byte) 1,
                        1.0,
                        1f,
                        true,
                        '1',
                        BigDecimal.ONE,
                        BigInteger.ONE,
                        new UUID(1, 1),
                        MOMENT,
                        LocalDate.from(MOMENT),
                        LocalTime.from(MOMENT),
                        YearMonth.from(MOMENT),
                        Year.from(MOMENT),
                        instant,
                        OffsetDateTime.of(MOMENT, ZoneOffset.UTC),
                        ZonedDateTime.of(MOMENT, ZoneOffset.UTC),
                        java.util.Date.from(instant),
                        Timestamp.valueOf(MOMENT),
                        java.sql.Date.valueOf(MOMENT.toLocalDate()))
                .filter(value -> type != Object.class && type.isInstance(value))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Object list(Type type, Class<?> raw, String path, int depth) {
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < call.listSize(); i++) {
            Object element = make(Generics.element(type), path + "[0]", depth + 1);
            if (element == null) {
                return null;
            }
            elements.add(element);
        }
        if (raw.isArray()) {
            Object array = Array.newInstance(raw.getComponentType(), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                Array.set(array, i, elements.get(i));
            }
            return array;
        }
        return raw.isInstance(elements)
                ? elements
                : raw.isAssignableFrom(LinkedHashSet.class) ? new LinkedHashSet<>(elements) : null;
    }

    private @Nullable Object bean(Type type, Class<?> raw, String path, int depth) {
        if (!unfinished.add(raw)) {
            return null;
        }
        try {
            BeanType properties = BeanType.of(raw);
            List<Accessor> setters = new ArrayList<>();
            for (String name : properties.writableNames()) {
                Optional.ofNullable(properties.setter(name))
                        .filter(MadeUpArguments::isOpen)
                        .ifPresent(setters::add);
            }
            Object bean = construct(type, raw, !setters.isEmpty(), path, depth);
            for (Accessor setter : bean == null ? List.<Accessor>of() : setters) {
                set(bean, setter, make(setter.typeIn(type), child(path, setter.name()), depth + 1));
            }
            return bean;
        } finally {
            unfinished.remove(raw);
        }
    }

    private static boolean isOpen(Accessor setter) {
        int closed = Modifier.PRIVATE | Modifier.PROTECTED | (setter.member() instanceof Field ? Modifier.FINAL : 0);
        return (setter.member().getModifiers() & closed) == 0;
    }

    /** A property that is not set, or whose setter refuses the value, keeps the default that its class gave it. */
    private void set(@Nullable Object bean, Accessor setter, @Nullable Object value) {
        try {
            if (bean != null && value != null) {
                setter.set(bean, value);
            }
        } catch (RuntimeException refused) {
            Problem.logSkipped(method.method().getName(), refused);
        }
    }

    /** Uses the shortest constructor if setters can do the rest, and otherwise the longest. */
    private @Nullable Object construct(Type type, Class<?> raw, boolean hasSetters, String path, int depth) {
        Comparator<Constructor<?>> byLength = Comparator.comparingInt(Constructor::getParameterCount);
        Constructor<?> constructor = Arrays.stream(raw.getDeclaredConstructors())
                .filter(each -> !each.isSynthetic() && (raw.isRecord() || !Modifier.isPrivate(each.getModifiers())))
                .min(hasSetters ? byLength : byLength.reversed())
                .orElse(null);
        if (constructor == null || !constructor.trySetAccessible()) {
            return null;
        }
        Parameter[] parameters = constructor.getParameters();
        @Nullable Object[] values = new Object[parameters.length];
        for (int i = 0; i < values.length; i++) {
            Type declared = Generics.resolve(parameters[i].getParameterizedType(), type);
            values[i] = make(declared, child(path, parameters[i].getName()), depth + 1);
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException | RuntimeException refused) {
            return null;
        }
    }

    private static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    /**
     * One value that a caller gives.
     *
     * @param type its boxed class, or {@link UnknownValue} for an entry of a map of objects
     * @param marker the value that it has if it is text
     */
    record Input(String path, Class<?> type, String marker) {
        boolean isText() {
            return type == String.class || type == CharSequence.class || type == UnknownValue.class;
        }

        /** Returns those of the numbers that this input can take, as values of its type. */
        List<?> fitting(List<Long> numbers) {
            boolean whole = type == Long.class || type == Integer.class || type == Short.class || type == Byte.class;
            return numbers.stream()
                    .map(number -> ExactNumbers.fit(number, type))
                    .filter(number -> whole && type.isInstance(number))
                    .toList();
        }

        boolean isList() {
            return type.isArray() || Iterable.class.isAssignableFrom(type);
        }
    }

    /** Stands for the type of a map's value that may be text, a number or anything else. It is made up as text. */
    interface UnknownValue {}

    /** No type tells a map's keys, so this map has a value for whatever key the provider asks for. */
    @SuppressWarnings("serial") // never serialized
    private final class AnsweringMap extends LinkedHashMap<Object, @Nullable Object> {
        private final Type valueType;
        private final String path;
        private final int depth;

        AnsweringMap(Type type, String path, int depth) {
            Type declared = Generics.argument(type, Map.class, 1);
            this.valueType = Generics.raw(declared) == Object.class ? UnknownValue.class : declared;
            this.path = path;
            this.depth = depth;
            Object key = make(Generics.argument(type, Map.class, 0), child(path, KEY), depth + 1);
            if (key != null) {
                put(key, make(valueType, child(path, KEY) + "[value]", depth + 1));
            }
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return super.containsKey(key) || !(key instanceof String name)
                    ? super.get(key)
                    : make(valueType, child(path, name), depth + 1);
        }

        @Override
        public @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object otherwise) {
            Object value = get(key);
            return value != null ? value : otherwise;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return get(key) != null;
        }
    }
}
