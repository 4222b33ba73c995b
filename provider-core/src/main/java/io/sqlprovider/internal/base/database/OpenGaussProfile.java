package io.sqlprovider.internal.base.database;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** openGauss, whose driver may report it as PostgreSQL. Not run on a server. */
final class OpenGaussProfile extends PostgreSqlLookAlike {
    @Override
    public String name() {
        return "openGauss";
    }

    @Override
    List<String> borrowedNames() {
        return List.of("PostgreSQL");
    }

    @Override
    boolean isBehind(DatabaseMetaData metaData) throws SQLException {
        return String.valueOf(metaData.getURL()).startsWith("jdbc:opengauss:");
    }

    /** It has {@code MERGE}, and lacks {@code ON CONFLICT}. */
    @Override
    public @Nullable String onExistingKey(List<String> keyColumns) {
        return null;
    }

    @Override
    public String mergeSource() {
        return "USING (SELECT 1 AS upsert_one) upsert_source";
    }

    @Override
    public boolean mergeMayUpdateKey() {
        return false;
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("org.opengauss.");
    }
}
