package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.support.Limits;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state of one evaluation: its {@code #variables}, the current elements of its projections and, for a restricted
 * expression, the work that it may still do.
 */
final class Frame {
    final @Nullable Object[] slots;
    final @Nullable Sandbox sandbox;
    private long budget = Limits.EXPANDED_CHARS;

    Frame(int slots, @Nullable Sandbox sandbox) {
        this.slots = new Object[slots];
        this.sandbox = sandbox;
    }

    /** Returns a value that was read, after checking that a restricted expression may hold it. */
    @Nullable
    Object admit(@Nullable Object value) {
        if (sandbox != null && value != null) {
            sandbox.checkValue(value);
        }
        return value;
    }

    /**
     * Like {@link #admit}, for a computed value. Its size is charged to the budget, so that a restricted expression
     * cannot fill the heap.
     */
    @Nullable
    Object admitNew(@Nullable Object value) {
        if (sandbox != null) {
            if (value instanceof String text) {
                spend(text.length());
            } else if (value instanceof Object[] array) {
                spend(array.length);
            } else if (value instanceof Number number) {
                spend(NumberOperands.digits(NumberOperands.checkSize(number)));
            }
        }
        return admit(value);
    }

    /**
     * Charges the budget for everything inside a value. A list that contains another list twice takes little memory,
     * but its text is long.
     */
    void spendOnContents(@Nullable Object value, int depth) {
        if (sandbox == null) {
            return;
        }
        if (depth > Limits.NESTING) {
            throw new ExpressionFailure("its value is nested beyond the limit of " + Limits.NESTING + ".");
        }
        spend(value instanceof CharSequence text ? text.length() + 1L : 1);
        if (value instanceof Collection<?> elements) {
            for (Object element : elements) {
                spendOnContents(element, depth + 1);
            }
        } else if (value instanceof Map<?, ?> map) {
            spendOnContents(map.entrySet(), depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            spendOnContents(entry.getKey(), depth);
            spendOnContents(entry.getValue(), depth);
        }
    }

    void spend(long amount) {
        if (sandbox != null) {
            budget -= amount;
            if (budget < 0) {
                throw new ExpressionFailure(
                        "it goes beyond the limit of " + Limits.EXPANDED_CHARS + " characters and steps.");
            }
        }
    }
}
