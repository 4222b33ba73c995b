package io.sqlprovider.plus.wrapper.internal;

import java.io.Serializable;

/** A piece of SQL in a wrapper. Its columns are looked up, and its values bound, only when it is written. */
public interface Fragment extends Serializable {
    void write(FragmentWriter out);
}
