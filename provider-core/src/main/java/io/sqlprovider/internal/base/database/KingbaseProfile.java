package io.sqlprovider.internal.base.database;

import java.sql.DatabaseMetaData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** KingbaseES. Not run on a server. */
final class KingbaseProfile extends PostgreSqlLookAlike {
    @Override
    public String name() {
        return "Kingbase";
    }

    @Override
    List<String> productNames() {
        return List.of("KingbaseES");
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("com.kingbase8.");
    }

    /** Older versions give the system functions other names. */
    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) {
        return null;
    }
}
