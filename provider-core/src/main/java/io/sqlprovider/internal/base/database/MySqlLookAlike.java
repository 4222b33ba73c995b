package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.PagingRules;
import java.sql.Connection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server that speaks MySQL's SQL and protocol. It gets no shortcut that depends on how MySQL itself works: its catalog
 * proves nothing about a join, its time-outs are not lifted, and the keys of a multi-row insert are not counted on.
 */
abstract class MySqlLookAlike extends MySqlProfile {
    MySqlLookAlike(boolean connectorJ) {
        super(connectorJ);
    }

    @Override
    List<String> productNames() {
        return List.of(name());
    }

    @Override
    List<String> borrowedNames() {
        return List.of("MySQL");
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return trait != PagingRules.Trait.NUMBERS_ROWS_IN_SUBQUERY && super.has(trait);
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
    public boolean returnsKeysOfMultiRowInsert() {
        return false;
    }

    @Override
    public @Nullable String returningKey() {
        return null;
    }

    @Override
    public @Nullable AutoCloseable waitForSlowReader(Connection connection) {
        return null;
    }
}
