package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.PagingRules;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** DM (Dameng), which speaks Oracle's SQL and has identity columns like SQL Server's. Not run on a server. */
final class DmProfile extends OracleProfile {
    @Override
    public String name() {
        return "DM";
    }

    @Override
    List<String> productNames() {
        return List.of("DM DBMS");
    }

    @Override
    public boolean mergeMayInsertIdentity() {
        return false;
    }

    @Override
    public int maxParameters() {
        return 2000;
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return trait != PagingRules.Trait.NUMBERS_ROWS_IN_SUBQUERY && super.has(trait);
    }

    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) {
        return null;
    }

    @Override
    public boolean canDescribe(Connection connection) {
        return false;
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("dm.jdbc.");
    }
}
