package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.page.IPage;
import io.sqlprovider.plus.toolkit.SqlHelper;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The calls that end a query chain.
 *
 * @param <T> the entity
 */
public interface ChainQuery<T> extends ChainWrapper<T> {
    /** Returns the matching rows. */
    default List<T> list() {
        return getBaseMapper().selectList(getWrapper());
    }

    /** Returns one page of the matching rows, as a list. */
    default List<T> list(@Nullable IPage<T> page) {
        return getBaseMapper().selectList(page, getWrapper());
    }

    /** Returns the matching row, or null. Throws if there are several. */
    default @Nullable T one() {
        return getBaseMapper().selectOne(getWrapper());
    }

    /** Returns the first matching row, or null. With {@code onlyOne}, it throws if there are several. */
    default @Nullable T one(boolean onlyOne) {
        return getBaseMapper().selectOne(getWrapper(), onlyOne);
    }

    /** Returns the matching row, if there is one. Throws if there are several. */
    default Optional<T> oneOpt() {
        return Optional.ofNullable(one());
    }

    /** Counts the matching rows. */
    default Long count() {
        return SqlHelper.retCount(getBaseMapper().selectCount(getWrapper()));
    }

    /** Returns whether any row matches. */
    default boolean exists() {
        return count() > 0;
    }

    /** Fills a page with the matching rows, and returns it. */
    default <E extends IPage<T>> E page(E page) {
        return getBaseMapper().selectPage(page, getWrapper());
    }
}
