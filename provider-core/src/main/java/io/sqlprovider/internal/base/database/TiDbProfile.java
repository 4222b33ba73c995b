package io.sqlprovider.internal.base.database;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;

/** TiDB, which reports itself as MySQL with a version such as {@code 8.0.11-TiDB-v7.5.0}. Not run on a server. */
final class TiDbProfile extends MySqlLookAlike {
    private static final Profile WITH_CONNECTOR_J = new TiDbProfile(true);
    private static final Profile WITH_OTHER_DRIVER = new TiDbProfile(false);

    TiDbProfile(boolean connectorJ) {
        super(connectorJ);
    }

    @Override
    public String name() {
        return "TiDB";
    }

    @Override
    boolean isBehind(DatabaseMetaData metaData) throws SQLException {
        return String.valueOf(metaData.getDatabaseProductVersion()).contains("TiDB");
    }

    @Override
    Profile forDriver(DatabaseMetaData metaData) throws SQLException {
        return isConnectorJ(metaData) ? WITH_CONNECTOR_J : WITH_OTHER_DRIVER;
    }
}
