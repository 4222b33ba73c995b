package io.sqlprovider.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.dialect.Shop.Item;
import io.sqlprovider.dialect.Shop.Items;
import io.sqlprovider.dialect.Shop.Own;
import io.sqlprovider.dialect.Shop.Tag;
import io.sqlprovider.dialect.Shop.Tags;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which dialect a connection gets, and what a user's own dialect can change. */
class ChoosingADialectTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            MySQL,      8.4.0,                   MySQL Connector/J,     jdbc:mysql:,      MySQL
            MySQL,      8.0.11-TiDB-v7.5.0,      MySQL Connector/J,     jdbc:mysql:,      TiDB
            MySQL,      5.7.25-OceanBase-v4.2.1, MySQL Connector/J,     jdbc:mysql:,      OceanBase MySQL
            Oracle,     5.6.25,                  OceanBase Connector/J, jdbc:oceanbase:,  OceanBase Oracle
            OceanBase,  4.2,                     OceanBase Connector/J, jdbc:oceanbase:,  Standard
            PostgreSQL, 16,                      PostgreSQL,            jdbc:postgresql:, PostgreSQL
            PostgreSQL, 9.2.4,                   PostgreSQL,            jdbc:opengauss:,  openGauss
            KingbaseES, 12,                      Kingbase,              jdbc:kingbase8:,  Kingbase
            DM DBMS,    8,                       dm,                    jdbc:dm:,         DM
            ,           1,                       other,                 jdbc:other:,      Standard
            """)
    void theMetadataTellsTheDatabase(String product, String version, String driver, String url, String expected)
            throws SQLException {
        Imitation database = new Imitation(product);
        database.version = version;
        database.driver = driver;
        database.url = url;

        assertThat(Dialect.of(database.connection()).name()).isEqualTo(expected);
        assertThat(Dialect.named(expected).name()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tidb             | LIMIT 2 OFFSET 2   | ON DUPLICATE KEY UPDATE
            oceanbase-mysql  | LIMIT 2 OFFSET 2   | ON DUPLICATE KEY UPDATE
            oceanbase-oracle | NEXT 2 ROWS ONLY   | FROM DUAL) upsert_source
            opengauss        | LIMIT 2 OFFSET 2   | USING (SELECT 1 AS upsert_one) upsert_source
            kingbase         | LIMIT 2 OFFSET 2   | ON CONFLICT (code)
            dm               | NEXT 2 ROWS ONLY   | FROM DUAL) upsert_source
            """)
    void aNamedDialectWritesItsSqlAndReadsNoCatalog(String name, String limit, String upsert) throws SQLException {
        Imitation database = new Imitation("Unknown");
        Dialect dialect = Dialect.named(name);

        database.call(
                c -> c.setDialect(dialect), Own.class, own -> own.rows("select id from item", PageRequest.of(1, 2)));
        database.call(c -> c.setDialect(dialect), Tags.class, tags -> tags.upsert(new Tag()));

        assertThat(database.sent.get(0)).endsWith(limit);
        assertThat(database.sent.get(1)).contains(upsert);
        assertThat(dialect.paging().columnsOf("item", sql -> {
                    throw new SQLException(sql);
                }))
                .isEmpty();
    }

    @Test
    void aConfigurationFileTakesAName() {
        assertThat(configured("oracle").getDialect()).isSameAs(Dialect.named("Oracle"));
        assertThatThrownBy(() -> configured("orakle")).hasMessageContainingAll("'orakle'", "SQL Server");
    }

    private static Configuration configured(String dialect) {
        String xml =
                "<configuration><settings><setting name='dialect' value='" + dialect + "'/></settings></configuration>";
        return new SqlSessionFactoryBuilder().build(new StringReader(xml)).getConfiguration();
    }

    static class SmallInserts extends ForwardingDialect {
        SmallInserts() {
            super(Dialect.named("MySQL"));
        }

        @Override
        public int rowsPerInsert() {
            return 2;
        }
    }

    @DatabaseTest(Engine.MARIADB)
    void oneOverrideLeavesTheRestToTheBuiltInDialectOfTheDriver(TestDatabase db) throws SQLException {
        db.execute("create table item (id {identity}, name varchar(20))");
        Dialect dialect = new SmallInserts();
        List<Item> keyless = List.of(Item.of(null, "a"), Item.of(null, "b"), Item.of(null, "c"));

        Factories.call(
                Factories.on(db, c -> c.setDialect(dialect), Items.class),
                Items.class,
                items -> items.insertList(keyless));

        assertThat(keyless).extracting(item -> item.id).containsExactly(1L, 2L, 3L);
        try (Connection connection = db.dataSource().getConnection()) {
            assertThat(dialect.forConnection(connection).rowsPerInsert()).isEqualTo(2);
            assertThat(dialect.forConnection(connection).streamingFetchSize())
                    .isEqualTo(Dialect.of(connection).streamingFetchSize());
        }
    }

    @Test
    void anOverrideReachesTheGeneratedSql() {
        Imitation database = new Imitation("MariaDB");
        database.driver = "MariaDB Connector/J";
        List<Item> list = List.of(Item.of(1L, "a"), Item.of(2L, "b"), Item.of(3L, "c"));

        database.call(c -> c.setDialect(new SmallInserts()), Items.class, items -> items.insertList(list));

        assertThat(database.sent)
                .containsExactly(
                        "INSERT INTO item (id, name) VALUES (?, ?), (?, ?)",
                        "INSERT INTO item (id, name) VALUES (?, ?)");
    }

    @Test
    void aDialectDecidesHowValuesAreBoundAndWhatFailuresSay() {
        Dialect asText = new ForwardingDialect(Dialect.standard()) {
            @Override
            public void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
                ps.setString(i, "nothing");
            }

            @Override
            public void bindTime(PreparedStatement ps, int i, Temporal value) throws SQLException {
                ps.setString(i, "time");
            }

            @Override
            public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
                ps.setString(i, "uuid");
            }

            @Override
            public String unknownColumn(SQLException failure) {
                return "mine";
            }
        };
        Imitation database = new Imitation("H2");

        database.call(
                c -> c.setDialect(asText),
                Own.class,
                own -> own.set(null) + own.set(LocalDate.EPOCH) + own.set(LocalDate.EPOCH) + own.set(new UUID(1, 2)));

        assertThat(database.calls)
                .containsExactly(
                        "setString[1, nothing]", "setString[1, time]", "setString[1, time]", "setString[1, uuid]");
        database.failure = new SQLException();
        assertThatThrownBy(() -> database.call(c -> c.setDialect(asText), Own.class, own -> own.set(1)))
                .hasMessageContaining("no column 'mine'");
    }

    interface Documents {
        @Select("select lo_from_bytea(0, 'text')")
        InputStream content();
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aDialectAlsoDecidesHowValuesAreRead(TestDatabase db) {
        Dialect refusing = new ForwardingDialect(Dialect.named("postgresql")) {
            @Override
            public boolean hasLargeObjectIds() {
                throw new IllegalStateException("asked");
            }
        };

        try (SqlSession session =
                Factories.on(db, c -> c.setDialect(refusing), Documents.class).openSession()) {
            assertThatThrownBy(() -> session.getMapper(Documents.class).content())
                    .hasRootCauseMessage("asked");
        }
    }

    @Test
    void eachConnectionOfARoutingDataSourceHasItsOwnWayWithNulls() {
        List<Imitation> databases = List.of(new Imitation("H2"), new Imitation("Oracle"), new Imitation("H2"));
        Iterator<Imitation> route = databases.iterator();
        DataSource routed = (DataSource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {DataSource.class},
                (proxy, method, arguments) -> route.next().connection());
        SqlSessionFactory factory = Factories.on(routed, Own.class);

        databases.forEach(unused -> Factories.call(factory, Own.class, own -> own.set(null)));

        assertThat(databases)
                .flatExtracting(database -> database.calls)
                .containsExactly(
                        "setNull[1, " + Types.OTHER + "]",
                        "setNull[1, " + Types.NULL + "]",
                        "setNull[1, " + Types.OTHER + "]");
    }

    @Test
    void aDialectThatHasOnlyANameInheritsItsLexingAndLeavesValuesToTheConnection() {
        Imitation database = new Imitation("PostgreSQL");
        ZonedDateTime time = ZonedDateTime.parse("2020-01-02T03:04+01:00[Europe/Paris]");

        database.call(
                c -> c.setDialect(() -> "MySQL"),
                Own.class,
                own -> own.set(time)
                        + own.rows("select id from item # limit 1", PageRequest.of(1, 2))
                                .size());

        assertThat(database.calls).containsExactly("setObject[1, 2020-01-02T03:04+01:00]");
        assertThat(database.sent.get(1)).endsWith("OFFSET 2 ROWS FETCH NEXT 2 ROWS ONLY");
    }

    @Test
    void aNewBuiltInDialectDoesNotChangeAUsersDialectOfTheSameName() {
        Dialect own = () -> "Oracle";

        assertThat(own.syntax()).isEqualTo(Syntax.standard());
        assertThat(own.keys().has(KeyRules.Trait.NEED_COLUMN_NAMES)).isFalse();
    }

    @Test
    void theForwardingDialectForwardsEveryQuestion() throws NoSuchMethodException {
        List<Class<?>> topics = List.of(ForwardingDialect.class.getInterfaces());
        for (Method question : Dialect.class.getMethods()) {
            if (question.getReturnType().getName().endsWith("Rules")) {
                assertThat(topics).contains(question.getReturnType());
            }
        }
        for (Method question :
                topics.stream().flatMap(topic -> Stream.of(topic.getMethods())).toList()) {
            if (!Modifier.isStatic(question.getModifiers())) {
                assertThat(ForwardingDialect.class
                                .getMethod(question.getName(), question.getParameterTypes())
                                .getDeclaringClass())
                        .as("%s", question)
                        .isEqualTo(ForwardingDialect.class);
            }
        }
    }
}
