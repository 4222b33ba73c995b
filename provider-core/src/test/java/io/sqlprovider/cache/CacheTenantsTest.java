package io.sqlprovider.cache;

import static io.sqlprovider.cache.Library.isHit;
import static io.sqlprovider.cache.Library.read;
import static io.sqlprovider.cache.Library.write;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import com.alibaba.druid.pool.DruidDataSource;
import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;

/** The same select gives each tenant its own rows, however the application tells its tenants apart. */
class CacheTenantsTest {
    private final AtomicReference<Object> tenant = new AtomicReference<>();
    private TestDatabase db;
    private SqlSessionFactory factory;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Library.SCHEMA);
        factory = Library.factory(db, "<cache/>");
    }

    private void use(DataSource dataSource) {
        factory.getConfiguration().setEnvironment(new Environment("test", new JdbcTransactionFactory(), dataSource));
    }

    private void connectBy(Callable<Connection> connect) {
        use((DataSource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {DataSource.class},
                (source, getConnection, none) -> connect.call()));
    }

    private Connection connectionAfter(String sql) throws SQLException {
        Connection connection = DriverManager.getConnection(db.url());
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return connection;
    }

    private TestDatabase otherTenant() {
        TestDatabase other = TestDatabase.create(db.engine());
        other.executeScript(Library.SCHEMA.replace("Ann", "Other"));
        return other;
    }

    private static String schemaOf(TestDatabase database) {
        return database.value(
                String.class, database.engine() == MARIADB ? "select database()" : "select current_schema");
    }

    private List<Object> namesFor(Object... tenants) {
        List<Object> names = new ArrayList<>();
        for (Object next : tenants) {
            tenant.set(next);
            names.add(read(factory, "cached.name", 1));
        }
        return names;
    }

    private void changeBehindTheCache() {
        db.execute("update author set name = 'Unseen'");
    }

    @DatabaseTest
    void aDataSourceOfAnyClassMayRoute() {
        try (TestDatabase other = otherTenant()) {
            connectBy(() -> ((TestDatabase) tenant.get()).dataSource().getConnection());
            assertThat(namesFor(db, other)).containsExactly("Ann", "Other");
            changeBehindTheCache();
            assertThat(namesFor(db, other)).containsExactly("Ann", "Other");
        }
    }

    @DatabaseTest(POSTGRESQL)
    void searchPathsThatBeginAlikeAreToldApart() {
        try (TestDatabase other = otherTenant();
                TestDatabase lookups = TestDatabase.create(POSTGRESQL)) {
            connectBy(() -> connectionAfter("set search_path = " + schemaOf(lookups) + ", " + tenant.get()));
            assertThat(namesFor(schemaOf(db), schemaOf(other))).containsExactly("Ann", "Other");
        }
    }

    @DatabaseTest(H2)
    void soAreThoseOfH2() {
        db.executeScript("create schema lookups; create schema other;"
                + "create table other.author as select 1 id, 'Other' name");
        connectBy(() -> connectionAfter("set schema lookups; set schema_search_path " + tenant.get()));
        assertThat(namesFor(schemaOf(db), "other")).containsExactly("Ann", "Other");
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aSessionMayChangeItsSchemaThroughAMapper() {
        try (TestDatabase other = otherTenant();
                HikariDataSource pool = new HikariDataSource()) {
            // A statement that Connector/J has cached stays with the schema in which it was prepared.
            pool.setJdbcUrl(db.engine() == MARIADB ? db.mysqlUrl().replace("&cachePrepStmts=true", "") : db.url());
            pool.setMaximumPoolSize(1);
            use(pool);
            String change = db.engine() == MARIADB ? "use " : "set search_path = ";
            try (SqlSession session = factory.openSession(true)) {
                assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
                session.update("plain.run", Map.of("sql", change + schemaOf(other)));
                assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("Other");
            }
            pool.getHikariPoolMXBean().softEvictConnections();
            assertThat(read(factory, "cached.name", 1)).isEqualTo("Ann");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aHitOnAPlainPoolNeedsNoConnection() {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(db.url());
            pool.setMaximumPoolSize(1);
            use(pool);
            read(factory, "cached.name", 1);
        }
        assertThat(read(factory, "cached.name", 1)).isEqualTo("Ann");
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void theDatabaseIsIdentifiedBehindDruidsWallFilter() throws SQLException {
        try (DruidDataSource pool = new DruidDataSource();
                CapturedLog log = new CapturedLog("io.sqlprovider.internal.cache")) {
            pool.setUrl(db.url());
            pool.setFilters("wall");
            use(pool);
            read(factory, "cached.name", 1);
            changeBehindTheCache();
            assertThat(read(factory, "cached.name", 1)).isEqualTo("Ann");
            assertThat(log.lines()).isEmpty();
        }
    }

    @DatabaseTest(POSTGRESQL)
    void aReplicasRowsAreKeptApartAndOnlyForAFlushInterval() {
        // The server has no standby, so a function that hides the built-in one plays that part.
        db.execute("create function pg_is_in_recovery() returns boolean language sql"
                + " as $$ select current_setting('test.server') = 'replica' $$");
        Callable<Connection> connect = () -> connectionAfter(
                "set search_path = " + schemaOf(db) + ", pg_catalog; set test.server = '" + tenant.get() + "'");
        connectBy(connect);
        try (CapturedLog log = new CapturedLog("io.sqlprovider.internal.cache")) {
            namesFor("replica");
            db.execute("update author set name = 'Caught up'");
            assertThat(namesFor("replica")).containsExactly("Caught up");
            assertThat(log.lines()).singleElement().asString().contains("WARN The cache cached", "flushInterval");
        }

        factory = Library.factory(db, "<cache flushInterval='600000'/>");
        connectBy(connect);
        namesFor("replica");
        changeBehindTheCache();
        assertThat(namesFor("replica", "primary")).containsExactly("Caught up", "Unseen");
    }

    @DatabaseTest(MARIADB)
    void oneUserOnTwoHostsSharesEntriesOnConnectorJ() {
        connectBy(() -> reporting(Connection.class, db.mysqlDataSource().getConnection(), (String) tenant.get()));
        namesFor("app@server@10.0.0.1");
        changeBehindTheCache();
        assertThat(namesFor("app@server@10.0.0.2", "app@other@10.0.0.1")).containsExactly("Ann", "Unseen");
    }

    /** Lets the server and the driver report this user, since a test has neither two hosts nor two accounts. */
    private static <T> T reporting(Class<T> type, Object real, String user) {
        return type.cast(Proxy.newProxyInstance(
                CacheTenantsTest.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "unwrap" -> proxy;
                    case "getUserName" -> user;
                    case "getMetaData" -> reporting(DatabaseMetaData.class, method.invoke(real), user);
                    case "createStatement" -> reporting(Statement.class, method.invoke(real, arguments), user);
                    case "executeQuery" ->
                        method.invoke(real, ((String) arguments[0]).replace("user()", "'" + user + "'"));
                    default -> method.invoke(real, arguments);
                }));
    }

    @DatabaseTest(POSTGRESQL)
    void theNameOfAnInstanceInTheUrlSeparatesNothing() {
        connectBy(() -> DriverManager.getConnection(db.url() + "&ApplicationName=" + tenant.get()));
        namesFor("first");
        changeBehindTheCache();
        assertThat(namesFor("second")).containsExactly("Ann");
    }

    /** Stands for row-level security: the rows depend on a value that neither the SQL nor the connection's identity shows. */
    private void hideTenantsBehindAView() {
        db.executeScript("alter table author rename to everyone;"
                + "create view author as select 1 id, name from everyone where id = @tenant");
    }

    @DatabaseTest(H2)
    void aKeyPartSeparatesTenantsThatTheConnectionDoesNotShow() {
        hideTenantsBehindAView();
        connectBy(() -> connectionAfter("set @tenant = " + tenant.get()));
        factory.getConfiguration().addCacheKeyPart(() -> "the same for all");
        factory.getConfiguration().addCacheKeyPart(tenant::get);
        assertThat(namesFor(1, 2, null)).containsExactly("Ann", "Bob", null);
        db.execute("update everyone set name = 'Unseen'");
        assertThat(namesFor(1, 2, 3)).containsExactly("Ann", "Bob", "Unseen");
    }

    @DatabaseTest(H2)
    void aKeyPartCountsInTheLocalCacheByItsContent() throws SQLException {
        hideTenantsBehindAView();
        int[] current = {0};
        factory.getConfiguration().addCacheKeyPart(() -> current);
        try (Connection connection = DriverManager.getConnection(db.url());
                Statement statement = connection.createStatement();
                SqlSession session = factory.openSession(connection)) {
            List<String> names = new ArrayList<>();
            for (int id : List.of(1, 2, 1)) {
                current[0] = id;
                statement.execute("set @tenant = " + id);
                names.add(session.selectOne("plain.name", 1));
                statement.execute("update everyone set name = 'Unseen' where id = " + id);
            }
            assertThat(names).containsExactly("Ann", "Bob", "Ann");
        }
    }

    @DatabaseTest(H2)
    void aKeyPartWhoseContentCannotBeComparedKeepsTheSelectOutOfTheSharedCache() {
        factory.getConfiguration().addCacheKeyPart(() -> new StringReader("north"));
        read(factory, "cached.name", 1);
        assertThat(isHit(db, factory, "cached.name", 1)).isFalse();
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aUsersFunctionMayBeNamedLikeAKeywordOrAnotherDatabasesFunction() {
        for (String name : List.of("total", "first", "apply", "printf", "listagg")) {
            if (db.isMySql() && name.equals("first")) {
                continue; // MySQL can define this function, but not call it by its bare name.
            }
            db.execute(
                    db.engine() == MARIADB
                            ? "create function " + name + "(n int) returns text reads sql data"
                                    + " return (select body from note)"
                            : "create function " + name + "(int) returns text language sql"
                                    + " as 'select body from note'");
            factory = Library.factory(
                    db,
                    "<cache/><select id='call' resultType='string'>select " + name
                            + "(id) from author where id = 1</select>");
            read(factory, "cached.call", null);
            write(factory, "plain.renote", name);
            assertThat(read(factory, "cached.call", null)).isEqualTo(name);
        }
    }
}
