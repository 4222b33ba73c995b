package io.sqlprovider.plus.wrapper.internal;

import java.io.Serializable;

/** A piece of SQL in a wrapper. Its columns are looked up, and its values bound, only when it is written. */
public interface Fragment extends Serializable {
    void write(FragmentWriter out);

    /** Returns this fragment for a cloned wrapper, which no later change to the application's collections may reach. */
    default Fragment copy() {
        return this;
    }
}
