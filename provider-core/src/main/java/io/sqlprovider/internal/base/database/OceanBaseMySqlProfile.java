package io.sqlprovider.internal.base.database;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;

/** OceanBase in its MySQL mode. The product name "OceanBase" does not tell the mode, so it needs the setting. Not run on a server. */
final class OceanBaseMySqlProfile extends MySqlLookAlike {
    private static final Profile WITH_CONNECTOR_J = new OceanBaseMySqlProfile(true);
    private static final Profile WITH_OTHER_DRIVER = new OceanBaseMySqlProfile(false);

    OceanBaseMySqlProfile(boolean connectorJ) {
        super(connectorJ);
    }

    @Override
    public String name() {
        return "OceanBase MySQL";
    }

    @Override
    boolean isBehind(DatabaseMetaData metaData) throws SQLException {
        return String.valueOf(metaData.getDatabaseProductVersion()).contains("OceanBase");
    }

    @Override
    Profile forDriver(DatabaseMetaData metaData) throws SQLException {
        return isConnectorJ(metaData) ? WITH_CONNECTOR_J : WITH_OTHER_DRIVER;
    }

    /** OceanBase's own driver is not known to describe a statement without running it. */
    @Override
    public boolean canDescribe(Connection connection) {
        return driverInterface(connection, CONNECTOR_J_CONNECTION) != null && super.canDescribe(connection);
    }
}
