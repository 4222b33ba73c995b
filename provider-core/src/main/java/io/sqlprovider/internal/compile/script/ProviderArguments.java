package io.sqlprovider.internal.compile.script;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.sql.ProviderContext;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes the arguments of a provider method from a call's parameter object. Immutable. */
public final class ProviderArguments {
    private final Method method;
    private final ProviderContext context;
    private final int count;
    private final int contextPosition;
    private final Wanted[] wanted;

    public ProviderArguments(
            SqlDefinition.Provider provider, @Nullable MethodSignature mapperMethod, Settings settings) {
        this.method = provider.method();
        this.context = provider.context();
        Parameter[] parameters = method.getParameters();
        this.count = parameters.length;
        this.contextPosition = List.of(method.getParameterTypes()).indexOf(ProviderContext.class);
        this.wanted = new Wanted[contextPosition < 0 ? count : count - 1];
        boolean sameCount = mapperMethod != null && mapperMethod.arguments().size() == wanted.length;
        for (int i = 0; i < wanted.length; i++) {
            int position = contextPosition >= 0 && i >= contextPosition ? i + 1 : i;
            Parameter parameter = parameters[position];
            Param param = parameter.getAnnotation(Param.class);
            String name = param != null
                    ? param.value()
                    : settings.useActualParamName() ? parameter.getName() : String.valueOf(position);
            // The argument at the same position is used if the parameter has no usable name, or is the only one.
            boolean unnamed = param == null && (!parameter.isNamePresent() || !settings.useActualParamName());
            String fallback = null;
            if (mapperMethod != null && sameCount && (unnamed || (wanted.length == 1 && param == null))) {
                Class<?> given = Generics.raw(mapperMethod.arguments().get(i).type());
                fallback = !mapperMethod.isLone()
                        ? mapperMethod.arguments().get(i).name()
                        : given.isArray() ? "array" : "collection";
            }
            wanted[i] = new Wanted(position, parameter.getType(), name.intern(), fallback);
        }
    }

    /** How many arguments it takes from a call. */
    public int size() {
        return wanted.length;
    }

    /** Returns the provider's parameters that no argument has the name of. */
    public List<String> missing(Predicate<String> isGiven) {
        if (wanted.length == 1 && wanted[0].boxed.isAssignableFrom(ParamMap.class)) {
            return List.of();
        }
        return Arrays.stream(wanted)
                .filter(each -> !isGiven.test(each.name) && (each.fallback == null || !isGiven.test(each.fallback)))
                .map(Wanted::name)
                .toList();
    }

    /** Returns the provider's parameters whose types cannot take what the mapper method declares. */
    public List<Mismatch> mismatches(MethodSignature caller) {
        List<Mismatch> mismatches = new ArrayList<>(0);
        for (Wanted each : wanted) {
            Class<?> given = declaredTypeOf(each, caller);
            if (given != null && !each.mayTake(given)) {
                mismatches.add(new Mismatch(each.name, each.type, given));
            }
        }
        return mismatches;
    }

    /** Returns null where the declarations do not tell which argument the parameter gets. */
    private @Nullable Class<?> declaredTypeOf(Wanted parameter, MethodSignature caller) {
        if (caller.isLone()) {
            Class<?> lone = Generics.raw(caller.arguments().get(0).type());
            if (wanted.length > 1 || Map.class.isAssignableFrom(lone)) {
                return null;
            }
            if (!lone.isArray() && !Collection.class.isAssignableFrom(lone)) {
                return lone;
            }
            return parameter.boxed.isAssignableFrom(ParamMap.class) ? null : lone;
        }
        if (wanted.length == 1 && parameter.boxed.isAssignableFrom(ParamMap.class)) {
            return null;
        }
        Map<String, MethodSignature.Argument> byName = caller.argumentsByName();
        MethodSignature.Argument argument =
                byName.get(byName.containsKey(parameter.name) ? parameter.name : parameter.fallback);
        return argument == null ? null : Generics.raw(argument.type());
    }

    /** A parameter of the provider, and the declared class of an argument that it cannot take. */
    public record Mismatch(String name, Class<?> wanted, Class<?> given) {}

    @Nullable
    Object[] from(@Nullable Object parameter) {
        @Nullable Object[] arguments = new Object[count];
        if (contextPosition >= 0) {
            arguments[contextPosition] = context;
        }
        if (wanted.length == 0) {
            return arguments;
        }
        if (wanted.length == 1 && (wanted[0].boxed.isInstance(parameter) || !(parameter instanceof Map<?, ?>))) {
            arguments[wanted[0].position] = parameter;
        } else if (parameter instanceof Map<?, ?> named) {
            fillByName(arguments, named);
        } else {
            throw new BuilderException("Provider " + Origin.of(method) + " takes " + wanted.length
                    + " arguments by name, but the call has " + (parameter == null ? "none" : "one without a name")
                    + ". Give the mapper method the same parameters.");
        }
        return arguments;
    }

    private void fillByName(@Nullable Object[] arguments, Map<?, ?> named) {
        try {
            for (Wanted each : wanted) {
                arguments[each.position] = each.from(named);
            }
        } catch (BindingException e) {
            boolean unnamed = !method.getParameters()[0].isNamePresent();
            throw new BindingException(
                    "Provider " + Origin.of(method) + " takes its arguments by name. " + e.getMessage()
                            + (unnamed ? " Compile the provider with -parameters, or give its parameters @Param." : ""),
                    e.getCause());
        }
    }

    /** Says which argument the method cannot take, or returns null when it takes them all. */
    @Nullable
    String mismatch(@Nullable Object[] arguments) {
        for (Wanted each : wanted) {
            Object argument = arguments[each.position];
            if (!each.takes(argument)) {
                return "takes a " + each.type.getTypeName() + " as '" + each.name + "', but the call gives "
                        + (argument == null
                                ? "null"
                                : "a " + argument.getClass().getTypeName()) + ".";
            }
        }
        return null;
    }

    /** One parameter of the provider. {@code fallback} is the argument that it gets when none has its name. */
    private record Wanted(
            int position,
            Class<?> type,
            Class<?> boxed,
            String name,
            @Nullable String fallback) {
        private static final List<Class<?>> WIDENING =
                List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

        Wanted(int position, Class<?> type, String name, @Nullable String fallback) {
            this(position, type, Generics.boxed(type), name, fallback);
        }

        @Nullable
        Object from(Map<?, ?> named) {
            return named.get(
                    fallback != null && named instanceof ParamMap<?> && !named.containsKey(name) ? fallback : name);
        }

        /** Whether this parameter can take some value of a declared class. A subclass could implement any interface. */
        boolean mayTake(Class<?> declared) {
            Class<?> given = Generics.boxed(declared);
            int rank = WIDENING.indexOf(given == Character.class ? Short.class : given);
            return boxed.isAssignableFrom(given)
                    || given.isAssignableFrom(boxed)
                    || (boxed.isInterface() && !Modifier.isFinal(given.getModifiers()))
                    || (given.isInterface() && !Modifier.isFinal(boxed.getModifiers()))
                    || (type.isPrimitive() && rank >= 0 && rank < WIDENING.indexOf(boxed));
        }

        boolean takes(@Nullable Object argument) {
            if (argument == null) {
                return !type.isPrimitive();
            }
            int rank = WIDENING.indexOf(argument.getClass());
            return boxed.isInstance(argument) || (type.isPrimitive() && rank >= 0 && rank < WIDENING.indexOf(boxed));
        }
    }
}
