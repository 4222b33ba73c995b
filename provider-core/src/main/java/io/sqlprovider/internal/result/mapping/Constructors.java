package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.read.definition.ResultMapping;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the constructor that a result map means, and describes its parameters. */
public final class Constructors {
    private Constructors() {}

    /** One parameter of a constructor, with its generic type resolved against the result type. */
    public record Input(String name, Type type, boolean json) {}

    /** Returns the constructors that a class's source declares. */
    public static List<Constructor<?>> of(Class<?> type) {
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(each -> !each.isSynthetic())
                .toList();
    }

    public static @Nullable Constructor<?> withoutArguments(Class<?> type) {
        for (Constructor<?> each : type.getDeclaredConstructors()) {
            if (each.getParameterCount() == 0 && !each.isSynthetic()) {
                return each;
            }
        }
        return null;
    }

    /** Returns a record's canonical constructor, and null for any other class. */
    public static @Nullable Constructor<?> canonical(Class<?> type) {
        if (!type.isRecord()) {
            return null;
        }
        Object[] types = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray();
        return of(type).stream()
                .filter(each -> Arrays.equals(each.getParameterTypes(), types))
                .findAny()
                .orElse(null);
    }

    public static List<Input> inputs(Constructor<?> constructor, Type owner) {
        Class<?> type = constructor.getDeclaringClass();
        RecordComponent[] components = constructor.equals(canonical(type)) ? type.getRecordComponents() : null;
        List<Input> inputs = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters()) {
            RecordComponent component = components == null ? null : components[inputs.size()];
            Param param = parameter.getAnnotation(Param.class);
            String name = param != null ? param.value() : component != null ? component.getName() : parameter.getName();
            Type declared = component != null ? component.getGenericType() : parameter.getParameterizedType();
            Accessor getter = BeanType.of(type).getter(name);
            boolean json = JsonMarks.on(parameter)
                    || (component != null && JsonMarks.on(component))
                    || (getter != null && getter.rawType() == parameter.getType() && JsonMarks.on(getter));
            inputs.add(new Input(name, Generics.resolve(declared, owner), json));
        }
        return inputs;
    }

    /** Returns the constructor that takes the arguments by name or by order, or null where none or several do. */
    static @Nullable Constructor<?> taking(List<ResultMapping> arguments, Type owner) {
        List<Constructor<?>> fitting = new ArrayList<>();
        for (Constructor<?> candidate : of(Generics.raw(owner))) {
            List<Input> inputs = inputs(candidate, owner);
            List<ResultMapping> ordered = inOrder(arguments, inputs);
            if (ordered == null) {
                continue;
            }
            boolean exact = true;
            boolean fits = true;
            for (int i = 0; i < inputs.size(); i++) {
                Class<?> given = ordered.get(i).javaType();
                Class<?> taken = Generics.raw(inputs.get(i).type());
                exact &= candidate.getParameterTypes()[i] == (given == null ? Object.class : given);
                fits &= given == null
                        || given == Object.class
                        || Generics.boxed(taken).isAssignableFrom(Generics.boxed(given));
            }
            if (exact) {
                return candidate;
            }
            if (fits) {
                fitting.add(candidate);
            }
        }
        return fitting.size() == 1 || (!fitting.isEmpty() && areNamed(arguments)) ? fitting.get(0) : null;
    }

    /**
     * Returns the mapped arguments in the order of the parameters, or null if their number or their names do not match.
     */
    static @Nullable List<ResultMapping> inOrder(List<ResultMapping> arguments, List<Input> inputs) {
        if (arguments.size() != inputs.size()) {
            return null;
        }
        if (!areNamed(arguments)) {
            return arguments;
        }
        List<ResultMapping> ordered = new ArrayList<>();
        for (Input input : inputs) {
            arguments.stream()
                    .filter(each -> input.name().equals(each.property()))
                    .findFirst()
                    .ifPresent(ordered::add);
        }
        return ordered.size() == inputs.size() ? ordered : null;
    }

    static boolean areNamed(List<ResultMapping> arguments) {
        return arguments.stream().allMatch(each -> each.property() != null);
    }

    /** Lists a class's constructors for a message. */
    public static String describe(Type owner) {
        return of(Generics.raw(owner)).stream()
                .map(each -> inputs(each, owner).stream()
                        .map(input -> Generics.raw(input.type()).getSimpleName() + " " + input.name())
                        .collect(Collectors.joining(", ", "(", ")")))
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
