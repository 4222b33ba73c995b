package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.session.RowBounds;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts the arguments of {@code Executor.query} between its forms of four and six. */
public final class QueryForms {
    private QueryForms() {}

    public static @Nullable Object[] withSql(Executor executor, @Nullable Object[] four) {
        MappedStatement statement = (MappedStatement) Objects.requireNonNull(four[0]);
        BoundSql sql = statement.getBoundSql(four[1]);
        @Nullable Object[] six = Arrays.copyOf(four, 6);
        six[4] = executor.createCacheKey(statement, four[1], (RowBounds) Objects.requireNonNull(four[2]), sql);
        six[5] = sql;
        return six;
    }

    /** The SQL goes into a copy of the statement, and so does the news that a plugin has added to the cache key. */
    public static @Nullable Object[] withoutSql(@Nullable Object[] six) {
        MappedStatement statement = (MappedStatement) Objects.requireNonNull(six[0]);
        BoundSql sql = (BoundSql) Objects.requireNonNull(six[5]);
        @Nullable Object[] four = Arrays.copyOf(six, 4);
        four[0] = StatementViews.copy(statement, statement.getId(), parameter -> sql)
                .useCache(statement.isUseCache() && QueryCacheKey.isPlain(six[4]))
                .build();
        return four;
    }
}
