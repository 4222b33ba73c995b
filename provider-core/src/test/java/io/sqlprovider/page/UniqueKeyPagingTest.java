package io.sqlprovider.page;

import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.function.Consumer;

/** Unique keys spare a joined page its checks, but only where they really keep rows apart. */
class UniqueKeyPagingTest {
    private static final String BOOKS = "select b.id book_id, b.title, a.id a_id from book b ";

    private static void with(TestDatabase db, Consumer<Queries> test) {
        try (SqlSession session = Library.open(db)) {
            test.accept(session.getMapper(Queries.class));
        }
    }

    private static List<String> sentBesidesCatalogQueries(TestDatabase db) {
        return Library.sent(db).stream()
                .filter(sql -> !sql.startsWith("SHOW") && !sql.contains("pg_index"))
                .toList();
    }

    private static void assertNineBooks(Queries queries, String sql) {
        Page<Library.Book> page = queries.withAuthor(Text.of(sql), PageRequest.of(1, 3));
        assertThat(page.content()).as(sql).hasToString("[b, e, h]");
        assertThat(page.total()).as(sql).isEqualTo(9);
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aManyToOneJoinNeedsOnlyItsPageAndItsCount(TestDatabase db) {
        with(db, queries -> {
            for (String join : List.of(
                    "left join author a on a.id = b.author_id",
                    "inner join author as a on (author_id = a.id and a.id between 1 and 5)",
                    ", author a where b.price > 0 and a.id = b.author_id")) {
                db.clearCalls();
                assertNineBooks(queries, BOOKS + join + " order by b.id");
                assertThat(sentBesidesCatalogQueries(db)).as(join).hasSize(2);
            }
        });
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aTableReadByItsKeyNeedsOnlyItsPageAndItsCount(TestDatabase db) {
        with(
                db,
                queries -> queries.withBooks(Text.of("select id, name from author order by id"), PageRequest.of(0, 2)));
        assertThat(sentBesidesCatalogQueries(db)).hasSize(2).contains("SELECT COUNT(*) from author");
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aTextIdWithAUniqueIndexIsComparedAsItIs(TestDatabase db) {
        db.execute(
                "create table pen (name varchar(20) primary key, id int)", "insert into pen values ('x', 1), ('y', 2)");
        with(db, queries -> {
            Text text = Text.of(
                    "select p.name, b.id book_id, b.title from pen p join book b on b.author_id = p.id order by p.name, b.id");
            Page<Library.Author> page = queries.named(text, PageRequest.of(1, 1));
            assertThat(page.content()).hasToString("[y[b, e, h]]");
            assertThat(page.total()).isEqualTo(2);
        });
        assertThat(Library.sent(db))
                .anyMatch(sql -> sql.contains("paging_page"))
                .noneMatch(sql -> sql.contains("CAST(") || sql.contains("ROW_NUMBER"));
    }

    @DatabaseTest(MARIADB)
    void aKeyThatTheJoinConvertsProvesNothing(TestDatabase db) {
        db.execute(
                "create table coded (id varchar(5) primary key)",
                "insert into coded values ('1'), ('01'), ('2'), ('3')");
        with(db, queries -> assertNineBooks(queries, BOOKS + "join coded a on a.id = b.author_id order by b.id"));
    }

    @DatabaseTest(POSTGRESQL)
    void anIndexThatDoesNotCoverAllRowsProvesNothing(TestDatabase db) {
        db.execute(
                "create table partial (id int not null, live boolean)",
                "create unique index on partial (id) where live",
                "insert into partial values (1, true), (1, false), (2, true), (3, true)",
                "create table base (id int primary key)",
                "create table heir () inherits (base)",
                "insert into base values (1), (2), (3)",
                "insert into heir values (1)");
        with(db, queries -> {
            assertNineBooks(queries, BOOKS + "join partial a on a.id = b.author_id order by b.id");
            assertNineBooks(queries, BOOKS + "join base a on a.id = b.author_id order by b.id");
        });
    }

    @DatabaseTest(POSTGRESQL)
    void aFunctionMayRepeatARowOfATableWithAKey(TestDatabase db) {
        with(
                db,
                queries -> assertNineBooks(
                        queries, "select id book_id, title, generate_series(1, 2) a_id from book order by id"));
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aDroppedKeyCountsNoLonger(TestDatabase db) {
        Library.create(db);
        db.execute("create table pen (id int primary key)", "insert into pen values (1), (2), (3)");
        var factory = Library.factory(db, configuration -> {});
        for (int round = 0; round < 2; round++) {
            try (SqlSession session = factory.openSession()) {
                assertNineBooks(
                        session.getMapper(Queries.class), BOOKS + "join pen a on a.id = b.author_id order by b.id");
            }
            db.execute("drop table pen", "create table pen (id int)", "insert into pen values (1), (1), (2), (3)");
        }
    }
}
