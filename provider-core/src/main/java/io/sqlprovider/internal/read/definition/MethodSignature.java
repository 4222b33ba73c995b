package io.sqlprovider.internal.read.definition;

import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.ResultType;
import io.sqlprovider.internal.base.reflect.FastInstanceOf;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a mapper method takes and returns, with generic types resolved against its mapper. Immutable. */
public final class MethodSignature {
    private final Class<?> mapper;
    private final Method method;
    private final List<Argument> arguments;
    private final boolean lone;
    private final @Nullable String loneName;
    private final FastInstanceOf collection = new FastInstanceOf(Collection.class);
    private final Map<String, Argument> byName;
    private final String[] keys;
    private final int[] keyPositions;
    private final int rowBoundsPosition;
    private final int handlerPosition;
    private final Type returnType;
    private final Shape shape;
    private final @Nullable PageParameter pageParameter;

    public MethodSignature(Class<?> mapper, Method method, Settings settings) {
        this.mapper = mapper;
        this.method = method;
        this.rowBoundsPosition = onlyPosition(RowBounds.class);
        this.handlerPosition = onlyPosition(ResultHandler.class);
        this.returnType = Generics.resolve(method.getGenericReturnType(), mapper);
        this.pageParameter = PageParameter.of(method, Generics.raw(returnType));
        this.shape = pageParameter != null && pageParameter.pageType() != null
                ? Shape.PAGE
                : shapeOf(Generics.raw(returnType), settings);
        int pagePosition = pageParameter == null || pageParameter.isArgument() ? -1 : pageParameter.position();

        List<Argument> found = new ArrayList<>();
        boolean annotated = false;
        Parameter[] parameters = method.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            if (i != rowBoundsPosition && i != handlerPosition && i != pagePosition) {
                Param param = parameters[i].getAnnotation(Param.class);
                annotated |= param != null;
                String unannotated =
                        settings.useActualParamName() ? parameters[i].getName() : String.valueOf(found.size());
                Type type = Generics.resolve(parameters[i].getParameterizedType(), mapper);
                found.add(new Argument(param != null ? param.value() : unannotated, i, type, parameters[i]));
            }
        }
        this.arguments = List.copyOf(found);
        this.lone = found.size() == 1 && !annotated;
        this.loneName = lone && settings.useActualParamName() ? found.get(0).name() : null;
        this.byName = byName(arguments);
        // Interned, as the names that ask for them are, so that a look-up compares no characters.
        this.keys = byName.keySet().stream().map(String::intern).toArray(String[]::new);
        this.keyPositions =
                byName.values().stream().mapToInt(Argument::position).toArray();
    }

    private int onlyPosition(Class<?> type) {
        int position = -1;
        Class<?>[] types = method.getParameterTypes();
        for (int i = 0; i < types.length; i++) {
            if (type.isAssignableFrom(types[i])) {
                if (position >= 0) {
                    throw new Mistake(
                            Finding.Kind.UNKNOWN_PARAMETER,
                            Origin.of(method),
                            "It takes more than one " + type.getSimpleName() + ". Keep one.");
                }
                position = i;
            }
        }
        return position;
    }

    private Shape shapeOf(Class<?> returned, Settings settings) {
        if (returned == void.class) {
            return Shape.VOID;
        } else if (returned == Optional.class) {
            return Shape.OPTIONAL;
        } else if (returned == Cursor.class) {
            return Shape.CURSOR;
        } else if (returned == Stream.class) {
            return Shape.STREAM;
        } else if (JsonMarks.on(method)) {
            // A collection or an array is then the content of one column.
            return Shape.ONE;
        } else if (returned.isArray()) {
            return Shape.ARRAY;
        } else if (returned == Iterable.class || settings.objectFactory().isCollection(returned)) {
            return Shape.COLLECTION;
        }
        return Map.class.isAssignableFrom(returned) && method.isAnnotationPresent(MapKey.class)
                ? Shape.KEYED_MAP
                : Shape.ONE;
    }

    public Class<?> mapper() {
        return mapper;
    }

    public Method method() {
        return method;
    }

    /** The arguments that the SQL can use, which leaves out row bounds, page requests and result handlers. */
    public List<Argument> arguments() {
        return arguments;
    }

    /**
     * Whether the method has one argument without {@code @Param}. That argument is then itself the parameter object.
     */
    public boolean isLone() {
        return lone;
    }

    /** The arguments under the keys that {@link ParamMap} gives them: their names, and {@code param1} onwards. */
    public Map<String, Argument> argumentsByName() {
        return byName;
    }

    private static Map<String, Argument> byName(List<Argument> arguments) {
        if (arguments.isEmpty()) {
            return Map.of();
        }
        Map<String, Argument> byName = new LinkedHashMap<>(4);
        arguments.forEach(argument -> byName.put(argument.name(), argument));
        for (int i = 0; i < arguments.size(); i++) {
            byName.putIfAbsent("param" + (i + 1), arguments.get(i));
        }
        return Collections.unmodifiableMap(byName);
    }

    /** Turns a call's arguments into what its statement sees: null, the lone argument or {@link ParamMap}. */
    public @Nullable Object parameterObject(@Nullable Object[] values) {
        if (shape == Shape.PAGE && Objects.requireNonNull(pageParameter).types().isFilledInPlace()) {
            // Without a page the select would read the whole table, and only then fail.
            pageParameter.requestIn(values);
        }
        if (lone) {
            Object argument = values[keyPositions[0]];
            boolean many = argument != null && (argument.getClass().isArray() || collection.passes(argument));
            return many ? NamedArguments.wrapLone(argument, loneName) : argument;
        }
        if (keys.length == 0) {
            return null;
        }
        ParamMap<@Nullable Object> named = new ParamMap<>(keys.length);
        for (int i = 0; i < keys.length; i++) {
            named.put(keys[i], values[keyPositions[i]]);
        }
        return named;
    }

    public RowBounds rowBounds(@Nullable Object[] values) {
        return rowBoundsPosition >= 0 && values[rowBoundsPosition] instanceof RowBounds given
                ? given
                : RowBounds.DEFAULT;
    }

    public @Nullable ResultHandler<?> resultHandler(@Nullable Object[] values) {
        return handlerPosition < 0 ? null : (ResultHandler<?>) values[handlerPosition];
    }

    public @Nullable PageParameter pageParameter() {
        return pageParameter;
    }

    /** Returns the page argument of a call with the results in it, for a method that returns that argument. */
    public Object filledPage(@Nullable Object[] values, List<@Nullable Object> results) {
        return Objects.requireNonNull(pageParameter).fill(values, results);
    }

    public Type returnType() {
        return returnType;
    }

    public Shape shape() {
        return shape;
    }

    /** The type of one result, or {@code void} where the method does not tell. */
    public Type resultType() {
        return switch (shape) {
            case ONE -> returnType;
            case OPTIONAL -> Generics.argument(returnType, Optional.class, 0);
            case STREAM -> Generics.argument(returnType, Stream.class, 0);
            case KEYED_MAP -> Generics.argument(returnType, Map.class, 1);
            case ARRAY -> returnType == byte[].class ? returnType : Generics.element(returnType);
            case COLLECTION, CURSOR -> Generics.element(returnType);
            case PAGE ->
                Generics.argument(
                        returnType,
                        Objects.requireNonNull(pageParameter).types().genericPage(Generics.raw(returnType)),
                        0);
            case VOID -> handledType();
        };
    }

    private Type handledType() {
        ResultType declared = method.getAnnotation(ResultType.class);
        if (declared != null) {
            return declared.value();
        }
        if (handlerPosition < 0) {
            return void.class;
        }
        Type handler = Generics.resolve(method.getGenericParameterTypes()[handlerPosition], mapper);
        Type handled = Generics.argument(handler, ResultHandler.class, 0);
        return handled == Object.class ? void.class : handled;
    }

    /** One parameter of the method. {@code position} counts all of the method's parameters. */
    public record Argument(String name, int position, Type type, Parameter declaration) {}

    /** What the results are returned as. */
    public enum Shape {
        VOID,
        ONE,
        OPTIONAL,
        COLLECTION,
        ARRAY,
        KEYED_MAP,
        PAGE,
        CURSOR,
        STREAM
    }
}
