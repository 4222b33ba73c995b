package io.sqlprovider.plus.wrapper.internal;

import java.io.Serializable;

/** The superclass of every wrapper. It lets this package reach a wrapper's parts without a getter in the public API. */
public abstract class PartsHolder implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    Parts parts;

    protected PartsHolder(Parts parts) {
        this.parts = parts;
    }

    final Object shallowCopy() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
