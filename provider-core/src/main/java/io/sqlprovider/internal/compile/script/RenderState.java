package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.compile.expression.Scope;
import io.sqlprovider.sql.SqlCommandType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables, the bound values and the choices of one rendering. */
final class RenderState implements Scope {
    /** What {@link #variable} gives when none of its slots is set. */
    static final Object UNSET = new Object();

    static final Object NULL = new Object();
    static final Placeholder[] NO_PLACEHOLDERS = {};
    private static final Object[] NO_SLOTS = {};

    private final StatementContext context;
    private final @Nullable Object parameter;
    // A null slot means that the variable is not set. A variable whose value is null holds NULL.
    private @Nullable Object[] slots;
    // An earlier call's array, until a placeholder differs from the one in it. Most calls thus store none.
    private Placeholder[] placeholders;
    private boolean ownsPlaceholders;
    private @Nullable Object[] values;
    private @Nullable Object @Nullable [] variables;
    // A bit for each of the first 64 values that is itself a variable.
    private long variableBits;
    private int count;
    private LocalVariables visible = LocalVariables.NONE;
    private @Nullable List<Runnable> deferredReads;

    // Made on first use, since fixed SQL makes none.
    private @Nullable Choices choices;

    /** {@code expected} holds the placeholders that this call is likely to have. It is never changed. */
    RenderState(StatementContext context, @Nullable Object parameter, int slotCount, Placeholder[] expected) {
        this.context = context;
        this.parameter = parameter;
        this.slots = slotCount == 0 ? NO_SLOTS : new Object[slotCount];
        this.placeholders = expected;
        this.values = new Object[expected.length];
    }

    @Nullable
    Object parameter() {
        return parameter;
    }

    Choices choices() {
        if (choices == null) {
            choices = new Choices();
        }
        return choices;
    }

    /**
     * Whether {@code a.b} is null when {@code a} is null. MyBatis 3.5.19 says yes, and 3.6 fails. We fail only in an
     * update or a delete, where a condition that silently drops out would destroy data.
     */
    @Override
    public boolean readsThroughNull() {
        SqlCommandType command = context.statement().command();
        return command == SqlCommandType.SELECT || command == SqlCommandType.INSERT;
    }

    /** From now on no value is read. Returns the list that collects the reads, for the caller to run in order. */
    List<Runnable> deferReads() {
        deferredReads = new ArrayList<>();
        return deferredReads;
    }

    @Nullable
    List<Runnable> deferredReads() {
        return deferredReads;
    }

    @SuppressWarnings("ReferenceEquality") // a placeholder is made once
    void add(Placeholder placeholder, @Nullable Object value) {
        if (count == values.length) {
            resize(count * 2 + 8);
        }
        if (placeholders[count] != placeholder) {
            replacePlaceholder(placeholder);
        }
        values[count++] = value;
    }

    private void replacePlaceholder(Placeholder placeholder) {
        if (!ownsPlaceholders) {
            placeholders = placeholders.clone();
            ownsPlaceholders = true;
        }
        placeholders[count] = placeholder;
    }

    /** Adds a value that is itself a variable, as the item of a loop mostly is. A bit says so, which is cheaper than storing it twice. */
    void addVariable(Placeholder placeholder, @Nullable Object variable) {
        if (count < Long.SIZE) {
            variableBits |= 1L << count;
        } else {
            nextStartsAt(variable);
        }
        add(placeholder, variable);
    }

    /** Notes that the path of the next value starts at a variable that holds this. */
    void nextStartsAt(@Nullable Object variable) {
        if (variables == null || variables.length <= count) {
            variables = Arrays.copyOf(variables == null ? NO_SLOTS : variables, Math.max(values.length, count * 2 + 8));
        }
        variables[count] = variable == null ? NULL : variable;
    }

    RenderedSql finish(String sql) {
        if (count != values.length) {
            resize(count);
        }
        return new RenderedSql(sql, placeholders, values, variables, variableBits);
    }

    private void resize(int size) {
        placeholders = Arrays.copyOf(placeholders, size);
        ownsPlaceholders = true;
        values = Arrays.copyOf(values, size);
    }

    /** Returns the value in the first of these slots that is set, or {@link #UNSET}. */
    @Nullable
    Object variable(int[] candidates) {
        Object value = UNSET;
        for (int i = 0; value == UNSET && i < candidates.length; i++) {
            value = variable(candidates[i]);
        }
        return value;
    }

    /** Returns the value in a slot, or {@link #UNSET}. */
    @Nullable
    Object variable(int slot) {
        Object value = slots[slot];
        return value == null ? UNSET : value == NULL ? null : value;
    }

    void assign(int slot, @Nullable Object value) {
        slots[slot] = value == null ? NULL : value;
    }

    /** Unsets the variables of an element that is about to run. */
    void clear(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            slots[slot] = null;
        }
    }

    void reserveSlots(int slotCount) {
        if (slots.length < slotCount) {
            slots = Arrays.copyOf(slots, slotCount);
        }
    }

    /** Returns this call as the scope of an expression that sees these variables. */
    Scope seeing(LocalVariables locals) {
        // Storing a reference costs the garbage collector's barrier, and most expressions see what the one before saw.
        if (visible != locals) {
            visible = locals;
        }
        return this;
    }

    @Override
    public @Nullable Object get(String name) {
        return new RootName(name, visible, context, false).get(this);
    }

    @Override
    public void set(String name, @Nullable Object value) {
        int[] candidates = visible.slots(name);
        if (candidates.length == 0) {
            Scope.super.set(name, value);
        } else {
            assign(candidates[0], value);
        }
    }
}
