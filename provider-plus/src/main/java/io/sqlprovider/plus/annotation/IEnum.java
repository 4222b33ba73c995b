package io.sqlprovider.plus.annotation;

import java.io.Serializable;

/**
 * An enum whose constants are stored as a value of their own, and not by name.
 *
 * @param <T> the type of the stored value
 */
public interface IEnum<T extends Serializable> {
    /** Returns what is stored for this constant. */
    T getValue();
}
