package io.sqlprovider.spring.cache;

import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** The cache behind a data source that chooses a pool for each tenant. */
class RoutedCacheTest {
    private final AtomicInteger tenant = new AtomicInteger();

    private class ByTenant extends AbstractRoutingDataSource {
        @Override
        protected Object determineCurrentLookupKey() {
            return tenant.get();
        }
    }

    private static HikariDataSource poolOf(TestDatabase db) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(db.url());
        pool.setMaximumPoolSize(1);
        return pool;
    }

    private static Instance start(TestDatabase db, AbstractRoutingDataSource router, Map<Object, Object> pools) {
        router.setTargetDataSources(pools);
        router.afterPropertiesSet();
        return new Instance(
                db, context -> context.registerBean(DataSource.class, () -> new LazyConnectionDataSourceProxy(router)));
    }

    private List<Integer> amountsOf(Instance app, Integer... tenants) {
        List<Integer> amounts = new ArrayList<>();
        for (int each : tenants) {
            tenant.set(each);
            amounts.add(app.reads.amount(1));
        }
        return amounts;
    }

    @DatabaseTest(POSTGRESQL)
    void aHitSendsNothingToTheDatabase(TestDatabase db) throws SQLException {
        try (TestDatabase other = TestDatabase.create(db.engine());
                HikariDataSource first = poolOf(db);
                HikariDataSource second = poolOf(other)) {
            db.executeScript(Instance.SCHEMA);
            other.executeScript(Instance.SCHEMA + "; update stock set amount = 7");
            try (Instance app = start(db, new ByTenant(), Map.of(0, first, 1, second))) {
                int process;
                try (Connection connection = first.getConnection()) {
                    process = new JdbcTemplate(new SingleConnectionDataSource(connection, true))
                            .queryForObject("select pg_backend_pid()", Integer.class);
                }
                assertThat(amountsOf(app, 0, 1)).containsExactly(0, 7);

                assertThat(amountsOf(app, 0, 1, 0)).containsExactly(0, 7, 0);
                assertThat(app.hits()).isEqualTo(3);
                // The pool's own check of an idle connection is an empty query.
                assertThat(db.value(String.class, "select query from pg_stat_activity where pid = ?", process))
                        .matches("(?s)|.*from stock.*");
            }
        }
    }

    @DatabaseTest(POSTGRESQL)
    void aRouterThatSwitchesTheSchemaOfOnePoolIsAskedEachTime(TestDatabase db) throws SQLException {
        try (TestDatabase other = TestDatabase.create(db.engine());
                HikariDataSource pool = poolOf(db)) {
            db.executeScript(Instance.SCHEMA);
            other.executeScript(Instance.SCHEMA + "; update stock set amount = 7");
            List<String> schemas = List.of(
                    db.value(String.class, "select current_schema()"),
                    other.value(String.class, "select current_schema()"));
            ByTenant switching = new ByTenant() {
                @Override
                public Connection getConnection() throws SQLException {
                    Connection connection = super.getConnection();
                    connection.setSchema(schemas.get(tenant.get()));
                    return connection;
                }
            };
            try (Instance app = start(db, switching, Map.of(0, pool, 1, pool))) {
                assertThat(amountsOf(app, 0, 1, 0, 1)).containsExactly(0, 7, 0, 7);
                assertThat(app.hits()).isEqualTo(2);
            }
        }
    }
}
