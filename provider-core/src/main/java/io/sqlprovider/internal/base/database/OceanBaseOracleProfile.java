package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.PagingRules;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OceanBase in its Oracle mode, without the shortcuts that depend on Oracle's own server and driver. Not run on a server. */
final class OceanBaseOracleProfile extends OracleProfile {
    @Override
    public String name() {
        return "OceanBase Oracle";
    }

    @Override
    List<String> borrowedNames() {
        return List.of("Oracle");
    }

    @Override
    boolean isBehind(DatabaseMetaData metaData) throws SQLException {
        return String.valueOf(metaData.getDriverName()).startsWith("OceanBase");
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
}
