package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.SelectKey;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** No write that a batch has taken is lost without a word. */
class BatchSafetyTest {
    interface Numbered {
        @Insert("insert into line (id) values (#{id})")
        @SelectKey(
                statement = "select coalesce(max(id), 0) + 1 from line",
                keyProperty = "id",
                before = true,
                resultType = long.class)
        void afterTheLast(Map<String, Object> line);

        @Insert("insert into line (id) values (#{id})")
        @SelectKey(statement = "select nextval('ids')", keyProperty = "id", before = true, resultType = long.class)
        void fromSequence(Map<String, Object> line);
    }

    @DatabaseTest
    void aBatchThatFailsInAnotherCallStopsTheCommitUntilTheRollback(TestDatabase db) {
        try (SqlSession session = Notes.factory(db, "taken").openSession(ExecutorType.BATCH)) {
            Notes notes = session.getMapper(Notes.class);
            for (Runnable sender : List.<Runnable>of(notes::count, session::commit)) {
                notes.rename("taken", "half");
                notes.add("half");
                assertThatThrownBy(sender::run).isInstanceOf(BatchExecutorException.class);

                assertThatThrownBy(session::commit)
                        .isInstanceOf(PersistenceException.class)
                        .hasMessageContaining("Roll it back");
                session.rollback();
            }
            notes.add("next");
            session.commit();
        }
        assertThat(Notes.stored(db)).containsExactly("taken", "next");
    }

    @DatabaseTest({Engine.H2, Engine.MARIADB, Engine.SQLITE, Engine.HSQLDB, Engine.DERBY})
    void whoeverFlushesDecidesWhatAFailureMeans(TestDatabase db) {
        try (SqlSession session = Notes.factory(db, "taken").openSession(ExecutorType.BATCH)) {
            Notes notes = session.getMapper(Notes.class);
            notes.rename("taken", "kept");
            notes.add("kept");
            assertThatThrownBy(notes::flush).isInstanceOf(BatchExecutorException.class);
            session.commit();
        }
        assertThat(Notes.stored(db)).containsExactly("kept");
    }

    @DatabaseTest
    void anAutoCommitSessionSendsItsBatchWhenItCloses(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db);
        try (SqlSession session = factory.openSession(ExecutorType.BATCH, true)) {
            session.getMapper(Notes.class).add("a");
        }
        assertThat(Notes.stored(db)).containsExactly("a");

        SqlSession failing = factory.openSession(ExecutorType.BATCH, true);
        failing.getMapper(Notes.class).add("a");
        assertThatThrownBy(failing::close).isInstanceOf(BatchExecutorException.class);
        assertThat(db.openResources()).isEmpty();
    }

    @DatabaseTest
    void aKeyQueryOnATableSeesTheBatchedRows(TestDatabase db) {
        db.execute("create table line (id bigint)");
        try (SqlSession session = Factories.on(db, Numbered.class).openSession(ExecutorType.BATCH)) {
            session.getMapper(Numbered.class).afterTheLast(new HashMap<>());
            session.getMapper(Numbered.class).afterTheLast(new HashMap<>());
            session.commit();
        }
        assertThat(db.column(Long.class, "select id from line order by id")).containsExactly(1L, 2L);
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aKeyFromASequenceKeepsTheBatchTogether(TestDatabase db) {
        db.execute("create table line (id bigint)", "create sequence ids");
        try (SqlSession session = Factories.on(db, Numbered.class).openSession(ExecutorType.BATCH)) {
            session.getMapper(Numbered.class).fromSequence(new HashMap<>());
            session.getMapper(Numbered.class).fromSequence(new HashMap<>());

            assertThat(session.flushStatements()).hasSize(1);
        }
    }
}
