package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.CacheKey;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.RowBounds;
import org.jspecify.annotations.Nullable;

/** The key that the executor makes for a select. It tells whether a plugin has added to it. */
final class QueryCacheKey extends CacheKey {
    private final int ownParts;

    QueryCacheKey(MappedStatement statement, RowBounds bounds, RenderedSql sql) {
        super(new Object[] {statement.getId(), bounds.getOffset(), bounds.getLimit(), sql.sql()});
        updateAll(sql.values());
        this.ownParts = getUpdateCount();
    }

    /** Whether the results depend on nothing but the SQL and its values, as far as this key says. */
    static boolean isPlain(@Nullable Object key) {
        return key instanceof QueryCacheKey own && own.getUpdateCount() == own.ownParts;
    }
}
