package io.sqlprovider.internal.read.definition;

import io.sqlprovider.sql.ResultSetType;
import io.sqlprovider.sql.StatementType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a statement is run. A null falls back to the setting. */
public record StatementOptions(
        StatementType statementType,
        @Nullable ResultSetType resultSetType,
        @Nullable Integer fetchSize,
        @Nullable Integer timeout,
        boolean useCache,
        boolean flushCache,
        boolean affectData,
        boolean resultOrdered,
        List<String> resultSets,
        @Nullable String databaseId) {}
