package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.expression.Scope;
import io.sqlprovider.internal.compile.expression.Variable;
import io.sqlprovider.sql.ParamMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first name of an expression or a placeholder: a variable, a built-in name, an argument or a property. */
final class RootName implements Variable {
    static final String DATABASE_ID = "_databaseId";
    private static final String PARAMETER = "_parameter";

    private final String name;
    private final int[] slots;
    private final int[] endedSlots;
    private final int innermostSlot;
    private final boolean mayBeVariable;
    private final boolean wholeParameter;
    private final boolean databaseId;
    private final StatementContext context;
    private final boolean restricted;
    // The getter that was used last, since nearly every name only ever meets one class. The record's final fields make
    // the unsynchronized write safe.
    private @Nullable Seen seen;

    RootName(String name, LocalVariables locals, StatementContext context, boolean restricted) {
        this.name = name.intern();
        this.slots = locals.slots(name);
        this.endedSlots = locals.endedSlots(name);
        this.wholeParameter = name.equals(PARAMETER);
        this.databaseId = name.equals(DATABASE_ID);
        this.innermostSlot = slots.length == 0 ? -1 : slots[0];
        this.mayBeVariable = slots.length > 0 || endedSlots.length > 0 || wholeParameter || databaseId;
        this.context = context;
        this.restricted = restricted;
    }

    String name() {
        return name;
    }

    boolean isWholeParameter() {
        return wholeParameter;
    }

    /**
     * Returns the value of a variable or a built-in name, or {@link RenderState#UNSET} if the name must be looked up in
     * the parameter object.
     */
    @Nullable
    Object variable(RenderState state) {
        Object value = innermostSlot < 0 ? RenderState.UNSET : state.variable(innermostSlot);
        return value == RenderState.UNSET && mayBeVariable ? anyVariable(state) : value;
    }

    private @Nullable Object anyVariable(RenderState state) {
        Object value = state.variable(slots);
        if (value != RenderState.UNSET) {
            return value;
        } else if (wholeParameter) {
            return state.parameter();
        } else if (databaseId) {
            return context.settings().databaseId();
        }
        // A <bind> goes out of scope with its <where> or <foreach>, but mappers written for MyBatis 3.5 read it
        // afterwards. They get its value if the name would otherwise be an error.
        return endedSlots.length > 0 && isUnknownTo(state.parameter()) ? state.variable(endedSlots) : RenderState.UNSET;
    }

    private boolean isUnknownTo(@Nullable Object parameter) {
        if (parameter instanceof ParamMap<?> arguments) {
            return !arguments.containsKey(name);
        }
        return parameter != null
                && !(parameter instanceof Map<?, ?>)
                && !context.isScalar(parameter)
                && getter(parameter) == null;
    }

    @Override
    public @Nullable Object get(Scope scope) {
        RenderState state = (RenderState) scope;
        Object value = variable(state);
        if (value != RenderState.UNSET) {
            return value;
        }
        Object parameter = state.parameter();
        if (parameter == null) {
            return null;
        }
        Seen last = seen;
        return last != null && last.owner == parameter.getClass() ? read(last.getter, parameter) : lookUpIn(parameter);
    }

    private @Nullable Object lookUpIn(Object parameter) {
        if (parameter instanceof Map<?, ?> map) {
            return context.lone().json() && !(map instanceof ParamMap<?>) && context.isLoneName(name)
                    ? map
                    : map.get(name);
        }
        Accessor getter = getter(parameter);
        if (getter == null && !context.isScalar(parameter) && !context.hasDeclaredHandler(parameter)) {
            throw new BindingException(parameter.getClass().getName() + " has no readable property '" + name + "'."
                    + Spelling.hint(name, BeanType.of(parameter.getClass()).readableNames()));
        }
        seen = new Seen(parameter.getClass(), getter);
        return read(getter, parameter);
    }

    private @Nullable Object read(@Nullable Accessor getter, Object parameter) {
        Object value = getter == null ? parameter : getter.get(parameter);
        if (restricted) {
            context.checkReachable(value);
        }
        return value;
    }

    private @Nullable Accessor getter(Object parameter) {
        return BeanType.of(parameter.getClass()).getter(name);
    }

    /** The getter of this name in one class. It is null for a scalar parameter, which is then itself the value. */
    private record Seen(Class<?> owner, @Nullable Accessor getter) {}
}
