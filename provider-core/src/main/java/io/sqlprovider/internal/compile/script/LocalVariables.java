package io.sqlprovider.internal.compile.script;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The variables that are declared at one point of a script, the latest first. Each has a slot in the {@link RenderState}, so
 * reading one needs no look-up by name. Immutable.
 */
final class LocalVariables {
    static final LocalVariables NONE = new LocalVariables("", -1, false, null);

    private static final int[] NO_SLOTS = {};

    private final String name;
    private final int slot;
    private final boolean ended;
    private final @Nullable LocalVariables earlier;

    private LocalVariables(String name, int slot, boolean ended, @Nullable LocalVariables earlier) {
        this.name = name;
        this.slot = slot;
        this.ended = ended;
        this.earlier = earlier;
    }

    LocalVariables with(String variable, int newSlot) {
        return new LocalVariables(variable, newSlot, false, this);
    }

    /**
     * Returns the variables after an element has ended: {@code outer}, plus the element's own (from {@code firstSlot}
     * on) marked as ended.
     */
    LocalVariables endingAt(LocalVariables outer, int firstSlot) {
        Deque<LocalVariables> inner = new ArrayDeque<>();
        for (LocalVariables local = this; local != null && local.slot >= firstSlot; local = local.earlier) {
            inner.push(local);
        }
        LocalVariables result = outer;
        for (LocalVariables local : inner) {
            result = new LocalVariables(local.name, local.slot, true, result);
        }
        return result;
    }

    /** The slots of a name, innermost first. There may be several, since a {@code <bind>} need not have run. */
    int[] slots(String variable) {
        return find(variable, false);
    }

    /** The slots that a name had in elements that have ended. */
    int[] endedSlots(String variable) {
        return find(variable, true);
    }

    private int[] find(String variable, boolean wantEnded) {
        int[] slots = NO_SLOTS;
        for (LocalVariables local = this; local.earlier != null; local = local.earlier) {
            if (local.ended == wantEnded && local.name.equals(variable)) {
                slots = Arrays.copyOf(slots, slots.length + 1);
                slots[slots.length - 1] = local.slot;
            }
        }
        return slots;
    }
}
