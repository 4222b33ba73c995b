package io.sqlprovider.crud;

import static io.sqlprovider.sql.SqlCommandType.INSERT;
import static io.sqlprovider.sql.SqlCommandType.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.template.Template;
import io.sqlprovider.template.TemplateStatement;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;

/** One mapper behind a data source that leads to databases of different kinds. */
class RoutedCrudTest {
    @Table(name = "setting")
    static class Setting {
        @Id
        @GeneratedValue
        Long id;

        String value;
    }

    static class Plain {
        @Id
        Long id;
    }

    interface Own<T> {
        @Template(type = Own.class, command = SELECT)
        List<String> quotedAtStartUp();

        @Template(type = Own.class, command = SELECT)
        String composedDialect();

        @Template(type = Own.class, command = INSERT)
        int keyedByDialect(T entity);

        static String quotedAtStartUp(TemplateStatement statement) {
            return "select " + statement.table().getColumns().get(0).getColumn() + " from "
                    + statement.table().getName();
        }

        static void composedDialect(TemplateStatement statement) {
            statement.sql((parameter, out) ->
                    out.append("select '" + statement.dialect().name() + "'"));
        }

        static void keyedByDialect(TemplateStatement statement) {
            statement.sql("insert into " + statement.table().getName() + " (id) values (#{id})");
            statement.keyQuery(
                    statement.table().getColumn("id"),
                    "select " + statement.dialect().name().length() * 100,
                    true);
        }
    }

    @Table(name = "setting")
    static class Value {
        String value;

        @Id
        Long id;
    }

    interface Settings extends CrudMapper<Setting> {}

    interface Values extends Own<Value> {}

    interface Plains extends CrudMapper<Plain>, Own<Plain> {}

    private final AtomicReference<TestDatabase> route = new AtomicReference<>();

    private final DataSource routed = (DataSource) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {DataSource.class},
            (proxy, method, arguments) -> method.invoke(route.get().dataSource(), arguments));

    private static void createTables(TestDatabase... databases) {
        for (TestDatabase db : databases) {
            String ddl = "create table setting (id {identity}, \"value\" varchar(20))";
            db.execute(
                    db.engine() == Engine.MARIADB ? ddl.replace('"', '`') : ddl,
                    "create table plain (id bigint primary key)");
        }
    }

    private static Setting setting(String value) {
        Setting setting = new Setting();
        setting.value = value;
        return setting;
    }

    @DatabaseTest({Engine.MARIADB, Engine.POSTGRESQL, Engine.SQLITE})
    void generatedSqlFollowsTheConnectionOfEachCall(TestDatabase db) {
        try (TestDatabase h2 = TestDatabase.create(Engine.H2)) {
            createTables(db, h2);
            Settings settings = Mappers.of(Factories.on(routed, Settings.class), Settings.class);
            int round = 0;
            for (TestDatabase each : List.of(db, h2, db, h2)) {
                route.set(each);
                String text = each.engine() + " " + round++;
                Setting first = setting("old");
                settings.insertList(List.of(first, setting(text)));
                first.value = text;
                settings.upsert(first);

                assertThat(settings.selectByPrimaryKey(first.id).value).isEqualTo(text);
                assertThat(settings.selectByIdList(List.of(first.id)))
                        .map(found -> found.value)
                        .containsExactly(text);
                assertThat(settings.delete(setting(text))).isEqualTo(2);
            }
        }
    }

    @DatabaseTest(Engine.MARIADB)
    void anApplicationsOwnTemplatesFollowItToo(TestDatabase mysql) {
        try (TestDatabase sqlite = TestDatabase.create(Engine.SQLITE)) {
            createTables(mysql, sqlite);
            mysql.execute("insert into setting values (1, 'MySQL')");
            sqlite.execute("insert into setting values (1, 'SQLite')");
            route.set(sqlite);
            SqlSessionFactory factory = Factories.on(routed, Values.class, Plains.class);
            Plains plains = Mappers.of(factory, Plains.class);
            for (TestDatabase each : List.of(mysql, sqlite)) {
                route.set(each);
                String dialect = each.engine() == Engine.SQLITE ? "SQLite" : "MySQL";
                Plain plain = new Plain();
                plains.keyedByDialect(plain);

                assertThat(Mappers.of(factory, Values.class).quotedAtStartUp()).containsExactly(dialect);
                assertThat(plains.composedDialect()).isEqualTo(dialect);
                assertThat(plain.id).isEqualTo(dialect.length() * 100L);
            }
        }
    }

    @DatabaseTest(Engine.MARIADB)
    void anInterceptorMayChooseTheDatabase(TestDatabase db) {
        createTables(db);
        db.execute("insert into setting values (1, 'stored')");
        Configuration configuration = Factories.configuration(routed, Settings.class);
        List<String> seen = new ArrayList<>();
        configuration.addInterceptor(invocation -> {
            route.set(db);
            seen.add(invocation.boundSql().getSql());
            return invocation.proceed();
        });

        assertThat(Mappers.of(Factories.build(configuration), Settings.class).selectAll())
                .map(found -> found.value)
                .containsExactly("stored");
        assertThat(seen).containsExactly("SELECT id, `value` FROM setting");
    }

    @DatabaseTest(Engine.H2)
    void twoDatabasesOfOneKindMayStoreAReservedNameDifferently(TestDatabase lower) {
        try (TestDatabase upper = TestDatabase.create(Engine.H2)) {
            createTables(lower);
            upper.execute("create table setting (id {identity}, \"VALUE\" varchar(20))");
            Settings settings = Mappers.of(Factories.on(routed, Settings.class), Settings.class);
            for (TestDatabase each : List.of(lower, upper)) {
                route.set(each);
                assertThat(settings.insertAndGet(setting("x")).value).isEqualTo("x");
            }
        }
    }
}
