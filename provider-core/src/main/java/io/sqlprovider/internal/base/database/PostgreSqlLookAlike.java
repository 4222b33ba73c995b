package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.PagingRules;
import java.sql.Connection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server that derives from PostgreSQL. It gets no shortcut that depends on PostgreSQL's present catalog, settings or
 * driver. Here that matters all the more, because a query that fails would abort the application's transaction.
 */
abstract class PostgreSqlLookAlike extends PostgreSqlProfile {
    /** The modes that imitate MySQL and Oracle relax PostgreSQL's rules for aliases and for {@code DISTINCT}. */
    @Override
    public boolean has(PagingRules.Trait trait) {
        return switch (trait) {
            case DISTINCT_ROWS_INCLUDE_ORDER_KEYS, DUPLICATE_LABELS_IN_SUBQUERY -> false;
            case CONDITIONS_SEE_ALIASES, ORDER_EXPRESSIONS_SEE_ALIASES -> true;
            default -> super.has(trait);
        };
    }

    @Override
    public List<TableColumn> columnsOf(String table, Catalog catalog) {
        return List.of();
    }

    @Override
    public @Nullable String exactText(String column) {
        return null;
    }

    @Override
    public int maxParameters() {
        return 32_767;
    }

    @Override
    public @Nullable AutoCloseable waitForSlowReader(Connection connection) {
        return null;
    }

    @Override
    public boolean allowsDirtyReads() {
        return true;
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return false;
    }
}
