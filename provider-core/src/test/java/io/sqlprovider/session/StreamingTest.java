package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class StreamingTest {
    private static final int ROWS = 2500;

    private static SqlSessionFactory manyNotes(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db);
        // Derby cannot compile one statement with all the rows.
        for (int first = 0; first < ROWS; first += 250) {
            db.execute(IntStream.range(first, first + 250)
                    .mapToObj(i -> "('" + i + "')")
                    .collect(Collectors.joining(",", "insert into note (body) values ", "")));
        }
        return factory;
    }

    @DatabaseTest
    void cursorsStreamsAndHandlersGiveEveryRow(TestDatabase db) {
        try (SqlSession session = Notes.factory(db, "a", "b").openSession(true)) {
            Notes notes = session.getMapper(Notes.class);
            List<String> seen = new ArrayList<>();
            notes.cursor().forEach(seen::add);
            notes.stream().forEach(seen::add);
            notes.each(context -> seen.add(context.getResultObject()));
            assertThat(seen).containsExactly("a", "b", "a", "b", "a", "b");
            assertThat(db.openResources()).as("only the connection").hasSize(1);
        }
    }

    @DatabaseTest
    void aStreamThatIsClosedEarlyFreesItsStatement(TestDatabase db) throws SQLException {
        try (SqlSession session = manyNotes(db).openSession(true)) {
            try (Stream<String> bodies = session.getMapper(Notes.class).stream()) {
                assertThat(bodies.findFirst()).contains("0");
            }
            assertThat(db.openResources()).hasSize(1);
            assertThat(session.getConnection().getAutoCommit()).isTrue();
        }
    }

    @DatabaseTest
    void aCursorWhoseSessionClosedFailsRatherThanEndsEarly(TestDatabase db) {
        Iterator<String> bodies;
        try (SqlSession session = Notes.factory(db, "a", "b").openSession()) {
            bodies = session.getMapper(Notes.class).cursor().iterator();
            assertThat(bodies.next()).isEqualTo("a");
        }
        assertThatIllegalStateException().isThrownBy(bodies::hasNext).withMessageContaining("ended before");
    }

    @DatabaseTest
    void writesAndCommitsInTheMiddleOfAStreamLoseNoRow(TestDatabase db) {
        copyWhileStreaming(db, manyNotes(db), false);
    }

    @DatabaseTest
    void anAutoCommitWriteInTheMiddleOfAStreamIsCommitted(TestDatabase db) {
        copyWhileStreaming(db, manyNotes(db), true);
    }

    @DatabaseTest(Engine.MARIADB)
    void connectorJStreamsAndStillTakesOtherStatements(TestDatabase db) {
        manyNotes(db);
        copyWhileStreaming(db, Factories.on(db.mysqlDataSource(), Notes.class), false);
        assertThat(db.calls())
                .filteredOn(call -> call.sql().equals("select body from note order by id"))
                .singleElement()
                .satisfies(call -> assertThat(call.fetchSize()).isEqualTo(Integer.MIN_VALUE));
    }

    @DatabaseTest(Engine.MARIADB)
    void aStatementThatConnectorJCachesKeepsNothingOfAStream(TestDatabase db) throws SQLException {
        manyNotes(db);
        try (SqlSession session =
                Factories.on(db.tunedMysqlDataSource(), Notes.class).openSession()) {
            Notes notes = session.getMapper(Notes.class);
            try (Cursor<String> bodies = notes.cursor()) {
                assertThat(bodies.iterator().next()).isEqualTo("0");
            }

            assertThat(notes.find("7").body).isEqualTo("7");
            try (PreparedStatement again =
                    session.getConnection().prepareStatement("select body from note order by id")) {
                assertThat(again.getFetchSize()).isZero();
            }
        }
    }

    private static void copyWhileStreaming(TestDatabase db, SqlSessionFactory factory, boolean autoCommit) {
        int seen = 0;
        try (SqlSession session = factory.openSession(autoCommit)) {
            Notes notes = session.getMapper(Notes.class);
            for (String body : notes.cursor()) {
                assertThat(body).isEqualTo(String.valueOf(seen));
                if (seen++ % 1000 == 0) {
                    notes.rename(body, "seen " + notes.find(body).id);
                    session.commit();
                }
            }
        }
        assertThat(seen).isEqualTo(ROWS);
        assertThat(db.count("note where body like 'seen%'")).isEqualTo(3);
    }

    @DatabaseTest
    void aHandlerThatThrowsEndsTheStream(TestDatabase db) {
        RuntimeException own = new IllegalStateException("own");
        try (SqlSession session = manyNotes(db).openSession(true)) {
            assertThatThrownBy(() -> session.getMapper(Notes.class).each(context -> {
                        throw own;
                    }))
                    .isInstanceOf(PersistenceException.class)
                    .cause()
                    .isSameAs(own);
            assertThat(db.openResources()).hasSize(1);
        }
    }

    @DatabaseTest
    void anInterceptorThatThrowsAfterOpeningAStreamLeavesNoneOpen(TestDatabase db) throws SQLException {
        SqlSessionFactory factory = Notes.factory(db, "a");
        factory.getConfiguration().addInterceptor(call -> {
            call.proceed();
            throw new IllegalStateException("own");
        });
        try (SqlSession session = factory.openSession(true)) {
            assertThatThrownBy(session.getMapper(Notes.class)::cursor).hasRootCauseMessage("own");
            assertThat(db.openResources()).hasSize(1);
            assertThat(session.getConnection().getAutoCommit()).isTrue();
        }
    }

    static class Copy {
        Long id;
        String body;
    }

    interface Copies {
        @Select("select id from note where id < 4 order by id")
        @Options(fetchSize = Integer.MIN_VALUE)
        @Result(property = "body", column = "id", one = @One(select = "body"))
        List<Copy> first();

        @Select("select body from note where id = #{id}")
        String body(long id);
    }

    @DatabaseTest(Engine.MARIADB)
    void aListThatAsksConnectorJToStreamMayHaveNestedSelects(TestDatabase db) {
        manyNotes(db);

        try (SqlSession session =
                Factories.on(db.mysqlDataSource(), Copies.class).openSession()) {
            assertThat(session.getMapper(Copies.class).first())
                    .map(copy -> copy.body)
                    .containsExactly("0", "1", "2");
        }
    }
}
