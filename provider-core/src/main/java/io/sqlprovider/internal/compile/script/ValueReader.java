package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.read.definition.NamedArguments;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.sql.ParameterMode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the value of one <code>#{}</code> in a call, and the placeholder that suits how it was declared. Thread-safe. */
final class ValueReader {
    private static final int MOST_REMEMBERED = 8;

    private final ParameterDefinition definition;
    private final PropertyPath path;
    private final int last;
    private final RootName root;
    private final StatementContext context;
    private final PlaceholderContext source;
    private final boolean output;
    private final Placeholder undeclared;
    private final Placeholder ofArgument;
    private final Placeholder ofLone;
    // Links are immutable, so a race at worst looks a property up again.
    private @Nullable Property properties;

    ValueReader(
            ParameterDefinition definition,
            LocalVariables locals,
            StatementContext context,
            PlaceholderContext source) {
        this.definition = definition;
        this.path = PropertyPath.parse(definition.property());
        this.last = path.length() - 1;
        this.root = new RootName(path.name(0), locals, context, !source.trusted());
        this.context = context;
        this.source = source;
        this.output = definition.mode() == ParameterMode.OUT;
        this.undeclared = new HandlerPlaceholder(definition, DeclaredType.NOTHING, false, context.handlers());
        this.ofArgument =
                placeholder(last == 0 ? context.argument(path.name(0)) : DeclaredType.NOTHING, source.fixed());
        this.ofLone = placeholder(context.lone(), false);
    }

    private Placeholder placeholder(DeclaredType declared, boolean declaredFirst) {
        return declared.type() == Object.class && !declared.json()
                ? undeclared
                : new HandlerPlaceholder(definition, declared, declaredFirst, context.handlers());
    }

    static void addAll(ValueReader[] readers, RenderState call) {
        for (ValueReader reader : readers) {
            reader.addTo(call);
        }
    }

    private void addTo(RenderState call) {
        if (output) {
            call.add(undeclared, null);
            return;
        }
        Object variable = root.variable(call);
        Object parameter = call.parameter();
        if (variable != RenderState.UNSET) {
            if (last == 0) {
                call.add(root.isWholeParameter() ? ofLone : undeclared, variable);
            } else {
                follow(variable, 1, call);
            }
        } else if (parameter instanceof NamedArguments arguments) {
            Object argument = arguments.get(path.name(0));
            if (last == 0) {
                call.add(ofArgument, argument);
            } else {
                follow(argument, 1, call);
            }
        } else if (parameter == null) {
            call.add(context.isLoneName(path.name(0)) ? ofLone : undeclared, null);
        } else if (context.isScalar(parameter) || isHandledWhole(parameter)) {
            call.add(ofLone, parameter);
        } else {
            follow(parameter, 0, call);
        }
    }

    /** A lone argument is one value too where its declared type or this placeholder has a handler for it. */
    private boolean isHandledWhole(Object parameter) {
        boolean handled = definition.typeHandler() != null && context.isLoneName(definition.property());
        return (handled || context.hasDeclaredHandler(parameter))
                && !(parameter instanceof Map<?, ?>)
                && BeanType.of(parameter.getClass()).getter(path.name(0)) == null;
    }

    private void follow(@Nullable Object start, int from, RenderState call) {
        Object owner = start;
        for (int step = from; step < last && owner != null; step++) {
            owner = path.get(checked(owner), step, step + 1);
        }
        Property property = owner == null ? null : property(owner);
        if (owner == null || property == null) {
            call.add(undeclared, path.get(owner, last, last + 1));
        } else {
            call.add(property.placeholder, property.getter.get(owner));
        }
    }

    private Object checked(Object owner) {
        if (!source.trusted()) {
            context.checkReachable(owner);
        }
        return owner;
    }

    /** Returns null where the last step is no property of a bean, and the path itself reads it or says what is wrong. */
    private @Nullable Property property(Object owner) {
        Property first = properties;
        int count = 0;
        for (Property known = first; known != null; known = known.next, count++) {
            if (known.owner == owner.getClass()) {
                return known;
            }
        }
        if (path.isIndex(last) || owner instanceof Map<?, ?>) {
            return null;
        }
        Accessor getter = BeanType.of(checked(owner).getClass()).getter(path.name(last));
        if (getter == null) {
            return null;
        }
        Property found = new Property(
                owner.getClass(),
                getter,
                placeholder(context.handlers().declared(getter), source.fixed()),
                count < MOST_REMEMBERED ? first : null);
        properties = found;
        return found;
    }

    private record Property(
            Class<?> owner,
            Accessor getter,
            Placeholder placeholder,
            @Nullable Property next) {}
}
