package io.sqlprovider.plus.wrapper.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The superclass of every wrapper. It lets this package reach a wrapper's parts without a getter in the public API. */
public abstract class PartsHolder implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    Parts parts;

    /** The names of the configuration that this copy was made for, or null in a wrapper that the application holds. */
    transient @Nullable ColumnNames names;

    /** Whether this copy's text is scanned for <code>${}</code>, as a provider's is. */
    transient boolean inProvider;

    protected PartsHolder(Parts parts) {
        this.parts = parts;
    }

    /** Returns a wrapper of the same class, with a copy of the parts. */
    public static <W extends PartsHolder> W copyOf(W wrapper) {
        W copy = viewOf(wrapper);
        copy.parts = wrapper.parts.copy();
        return copy;
    }

    /** Returns a wrapper of the same class that shares the parts. */
    @SuppressWarnings("unchecked") // a clone has the class of its original
    static <W extends PartsHolder> W viewOf(W wrapper) {
        return (W) ((PartsHolder) wrapper).shallowCopy();
    }

    private Object shallowCopy() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
