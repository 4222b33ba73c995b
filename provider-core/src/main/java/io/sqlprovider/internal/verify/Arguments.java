package io.sqlprovider.internal.verify;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.NamedArguments;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.verify.Finding.Kind;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the first name of a placeholder or an expression means in the calls of one method. */
sealed interface Arguments {
    /** Returns the declared type, {@code Object} where anything may come, and null where there is no such name. */
    @Nullable
    Type typeOf(String name);

    /** Returns the problem that a name does not exist. The caller adds in which placeholder or expression it stands. */
    Problem unknown(String name, Origin origin);

    /** The type of {@code _parameter}. */
    default Type whole() {
        return Object.class;
    }

    /** Whether the value of this name is marked {@code @Json}, and so is one value whatever its type. */
    default boolean isJson(String name) {
        return false;
    }

    /** Whether a placeholder binds the whole parameter object, whatever its path. */
    default boolean bindsWhole(ParameterDefinition placeholder) {
        return false;
    }

    static Arguments of(MethodSignature method, StatementDefinition statement, Settings settings) {
        if (method.arguments().isEmpty()) {
            return new None();
        }
        Map<String, Type> names = new LinkedHashMap<>();
        if (method.isLone()) {
            MethodSignature.Argument lone = method.arguments().get(0);
            Class<?> raw = Generics.raw(lone.type());
            if (!raw.isArray() && !Collection.class.isAssignableFrom(raw)) {
                return JsonMarks.on(lone.declaration()) ? new Open() : ofType(lone.type(), lone.name(), settings);
            }
            if (settings.useActualParamName()) {
                names.put(lone.name(), lone.type());
            }
            names.put(raw.isArray() ? "array" : "collection", lone.type());
            if (!raw.isArray() && !Set.class.isAssignableFrom(raw)) {
                names.put("list", lone.type());
            }
        } else {
            method.argumentsByName().forEach((name, argument) -> names.put(name, argument.type()));
        }
        for (AddedArgument added : settings.registered().extensions(AddedArgument.class)) {
            if (names.containsKey(added.beside())) {
                names.putIfAbsent(added.name(), Object.class);
            }
        }
        if (statement.keys() instanceof KeyGeneration.Query query) {
            // A key may be put among the named arguments.
            query.properties()
                    .forEach(key -> names.putIfAbsent(PropertyPath.parse(key).name(0), Object.class));
        }
        return new Named(names, method, settings.useActualParamName());
    }

    /** For a statement that no method calls. */
    static Arguments ofType(Type declared, Settings settings) {
        return settings.typeHandlers().hasTypeHandler(declared)
                        || Generics.raw(declared).isArray()
                ? new Open()
                : ofType(declared, "", settings);
    }

    private static Arguments ofType(Type type, String name, Settings settings) {
        Class<?> raw = Generics.raw(type);
        if (raw == Object.class || Map.class.isAssignableFrom(raw)) {
            return new Open();
        }
        if (settings.typeHandlers().hasTypeHandler(type)
                || (!raw.equals(type) && settings.typeHandlers().hasTypeHandler(raw))) {
            return new Scalar(type instanceof Class<?> plain ? Generics.boxed(plain) : type);
        }
        return NameCheck.hasUnknownProperties(raw) ? new Open() : new Bean(type, name);
    }

    /** A map, or an object of which nothing is known. */
    record Open() implements Arguments {
        @Override
        public Type typeOf(String name) {
            return Object.class;
        }

        @Override
        public Problem unknown(String name, Origin origin) {
            throw new IllegalStateException("Every name is known");
        }
    }

    /** No argument, so every name is null. */
    record None() implements Arguments {
        @Override
        public @Nullable Type typeOf(String name) {
            return null;
        }

        @Override
        public Problem unknown(String name, Origin origin) {
            return new Problem(
                    Kind.UNKNOWN_PARAMETER,
                    origin,
                    name,
                    "The method has no parameters, so '" + name + "' is always null.",
                    false);
        }
    }

    /** One value, which answers to any name. */
    record Scalar(Type whole) implements Arguments {
        @Override
        public Type typeOf(String name) {
            // An expression gets a property of that name, if the value's class has one.
            Class<?> raw = Generics.raw(whole);
            boolean plain = Modifier.isFinal(raw.getModifiers()) || Number.class.isAssignableFrom(raw);
            return plain && BeanType.of(raw).getter(name) == null ? whole : Object.class;
        }

        @Override
        public boolean bindsWhole(ParameterDefinition placeholder) {
            return true;
        }

        @Override
        public Problem unknown(String name, Origin origin) {
            throw new IllegalStateException("Every name is known");
        }
    }

    /** One object, whose properties are the names. */
    record Bean(Type whole, String parameterName) implements Arguments {
        @Override
        public @Nullable Type typeOf(String name) {
            Accessor getter = BeanType.of(Generics.raw(whole)).getter(name);
            return getter == null ? null : getter.typeIn(whole);
        }

        @Override
        public boolean isJson(String name) {
            Accessor getter = BeanType.of(Generics.raw(whole)).getter(name);
            return getter != null && JsonMarks.on(getter);
        }

        @Override
        public boolean bindsWhole(ParameterDefinition placeholder) {
            return placeholder.typeHandler() != null && placeholder.property().equals(parameterName);
        }

        @Override
        public Problem unknown(String name, Origin origin) {
            Class<?> raw = Generics.raw(whole);
            String advice = name.equals(parameterName)
                    ? " To use the parameter by its name, give it @Param(\"" + name + "\")."
                    : Spelling.hint(name, BeanType.of(raw).readableNames());
            return NameCheck.unknownProperty(raw, name, advice, origin);
        }
    }

    /** Arguments under their names. */
    record Named(Map<String, Type> names, MethodSignature method, boolean actualNames) implements Arguments {
        @Override
        public @Nullable Type typeOf(String name) {
            Type type = names.get(name);
            String twin = type == null ? NamedArguments.positionalTwin(name) : null;
            return twin == null ? type : names.get(twin);
        }

        @Override
        public boolean isJson(String name) {
            MethodSignature.Argument named = method.argumentsByName().get(name);
            return method.arguments().stream()
                    .anyMatch(argument ->
                            (named == null || named.equals(argument)) && JsonMarks.on(argument.declaration()));
        }

        @Override
        public Problem unknown(String name, Origin origin) {
            boolean lost = actualNames
                    && !Spelling.resemblesAny(name, names.keySet())
                    && method.arguments().stream()
                            .anyMatch(argument -> !argument.declaration().isNamePresent()
                                    && !argument.declaration().isAnnotationPresent(Param.class));
            String absent = "There is no parameter called '" + name + "'.";
            return lost
                    ? new Problem(
                            Kind.LOST_PARAMETER_NAMES,
                            origin,
                            name,
                            absent + " " + method.method().getDeclaringClass().getName()
                                    + " was compiled without -parameters, so the names are " + names.keySet()
                                    + ". Add that compiler flag, or @Param.",
                            true)
                    : new Problem(
                            Kind.UNKNOWN_PARAMETER,
                            origin,
                            name,
                            absent + Spelling.hint(name, names.keySet()),
                            true,
                            Spelling.isSlip(name, names.keySet()));
        }
    }
}
