package io.sqlprovider.internal.compile.expression;

import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among overloads by the classes of the arguments, preferring what Java would call. */
final class Overloads {
    /**
     * The cost of gathering variable arguments: more than passing arguments as they are, and less than converting one.
     */
    private static final int SPREAD = 50;

    private Overloads() {}

    /**
     * A method or constructor, and how to pass it arguments.
     *
     * @param spreads whether the last arguments are gathered into its variable-arity parameter
     */
    record Choice(Executable executable, List<Class<?>> parameters, boolean spreads, long cost) {
        @Nullable
        Object[] fit(@Nullable Object[] arguments) {
            if (cost <= Conversion.ASSIGNABLE) {
                return arguments;
            }
            @Nullable Object[] fitted = new Object[parameters.size()];
            int fixed = spreads ? fitted.length - 1 : fitted.length;
            for (int i = 0; i < fixed; i++) {
                fitted[i] = Conversion.to(parameters.get(i), arguments[i]);
            }
            if (spreads) {
                Class<?> component = parameters.get(fixed).getComponentType();
                Object rest = Array.newInstance(component, arguments.length - fixed);
                for (int i = fixed; i < arguments.length; i++) {
                    Array.set(rest, i - fixed, Conversion.to(component, arguments[i]));
                }
                fitted[fixed] = rest;
            }
            return fitted;
        }
    }

    /** Returns null when none can take the arguments. The class of a null argument is null. */
    static @Nullable Choice choose(List<Executable> overloads, boolean staticOnly, @Nullable Class<?>[] arguments) {
        Choice best = null;
        for (Executable overload : overloads) {
            if (!staticOnly || MethodLookup.isStatic(overload)) {
                best = better(best, rate(overload, arguments, false));
                best = overload.isVarArgs() ? better(best, rate(overload, arguments, true)) : best;
            }
        }
        return best;
    }

    static boolean takes(Executable executable, int arguments) {
        int count = executable.getParameterCount();
        return executable.isVarArgs() ? arguments >= count - 1 : arguments == count;
    }

    /** Whether each parameter of {@code a} could be passed on to {@code b}. */
    static boolean isAsSpecific(Executable a, Executable b) {
        Class<?>[] own = a.getParameterTypes();
        Class<?>[] other = b.getParameterTypes();
        boolean specific = own.length == other.length;
        for (int i = 0; specific && i < own.length; i++) {
            specific = other[i].isAssignableFrom(own[i]);
        }
        return specific;
    }

    private static @Nullable Choice better(@Nullable Choice best, @Nullable Choice candidate) {
        if (best == null || candidate == null) {
            return best == null ? candidate : best;
        }
        boolean wins = candidate.cost() == best.cost()
                ? isAsSpecific(candidate.executable(), best.executable())
                : candidate.cost() < best.cost();
        return wins ? candidate : best;
    }

    private static @Nullable Choice rate(Executable executable, @Nullable Class<?>[] arguments, boolean spreads) {
        Class<?>[] parameters = executable.getParameterTypes();
        if (spreads ? !takes(executable, arguments.length) : parameters.length != arguments.length) {
            return null;
        }
        int last = parameters.length - 1;
        // A lone null among variable arguments is one argument, not a missing array.
        if (!spreads && executable.isVarArgs() && arguments[last] == null) {
            return null;
        }
        long total = spreads ? SPREAD : 0;
        for (int i = 0; i < arguments.length; i++) {
            int cost = Conversion.cost(
                    arguments[i], spreads && i >= last ? parameters[last].getComponentType() : parameters[i]);
            if (cost == Conversion.IMPOSSIBLE) {
                return null;
            }
            total += cost;
        }
        return new Choice(executable, List.of(parameters), spreads, total);
    }
}
