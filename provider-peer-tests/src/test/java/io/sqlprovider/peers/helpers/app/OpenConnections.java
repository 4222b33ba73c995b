package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.apache.ibatis.datasource.pooled.PooledDataSource;
import org.apache.ibatis.datasource.unpooled.UnpooledDataSource;
import org.apache.ibatis.jdbc.SqlRunner;

/** Sets up both data sources, and notes what their connections are like. */
public class OpenConnections implements Scenario {
    @Override
    public Object run(TestDatabase db) throws SQLException {
        db.execute("create table note (id int)");
        String driver = DriverManager.getDriver(db.url()).getClass().getName();
        Seen seen = new Seen();

        UnpooledDataSource unpooled = new UnpooledDataSource(driver, db.url(), db.username(), db.password());
        seen.note("unpooled", () -> settings(unpooled));
        unpooled.setAutoCommit(false);
        unpooled.setDefaultTransactionIsolationLevel(Connection.TRANSACTION_SERIALIZABLE);
        seen.note("unpooled changed", () -> settings(unpooled));
        unpooled.setDriver("no.such.Driver");
        seen.note("no driver", () -> settings(unpooled));

        PooledDataSource pooled = new PooledDataSource();
        pooled.setDriver(driver);
        pooled.setUrl(db.url());
        pooled.setUsername(db.username());
        pooled.setPassword(db.password());
        seen.note(
                "defaults",
                () -> List.of(
                        pooled.getPoolMaximumActiveConnections(),
                        pooled.getPoolMaximumIdleConnections(),
                        pooled.getPoolMaximumCheckoutTime(),
                        pooled.getPoolTimeToWait(),
                        pooled.isPoolPingEnabled(),
                        pooled.getPoolPingQuery()));
        pooled.setPoolMaximumActiveConnections(1);
        pooled.setPoolPingEnabled(true);
        pooled.setPoolPingQuery("select 1");
        try {
            seen.note("pooled", () -> settings(pooled));
            Connection first = physical(pooled);
            seen.note("reused", () -> first.equals(physical(pooled)));
            pooled.setDefaultAutoCommit(false);
            seen.note("closed by a setter", first::isClosed);
            seen.note("pooled changed", () -> settings(pooled));
            try (Connection connection = pooled.getConnection(db.username(), db.password())) {
                new SqlRunner(connection).run("insert into note values (1)");
            }
            try (Connection connection = pooled.getConnection()) {
                seen.note("uncommitted rows", () -> new SqlRunner(connection).selectAll("select * from note"));
            }
            seen.note("login time-out", DriverManager::getLoginTimeout);
        } finally {
            pooled.forceCloseAll();
        }
        return seen.values;
    }

    private static Connection physical(DataSource pool) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            return PooledDataSource.unwrapConnection(connection);
        }
    }

    private static List<Object> settings(DataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
            return List.of(connection.getAutoCommit(), connection.getTransactionIsolation());
        }
    }
}
