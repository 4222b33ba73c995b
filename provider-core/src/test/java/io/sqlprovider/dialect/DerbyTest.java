package io.sqlprovider.dialect;

import static io.sqlprovider.testkit.Engine.DERBY;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** What Derby's driver would get wrong without its profile. The other database tests cover the rest. */
class DerbyTest {
    static class Note {
        Long id;
    }

    interface Notes {
        @Insert("${sql}")
        @Options(useGeneratedKeys = true, keyProperty = "note.id")
        int insert(@Param("sql") String sql, @Param("note") Note note);

        @Insert("insert into note (seen, born) values (#{seen}, #{born})")
        void store(@Param("seen") LocalDateTime seen, @Param("born") LocalDate born);

        @Select("select seen from note")
        LocalDateTime seen();

        @Select("select born from note")
        LocalDate born();

        @Select("select count(*) from note where hour(seen) = 2 and year(born) = 1500 and day(born) = 1")
        int storedAsGiven();
    }

    @BeforeEach
    void createTables(TestDatabase db) {
        db.execute(
                "create table note (id {identity}, body varchar(9), seen timestamp, born date)",
                "create table plain (id int)");
    }

    @DatabaseTest(DERBY)
    void theKeyOfAnEarlierInsertIsNeverWrittenBack(TestDatabase db) {
        try (SqlSession session = Factories.on(db, Notes.class).openSession(true)) {
            Notes notes = session.getMapper(Notes.class);
            for (String sql : List.of(
                    "insert into note (body) select 'b' from sysibm.sysdummy1",
                    "insert into note (body) values ('b'), ('c')",
                    "insert into note (body) values ('b') union all values ('c')",
                    "merge into note using sysibm.sysdummy1 on 1 = 0 when not matched then insert (body) values ('b')",
                    "insert into plain values (7)",
                    "update note set body = 'b'")) {
                Note first = new Note();
                Note second = new Note();

                notes.insert("/* one row */ insert into note (body) values (substr('a, b', 1, 1))", first);
                assertThat(first.id).isEqualTo(db.value(Long.class, "select max(id) from note"));
                notes.insert(sql, second);
                assertThat(second.id).as(sql).isNull();
            }
        }
    }

    @DatabaseTest(DERBY)
    void eachInsertOfABatchGetsItsOwnKey(TestDatabase db) {
        List<Note> added = Stream.generate(Note::new).limit(3).toList();
        try (SqlSession session = Factories.on(db, Notes.class).openSession(ExecutorType.BATCH)) {
            added.forEach(note -> session.getMapper(Notes.class).insert("insert into note (body) values ('a')", note));
            session.commit();
        }

        assertThat(added).map(note -> note.id).containsExactly(1L, 2L, 3L);
    }

    @DatabaseTest(DERBY)
    void aTimeThatDaylightSavingSkipsAndADayBefore1582AreKept(TestDatabase db) {
        LocalDateTime skipped = LocalDateTime.of(2024, 3, 31, 2, 30, 0, 123_456_789);
        LocalDate early = LocalDate.of(1500, 1, 1);
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        try (SqlSession session = Factories.on(db, Notes.class).openSession(true)) {
            Notes notes = session.getMapper(Notes.class);
            notes.store(skipped, early);

            assertThat(notes.storedAsGiven()).isOne();
            assertThat(notes.seen()).isEqualTo(skipped);
            assertThat(notes.born()).isEqualTo(early);
        } finally {
            TimeZone.setDefault(usual);
        }
    }
}
