package io.sqlprovider.internal.read;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.internal.base.support.Origin;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.sql.DataSource;

/**
 * Sets up HikariCP from the properties of a {@code POOLED} data source. No other class uses HikariCP, so it stays
 * optional.
 */
final class HikariPools {
    static final Set<String> PROPERTIES = Set.of(
            "defaultAutoCommit",
            "poolMaximumActiveConnections",
            "poolMaximumIdleConnections",
            "poolMaximumCheckoutTime",
            "poolMaximumLocalBadConnectionTolerance",
            "poolTimeToWait",
            "poolPingEnabled",
            "poolPingQuery",
            "poolPingConnectionsNotUsedFor");

    private static final int SHORTEST_WAIT_MILLIS = 250;

    private HikariPools() {}

    /** Returns a pool that starts when it is first asked for a connection. */
    static DataSource create(DataSource connections, Map<String, String> properties, Origin origin) {
        HikariDataSource pool = new HikariDataSource();
        pool.setDataSource(connections);
        pool.setMaximumPoolSize(integer(properties, "poolMaximumActiveConnections", 10));
        // MyBatis opens connections on demand. One is kept open, since an in-memory database is lost when its last
        // connection closes.
        pool.setMinimumIdle(Math.min(1, integer(properties, "poolMaximumIdleConnections", 1)));
        pool.setConnectionTimeout(Math.max(SHORTEST_WAIT_MILLIS, integer(properties, "poolTimeToWait", 30_000)));
        pool.setLeakDetectionThreshold(integer(properties, "poolMaximumCheckoutTime", 0));
        pool.setAutoCommit(TextValues.flag(
                "defaultAutoCommit",
                properties.getOrDefault("defaultAutoCommit", properties.getOrDefault("autoCommit", "true")),
                origin));
        if (TextValues.flag("poolPingEnabled", properties.getOrDefault("poolPingEnabled", "false"), origin)) {
            pool.setConnectionTestQuery(properties.get("poolPingQuery"));
        }
        return pool;
    }

    private static int integer(Map<String, String> properties, String name, int otherwise) {
        return Objects.requireNonNullElse(DriverDataSource.integer(properties, name), otherwise);
    }
}
