package io.sqlprovider.crud;

import static io.sqlprovider.testkit.Engine.DERBY;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.List;

class MultiRowKeysTest {
    private static final String ROWS =
            "<foreach collection='list' item='p' separator=','>(#{p.id}, #{p.fullName})</foreach>";

    interface OwnInserts {
        @Insert(
                "<script>insert into person (full_name) values <foreach collection='list' item='p' separator=','>(#{p.fullName})</foreach> /* all */;</script>")
        @Options(useGeneratedKeys = true, keyProperty = "id", keyColumn = "id")
        int plain(List<Person> people);

        @Insert("<script>insert into person (id, full_name) values " + ROWS + "</script>")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int withKeys(List<Person> people);

        @Insert("insert into person (id, full_name) values (#{id}, #{fullName})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int withKey(Person person);

        @Insert("<script>insert into person (age, full_name) values " + ROWS + "</script>")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int keyAsAge(List<Person> people);

        @Insert("""
                <script>insert into `person` (full_name, `ID`) values
                <foreach collection='list' item='p' separator=','>(#{p.fullName}, ${p.id == null ? 'null' : p.id})</foreach></script>""")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int withKeysAsText(List<Person> people);

        @Insert("<script>insert into person (id, full_name) values " + ROWS + " ${skip}</script>")
        @Options(useGeneratedKeys = true, keyProperty = "list.id")
        int skipping(@Param("list") List<Person> people, @Param("skip") String skip);

        @Insert("/* audit */ -- of people\n insert into person (full_name) values (#{fullName})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int commented(Person person);

        @Insert("-- audit\ninsert into person (full_name) values ('Cy')")
        @Options(useGeneratedKeys = true, keyProperty = "id", statementType = StatementType.STATEMENT)
        int commentedAndUnprepared(Person person);
    }

    private static List<Person> three() {
        return List.of(Person.named("Ann"), Person.named("Bob"), Person.named("Cy"));
    }

    private static List<Person> three(List<Long> ids) {
        List<Person> people = three();
        for (int i = 0; i < ids.size(); i++) {
            people.get(i).id = ids.get(i);
        }
        return people;
    }

    @DatabaseTest
    void aLeadingCommentCostsNoKey(TestDatabase db) {
        Person.createTable(db);
        List<Person> people = three();

        Mappers.on(db, OwnInserts.class).commented(people.get(0));
        try (SqlSession session = Factories.on(db, OwnInserts.class).openSession(ExecutorType.BATCH)) {
            session.getMapper(OwnInserts.class).commented(people.get(1));
            session.commit();
        }
        Mappers.on(db, OwnInserts.class).commentedAndUnprepared(people.get(2));

        assertThat(people).map(Person::getId).containsExactly(1L, 2L, 3L);
    }

    @DatabaseTest(except = DERBY, lacking = "the keys of a multi-row insert")
    void eachObjectOfAMultiRowInsertGetsItsKey(TestDatabase db) {
        Person.createTable(db);
        List<Person> people = three();

        assertThat(Mappers.on(db, OwnInserts.class).plain(people)).isEqualTo(3);

        assertThat(people).map(Person::getId).containsExactly(1L, 2L, 3L);
    }

    @DatabaseTest({Engine.SQLITE, Engine.MARIADB})
    void inABatchSessionToo(TestDatabase db) {
        Person.createTable(db);
        List<Person> people = three();

        try (SqlSession session = Factories.on(db, OwnInserts.class).openSession(ExecutorType.BATCH)) {
            session.getMapper(OwnInserts.class).plain(people);
            assertThat(session.flushStatements().get(0).getUpdateCounts()).containsExactly(3);
        }

        assertThat(people).map(Person::getId).containsExactly(1L, 2L, 3L);
    }

    @DatabaseTest({Engine.SQLITE, Engine.MARIADB})
    void keysNeedNotBeConsecutive(TestDatabase db) {
        Person.createTable(db);
        List<Person> people = three();
        people.get(1).id = 50L;

        Mappers.on(db, OwnInserts.class).withKeys(people);

        assertThat(people)
                .map(Person::getId)
                .isEqualTo(db.isMySql() ? Arrays.asList(null, 50L, null) : List.of(1L, 50L, 51L));
    }

    @DatabaseTest(Engine.MARIADB)
    void connectorJsCountingGivesNoObjectAnotherRowsKey(TestDatabase db) {
        Person.createTable(db);
        SqlSessionFactory factory = Factories.on(db.tunedMysqlDataSource(), OwnInserts.class);

        for (List<Long> given : List.of(Arrays.asList(null, 50L, null), List.of(70L, 60L, 80L))) {
            for (ExecutorType executor : List.of(ExecutorType.SIMPLE, ExecutorType.BATCH)) {
                db.execute("delete from person");
                List<Person> people = three(given);
                try (CapturedLog log = new CapturedLog(OwnInserts.class.getName());
                        SqlSession session = factory.openSession(executor)) {
                    if (executor == ExecutorType.BATCH) {
                        people.forEach(session.getMapper(OwnInserts.class)::withKey);
                    } else {
                        session.getMapper(OwnInserts.class).withKeys(people);
                    }
                    session.commit();

                    assertThat(people).map(Person::getId).isEqualTo(given);
                    assertThat(log.lines())
                            .filteredOn(line -> line.contains("none was written back"))
                            .hasSize(given.get(0) == null ? 1 : 0);
                }
                assertThat(db.value(Long.class, "select id from person where full_name = 'Bob'"))
                        .isEqualTo(given.get(1));
            }
        }
    }

    @DatabaseTest(Engine.MARIADB)
    void connectorJsCountingIsAlsoWrongAfterAKeyInTheText(TestDatabase db) {
        Person.createTable(db);
        List<Person> people = three(Arrays.asList(null, 50L, null));

        Mappers.of(Factories.on(db.mysqlDataSource(), OwnInserts.class), OwnInserts.class)
                .withKeysAsText(people);

        assertThat(people).map(Person::getId).containsExactly(null, 50L, null);
    }

    @DatabaseTest(Engine.MARIADB)
    void connectorJsKeysReplaceThoseThatWereNotInserted(TestDatabase db) {
        Person.createTable(db);
        OwnInserts inserts = Mappers.of(Factories.on(db.mysqlDataSource(), OwnInserts.class), OwnInserts.class);
        List<Person> unsent = three(List.of(3L, 1L, 9L));
        List<Person> sentElsewhere = three(List.of(6L, 5L, 4L));
        List<Person> sentEmpty = three(Arrays.asList(null, 0L, null));

        inserts.plain(unsent);
        db.execute("update person set full_name = id");
        inserts.keyAsAge(sentElsewhere);
        db.execute("update person set full_name = id");
        inserts.withKeys(sentEmpty);

        assertThat(unsent).map(Person::getId).containsExactly(1L, 2L, 3L);
        assertThat(sentElsewhere).map(Person::getId).containsExactly(4L, 5L, 6L);
        assertThat(sentEmpty).map(Person::getId).containsExactly(7L, 8L, 9L);
    }

    @DatabaseTest({Engine.SQLITE, Engine.MARIADB})
    void noKeyIsAssignedWhenRowsMayBeSkipped(TestDatabase db) {
        Person.createTable(db);
        db.execute("insert into person (full_name) values ('Ann')");
        List<Person> people = three();

        Mappers.on(db, OwnInserts.class)
                .skipping(
                        people,
                        db.engine() == Engine.SQLITE ? "on conflict do nothing" : "on duplicate key update age = 1");

        assertThat(people).map(Person::getId).containsOnlyNulls();
        assertThat(db.count("person")).isEqualTo(3);
    }

    @DatabaseTest({Engine.SQLITE, Engine.MARIADB})
    void aTableWithoutAGeneratedKeyIsStillWritten(TestDatabase db) {
        db.execute("create table person (full_name varchar(9) primary key)"
                + (db.engine() == Engine.SQLITE ? " without rowid" : ""));
        List<Person> people = three();

        assertThat(Mappers.on(db, OwnInserts.class).plain(people)).isEqualTo(3);

        assertThat(people).map(Person::getId).containsOnlyNulls();
        assertThat(db.count("person")).isEqualTo(3);
    }
}
