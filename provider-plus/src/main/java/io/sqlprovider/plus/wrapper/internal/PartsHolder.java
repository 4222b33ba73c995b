package io.sqlprovider.plus.wrapper.internal;

import java.io.Serializable;

/** The superclass of every wrapper. It lets this package reach a wrapper's parts without a getter in the public API. */
public abstract class PartsHolder implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    Parts parts;

    protected PartsHolder(Parts parts) {
        this.parts = parts;
    }

    /** Returns a wrapper of the same class, with a copy of the parts. */
    @SuppressWarnings("unchecked") // a clone has the class of its original
    public static <W extends PartsHolder> W copyOf(W wrapper) {
        W copy = (W) ((PartsHolder) wrapper).shallowCopy();
        copy.parts = wrapper.parts.copy();
        return copy;
    }

    private Object shallowCopy() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
