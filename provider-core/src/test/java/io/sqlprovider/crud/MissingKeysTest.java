package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.SelectKey;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** A generated key is written back, or else a warning or an exception says why not. */
class MissingKeysTest {
    private static final String ADD = "insert into person (full_name) values (#{fullName})";

    record Frozen(Long id, String fullName) {}

    interface Inserter {
        @Insert("update person set age = 1 where id = 1; " + ADD)
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void afterUpdate(Person person);

        @Insert("set @who = 'me'; select 1; delete from person where id < 0; " + ADD)
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void afterOthers(Person person);

        @Insert(ADD + "; update person set age = 2")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void beforeUpdate(Person person);

        @Insert(ADD)
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void add(Object person);

        @Insert(ADD)
        @Options(useGeneratedKeys = true, keyProperty = "ident")
        void misspelt(Person person);

        @Insert(ADD)
        @SelectKey(statement = "select 1", keyProperty = "ident", before = false, resultType = long.class)
        void misspeltAfter(Person person);

        @Insert("insert ignore into `link` (name) values (#{fullName})")
        @Options(useGeneratedKeys = true, keyProperty = "ident")
        void linkMisspelt(Person person);

        @Insert("insert into link (name) values (#{fullName})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void link(Person person);

        @Update("update person set age = #{age} where id = #{key}")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int setAge(@Param("key") long key, @Param("age") int age);
    }

    private static DataSource multiQuery(TestDatabase db, String url) {
        return (DataSource) Proxy.newProxyInstance(
                MissingKeysTest.class.getClassLoader(),
                new Class<?>[] {DataSource.class},
                (proxy, method, arguments) -> java.sql.DriverManager.getConnection(
                        url + (url.contains("?") ? "&" : "?") + "allowMultiQueries=true",
                        db.username(),
                        db.password()));
    }

    @DatabaseTest(Engine.MARIADB)
    void anInsertAmongOtherStatementsGetsItsKeyFromBothMySqlDrivers(TestDatabase db) {
        Person.filled(db);
        int number = 0;
        for (String url : List.of(db.url(), db.mysqlUrl())) {
            Inserter inserter = Mappers.of(Factories.on(multiQuery(db, url), Inserter.class), Inserter.class);
            for (Consumer<Person> insert :
                    List.<Consumer<Person>>of(inserter::afterUpdate, inserter::afterOthers, inserter::beforeUpdate)) {
                Person person = Person.named("new " + number++);
                insert.accept(person);

                assertThat(person.id)
                        .isNotNull()
                        .isEqualTo(db.value(Long.class, "select id from person where full_name = ?", person.fullName));
            }
        }
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL})
    void whereTheDriverReportsNoKeyAfterAnotherStatementTheLogSaysSo(TestDatabase db) {
        Person.filled(db);
        Person eve = Person.named("Eve");
        try (CapturedLog log = new CapturedLog(Inserter.class.getName())) {
            Mappers.on(db, Inserter.class).afterUpdate(eve);

            assertThat(log.lines())
                    .anyMatch(line -> line.startsWith("WARN") && line.contains("'id' was not written back"));
        }
        assertThat(eve.id).isNull();
    }

    @DatabaseTest(Engine.MARIADB)
    void aTableThatGeneratesNoKeyIsNamedInTheLog(TestDatabase db) {
        db.execute("create table link (name varchar(9))");
        for (ExecutorType executor : List.of(ExecutorType.SIMPLE, ExecutorType.BATCH)) {
            try (CapturedLog log = new CapturedLog(Inserter.class.getName());
                    SqlSession session = Factories.on(db, Inserter.class).openSession(executor)) {
                session.getMapper(Inserter.class).link(Person.named("Eve"));
                session.flushStatements();

                assertThat(log.lines()).anyMatch(line -> line.startsWith("WARN") && line.contains("no generated key"));
            }
        }
    }

    @DatabaseTest
    void aBoxedKeyOfZeroEndsUpAsTheKeyOfItsRow(TestDatabase db) {
        Person.createTable(db);
        List<DataSource> sources = db.engine() == Engine.MARIADB
                ? List.of(db.dataSource(), db.mysqlDataSource())
                : List.of(db.dataSource());
        for (DataSource source : sources) {
            PersonMapper people = Mappers.of(Factories.on(source, PersonMapper.class), PersonMapper.class);
            for (Consumer<Person> insert : List.<Consumer<Person>>of(
                    people::insert,
                    people::insertSelective,
                    people::insertAndGet,
                    people::upsert,
                    person -> people.insertList(List.of(Person.named("other"), person)))) {
                db.execute("delete from person");
                Person zero = new Person(0L, "zero", null, null);
                insert.accept(zero);

                assertThat(zero.id).isEqualTo(db.value(Long.class, "select id from person where full_name = 'zero'"));
            }
        }
    }

    @DatabaseTest
    void aKeyPropertyThatCannotBeSetFailsBeforeTheRowIsInserted(TestDatabase db) {
        Person.createTable(db);
        SqlSessionFactory factory = Factories.on(db, Inserter.class);
        for (ExecutorType executor : List.of(ExecutorType.SIMPLE, ExecutorType.BATCH)) {
            try (SqlSession session = factory.openSession(executor, true)) {
                Inserter inserter = session.getMapper(Inserter.class);

                assertThatThrownBy(() -> inserter.misspelt(Person.named("Eve")))
                        .hasMessageContaining("'ident' cannot be set");
                assertThatThrownBy(() -> inserter.misspeltAfter(Person.named("Eve")))
                        .hasMessageContaining("'ident' cannot be set");
                assertThatThrownBy(() -> inserter.add(new Frozen(null, "Eve")))
                        .hasMessageContaining("A record cannot be changed");
                assertThatThrownBy(() -> inserter.add(Map.of("fullName", "Eve")))
                        .hasMessageContaining("map that cannot be changed");
            }
        }
        assertThat(db.count("person")).isZero();
    }

    @DatabaseTest(Engine.MARIADB)
    void aWrongKeyPropertyIsHarmlessWhereNoKeyIsGenerated(TestDatabase db) {
        Person.filled(db);
        db.execute("create table link (name varchar(9))");
        Inserter inserter = Mappers.on(db, Inserter.class);

        inserter.linkMisspelt(Person.named("Eve"));

        assertThat(db.count("link")).isOne();
        assertThat(inserter.setAge(1, 31)).isOne();
    }
}
