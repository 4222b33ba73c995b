package io.sqlprovider.session;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static io.sqlprovider.testkit.Engine.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;

/** Selects that write, lock or draw a number, and are not declared with {@code affectData}. */
class SelectsWithEffectsTest {
    private static final String INSERT = "insert into tick (n) values (1) returning id";
    private static final String COUNT = "select count(*) from tick";

    interface Plain {
        @Select("${sql}")
        long one(String sql);

        @Select("${sql}")
        Cursor<Long> cursor(String sql);
    }

    @CacheNamespace
    interface Cached {
        @Select("${sql}")
        long one(String sql);
    }

    private static SqlSessionFactory ticks(TestDatabase db) {
        db.execute("create table tick (id {identity}, n int)");
        return Factories.on(db, Plain.class);
    }

    @DatabaseTest({POSTGRESQL, MARIADB, SQLITE})
    void aWriteRunsEachTimeAndIsSeenByTheNextRead(TestDatabase db) {
        db.skipOnMySql("RETURNING");
        try (SqlSession session = ticks(db).openSession()) {
            Plain sql = session.getMapper(Plain.class);
            assertThat(sql.one(COUNT)).isZero();
            assertThat(List.of(sql.one(INSERT), sql.one(INSERT))).containsExactly(1L, 2L);
            assertThat(sql.one(COUNT)).isEqualTo(2);
            session.commit();
            assertThat(db.count("tick")).isEqualTo(2);
        }
    }

    @DatabaseTest({POSTGRESQL, MARIADB, SQLITE})
    void aWriteThatWasNotCommittedIsRolledBack(TestDatabase db) {
        db.skipOnMySql("RETURNING");
        SqlSessionFactory factory = ticks(db);
        try (SqlSession session = factory.openSession()) {
            session.getMapper(Plain.class).one(INSERT);
        }
        try (SqlSession session = factory.openSession()) {
            session.getMapper(Plain.class).cursor(INSERT).forEach(new ArrayList<>()::add);
        }
        assertThat(db.count("tick")).isZero();
    }

    @DatabaseTest(POSTGRESQL)
    void aWriteInAWithClauseRunsEachTime(TestDatabase db) {
        try (SqlSession session = ticks(db).openSession(true)) {
            Plain sql = session.getMapper(Plain.class);
            String with = "with added as (" + INSERT + ") select id from added";
            assertThat(List.of(sql.one(with), sql.one(with))).containsExactly(1L, 2L);
        }
    }

    @DatabaseTest(POSTGRESQL)
    void commitAndRollbackApplyToWhatAFunctionWrote(TestDatabase db) {
        SqlSessionFactory factory = ticks(db);
        db.execute("create function add_tick() returns bigint language sql as '" + INSERT + "'");
        try (SqlSession session = factory.openSession()) {
            Plain sql = session.getMapper(Plain.class);
            sql.one("select add_tick()");
            session.rollback();
            sql.one("select add_tick()");
            session.commit();
            assertThat(db.column(Long.class, "select id from tick")).containsExactly(2L);
        }
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aCommitReleasesTheLocksOfASelect(TestDatabase db) {
        SqlSessionFactory factory = ticks(db);
        db.execute("insert into tick (n) values (1)");
        try (SqlSession session = factory.openSession()) {
            session.getMapper(Plain.class).one("select id from tick for update");
            session.commit();
            assertThat(db.rows("select id from tick for update nowait")).hasSize(1);
        }
    }

    @DatabaseTest(POSTGRESQL)
    void aStreamedWriteThatCannotCommitFails(TestDatabase db) {
        db.execute(
                "create table tick (id {identity}, n int unique deferrable initially deferred)",
                "insert into tick (n) values (1)",
                "create function add_tick() returns bigint language sql as '" + INSERT + "'");
        try (SqlSession session = Factories.on(db, Plain.class).openSession(true)) {
            for (String sql : List.of(INSERT, "select add_tick()")) {
                assertThatThrownBy(
                                () -> session.getMapper(Plain.class).cursor(sql).forEach(new ArrayList<>()::add))
                        .as(sql)
                        .isInstanceOf(PersistenceException.class)
                        .hasMessageContaining("23505");
            }
            session.getMapper(Plain.class).one("insert into tick (n) values (2) returning id");
            assertThat(db.count("tick")).isEqualTo(2);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void noCacheRepeatsTheNumberOfASequence(TestDatabase db) {
        db.skipOnMySql("sequences");
        db.execute("create sequence ticket start with 1");
        String next = db.engine() == POSTGRESQL
                ? "select nextval('ticket')"
                : db.engine().select("next value for ticket");
        SqlSessionFactory factory = Factories.on(db, Plain.class, Cached.class);
        List<Long> drawn = new ArrayList<>();
        drawn.add(Factories.call(factory, Cached.class, sql -> sql.one(next)));
        drawn.add(Factories.call(factory, Cached.class, sql -> sql.one(next)));
        drawn.addAll(Factories.call(factory, Plain.class, sql -> List.of(sql.one(next), sql.one(next))));

        assertThat(drawn).containsExactly(1L, 2L, 3L, 4L);
    }
}
