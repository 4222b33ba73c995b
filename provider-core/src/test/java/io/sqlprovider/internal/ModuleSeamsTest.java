package io.sqlprovider.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.internal.call.jdbc.StatementRun;
import io.sqlprovider.internal.call.jdbc.StatementSteps;
import io.sqlprovider.internal.call.paging.PageQuery;
import io.sqlprovider.internal.call.paging.PageReader;
import io.sqlprovider.internal.call.paging.PageSource;
import io.sqlprovider.internal.call.paging.Paging;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.page.Sort;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.Call;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** What an optional module can do without the engine knowing of it. */
class ModuleSeamsTest {

    @Table(name = "note")
    static class Note {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;

        String body;

        static Note of(String body) {
            Note note = new Note();
            note.body = body;
            return note;
        }
    }

    /** Another library's request, which is told the total. */
    static class Window {
        long skip;
        long total;
    }

    interface Notes extends CrudMapper<Note> {
        @Insert("insert into note (body) values (#{body})")
        void add(String body);

        @Insert("insert into note (body) values (#{list[0].body}), (#{list[1].body})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void addTwo(List<Note> list);

        @Select("select body from note order by id")
        List<String> bodies(Window window);

        @Select("select body from note order by id")
        Cursor<String> cursor();

        @Select("select * from note order by id")
        Page<Note> page(PageRequest request);
    }

    private static <T> SqlSessionFactory notesWith(TestDatabase db, Class<T> seam, T extension) {
        db.execute("create table note (id {identity}, body varchar(9))", "insert into note (body) values ('a')");
        return Factories.on(
                db, configuration -> Registrations.of(configuration).addExtension(seam, extension), Notes.class);
    }

    /** Marks the SQL, and notes each step. */
    private static final class Marker extends StatementSteps.Forwarding {
        private final List<String> seen;

        Marker(StatementSteps next, List<String> seen) {
            super(next);
            this.seen = seen;
        }

        @Override
        public Statement prepare(StatementRun run, Connection connection) throws SQLException {
            seen.add("prepare");
            RenderedSql sql = run.sql();
            run.setSql(new RenderedSql(sql.sql() + " /* marked */", sql.placeholders(), sql.values()));
            return super.prepare(run, connection);
        }

        @Override
        public void bind(StatementRun run, Statement statement) throws SQLException {
            seen.add("bind");
            super.bind(run, statement);
        }

        @Override
        public boolean execute(StatementRun run, Statement statement) throws SQLException {
            seen.add("execute");
            return super.execute(run, statement);
        }

        @Override
        public int[] executeBatch(StatementRun run, Statement statement) throws SQLException {
            seen.add("batch");
            return super.executeBatch(run, statement);
        }

        @Override
        public <R> R read(StatementRun run, Statement statement, Reader<R> reader) throws SQLException {
            seen.add("read");
            return super.read(run, statement, reader);
        }
    }

    @DatabaseTest({Engine.H2, Engine.SQLITE, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void everyKindOfCallTakesTheWrappedSteps(TestDatabase db) {
        List<String> seen = new ArrayList<>();
        SqlSessionFactory factory = notesWith(db, StatementSteps.Wrapper.class, next -> new Marker(next, seen));
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            session.getMapper(Notes.class).add("b");
            session.getMapper(Notes.class).add("c");
            session.commit();
        }
        assertThat(seen).containsExactly("prepare", "bind", "bind", "batch", "read");

        try (SqlSession session = factory.openSession()) {
            Notes notes = session.getMapper(Notes.class);
            seen.clear();
            notes.add("d");
            assertThat(seen).containsExactly("prepare", "bind", "execute", "read");

            notes.addTwo(List.of(Note.of("e"), Note.of("f")));
            notes.insertList(List.of(Note.of("g"), Note.of("h")));
            assertThat(notes.bodies(null)).hasSize(8);
            assertThat(notes.cursor()).hasSize(8);
            assertThat(notes.page(PageRequest.of(1, 2, Sort.by("body"))).total())
                    .isEqualTo(8);
        }
        assertThat(db.calls())
                .map(Call::sql)
                .filteredOn(sql -> sql.contains("note"))
                .hasSizeGreaterThanOrEqualTo(8)
                .allMatch(sql -> sql.endsWith("/* marked */"));
    }

    private static final class WindowPaging extends Paging {
        private final Window window;

        WindowPaging(StatementPlan plan, Window window) {
            super(plan);
            this.window = window;
        }

        @Override
        public List<Object> read(PageReader reader) throws SQLException {
            return new ArrayList<>(reader.rows(stream(reader)));
        }

        @Override
        public PageQuery.Rows stream(PageReader reader) throws SQLException {
            window.total = reader.count(new PageQuery.Count(null, null));
            return new PageQuery.Rows(new PageSpec(window.skip, 2, Sort.unsorted()), null);
        }

        @Override
        public List<Object> finish(List<Object> results) {
            return results;
        }
    }

    @DatabaseTest(Engine.H2)
    void aModuleCanAddAWayOfAskingForAPage(TestDatabase db) {
        SqlSessionFactory factory = notesWith(
                db,
                PageSource.class,
                (plan, parameter, bounds) ->
                        parameter instanceof Window window ? new WindowPaging(plan, window) : null);
        db.execute("insert into note (body) values ('b'), ('c'), ('d')");
        Window window = new Window();
        window.skip = 1;

        List<String> bodies = Factories.call(factory, Notes.class, notes -> notes.bodies(window));

        assertThat(bodies).containsExactly("b", "c");
        assertThat(window.total).isEqualTo(4);
    }
}
