package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.toolkit.SqlHelper;
import org.jspecify.annotations.Nullable;

/**
 * The calls that end an update chain. Each returns whether it reached a row.
 *
 * @param <T> the entity
 */
public interface ChainUpdate<T> extends ChainWrapper<T> {
    /** Applies the assignments to the matching rows. */
    default boolean update() {
        return update(null);
    }

    /** Applies an entity's properties, and then the assignments, to the matching rows. */
    default boolean update(@Nullable T entity) {
        return SqlHelper.retBool(getBaseMapper().update(entity, getWrapper()));
    }

    /** Deletes the matching rows. */
    default boolean remove() {
        return SqlHelper.retBool(getBaseMapper().delete(getWrapper()));
    }
}
