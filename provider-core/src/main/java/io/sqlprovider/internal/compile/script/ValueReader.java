package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.sql.ParameterMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value of one <code>#{}</code> in a call, and picks the placeholder that binds it by its declared type.
 * Thread-safe.
 */
final class ValueReader {
    private static final int MAX_REMEMBERED = 8;

    private final ParameterDefinition definition;
    private final PropertyPath path;
    private final int last;
    private final RootName root;
    private final StatementContext context;
    private final PlaceholderContext textKind;
    private final boolean output;

    // Made on first use, since a reader hardly ever needs more than one of them. A race only makes one twice.
    private @Nullable Placeholder undeclared;
    private @Nullable Placeholder ofArgument;
    private @Nullable Placeholder ofLone;
    // The properties found so far, as an immutable linked list. A race at worst looks one up again.
    private @Nullable Property properties;

    // The property that this reads in the first class of parameter object that it met, which is mostly the only one.
    private @Nullable Property ofParameter;

    ValueReader(
            ParameterDefinition definition,
            LocalVariables locals,
            StatementContext context,
            PlaceholderContext textKind) {
        this.definition = definition;
        this.path = PropertyPath.parse(definition.property());
        this.last = path.length() - 1;
        this.root = new RootName(path.name(0), locals, context, !textKind.trusted());
        this.context = context;
        this.textKind = textKind;
        this.output = definition.mode() == ParameterMode.OUT;
    }

    private Placeholder undeclared() {
        Placeholder known = undeclared;
        if (known == null) {
            known = new HandlerPlaceholder(definition, DeclaredType.NOTHING, false, context.handlers());
            undeclared = known;
        }
        return known;
    }

    private Placeholder ofArgument() {
        Placeholder known = ofArgument;
        if (known == null) {
            known = placeholder(context.argument(path.name(0)), textKind.fixed());
            ofArgument = known;
        }
        return known;
    }

    private Placeholder ofLone() {
        Placeholder known = ofLone;
        if (known == null) {
            known = placeholder(context.lone(), false);
            ofLone = known;
        }
        return known;
    }

    private Placeholder placeholder(DeclaredType declared, boolean declaredFirst) {
        return declared.type() == Object.class && !declared.json()
                ? undeclared()
                : new HandlerPlaceholder(definition, declared, declaredFirst, context.handlers());
    }

    static void addAll(ValueReader[] readers, RenderState state) {
        for (ValueReader reader : readers) {
            reader.addTo(state);
        }
    }

    private void addTo(RenderState state) {
        Object variable = output ? null : root.variable(state);
        List<Runnable> deferred = state.deferredReads();
        if (deferred == null) {
            read(variable, state);
        } else {
            deferred.add(() -> read(variable, state));
        }
    }

    private void read(@Nullable Object variable, RenderState state) {
        Object parameter = state.parameter();
        Property known = ofParameter;
        if (output) {
            state.add(undeclared(), null);
        } else if (variable != RenderState.UNSET) {
            readVariable(variable, state);
        } else if (known != null && parameter != null && parameter.getClass() == known.owner) {
            state.add(known.placeholder, known.getter.get(parameter));
        } else {
            readParameter(parameter, state);
        }
    }

    private void readVariable(@Nullable Object variable, RenderState state) {
        if (last == 0) {
            state.addVariable(root.isWholeParameter() ? ofLone() : undeclared(), variable);
        } else {
            state.nextStartsAt(variable);
            follow(variable, 1, state);
        }
    }

    private void readParameter(@Nullable Object parameter, RenderState state) {
        if (parameter instanceof ParamMap<?> arguments) {
            Object argument = arguments.get(root.name());
            if (last == 0) {
                state.add(ofArgument(), argument);
            } else {
                follow(argument, 1, state);
            }
        } else if (parameter == null) {
            state.add(context.isLoneName(path.name(0)) ? ofLone() : undeclared(), null);
        } else if (context.isScalar(parameter) || isHandledWhole(parameter)) {
            state.add(ofLone(), parameter);
        } else {
            follow(parameter, 0, state);
            if (last == 0 && ofParameter == null && properties != null) {
                ofParameter = property(parameter);
            }
        }
    }

    /**
     * Whether a method's only argument is bound as one value, because its declared type or this placeholder has a type
     * handler for it.
     */
    private boolean isHandledWhole(Object parameter) {
        boolean handled = definition.typeHandler() != null && context.isLoneName(definition.property());
        return (handled || context.hasDeclaredHandler(parameter))
                && !(parameter instanceof Map<?, ?>)
                && BeanType.of(parameter.getClass()).getter(path.name(0)) == null;
    }

    private void follow(@Nullable Object start, int from, RenderState state) {
        Object owner = start;
        for (int step = from; step < last && owner != null; step++) {
            owner = path.get(checked(owner), step, step + 1);
        }
        Property property = owner == null ? null : property(owner);
        if (owner == null || property == null) {
            state.add(undeclared(), path.get(owner, last, last + 1));
        } else {
            state.add(property.placeholder, property.getter.get(owner));
        }
    }

    private Object checked(Object owner) {
        if (!textKind.trusted()) {
            context.checkReachable(owner);
        }
        return owner;
    }

    /**
     * Returns the bean property that the last step names. If there is none, returns null, and the path reads the step
     * or reports the mistake.
     */
    private @Nullable Property property(Object owner) {
        for (Property known = properties; known != null; known = known.next) {
            if (known.owner == owner.getClass()) {
                return known;
            }
        }
        return findProperty(owner);
    }

    private @Nullable Property findProperty(Object owner) {
        if (path.isIndex(last) || owner instanceof Map<?, ?>) {
            return null;
        }
        Accessor getter = BeanType.of(checked(owner).getClass()).getter(path.name(last));
        if (getter == null) {
            return null;
        }
        Property first = properties;
        Property kept = first != null && first.length < MAX_REMEMBERED ? first : null;
        Property found = new Property(
                owner.getClass(),
                getter,
                placeholder(context.handlers().declared(getter), textKind.fixed()),
                kept,
                kept == null ? 1 : kept.length + 1);
        properties = found;
        return found;
    }

    private record Property(
            Class<?> owner,
            Accessor getter,
            Placeholder placeholder,
            @Nullable Property next,
            int length) {}
}
