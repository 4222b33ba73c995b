package io.sqlprovider.page;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static io.sqlprovider.testkit.Engine.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Library.Author;
import io.sqlprovider.page.Library.Book;
import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.pagehelper.PageInfo;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

class JoinedPagingTest {
    private static final String JOIN =
            "select a.id, a.name, b.id as book_id, b.title from author a left join book b on b.author_id = a.id ";

    private Engine engine;

    @BeforeEach
    void noteEngine(TestDatabase db) {
        engine = db.engine();
    }

    private void assertPages(Queries queries, String query, Sort sort, String first, String second) {
        String sql = engine.rewriteLimits(query);
        Page<Author> page = queries.withBooks(Text.of(sql), PageRequest.of(0, 2, sort));
        assertThat(page.content()).as(sql).hasToString(first);
        assertThat(page.total()).as(sql).isEqualTo(3);
        assertThat(queries.withBooks(Text.of(sql), PageRequest.of(1, 2, sort)).content())
                .as(sql)
                .hasToString(second);
    }

    private static void with(TestDatabase db, Consumer<Queries> test) {
        try (SqlSession session = Library.open(db)) {
            test.accept(session.getMapper(Queries.class));
        }
    }

    @DatabaseTest
    void aPageHoldsWholeParentsAndTheTotalCountsThem(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        JOIN + "order by a.id, b.id",
                        Sort.unsorted(),
                        "[Cy[c, f, i], al[b, e, h]]",
                        "[Bo[a, d, g]]"));
    }

    @DatabaseTest
    void onlyThePagesRowsLeaveTheDatabase(TestDatabase db) {
        with(db, queries -> queries.withBooks(Text.of(JOIN + "order by a.id"), PageRequest.of(0, 2)));

        assertThat(db.calls()).hasSize(3);
        assertThat(db.rows(db.calls().get(1).sql())).hasSize(6);
    }

    @DatabaseTest
    void aPendingPageIsOfParentsToo(TestDatabase db) {
        with(db, queries -> {
            PageHelper.startPage(1, 2, "a.id desc");
            PageInfo<Author> info = new PageInfo<>(queries.allWithBooks(Text.of(JOIN)));

            assertThat(info.getList().stream().map(Author::toString)).containsExactly("Bo[a, d, g]", "al[b, e, h]");
            assertThat(info.getTotal()).isEqualTo(3);
        });
    }

    @DatabaseTest
    void parentsWhoseRowsInterleaveComeInTheOrderOfTheirFirstRows(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries, JOIN + "order by b.title", Sort.unsorted(), "[Bo[a, d, g], al[b, e, h]]", "[Cy[c, f, i]]");
            assertPages(
                    queries,
                    JOIN + "order by abs(b.price - #{five} * 6), book_id desc",
                    Sort.unsorted(),
                    "[Cy[i, f, c], al[h, e, b]]",
                    "[Bo[d, a, g]]");
        });
    }

    @DatabaseTest
    void aSortOrdersTheParentsAndTheQueryTheirChildren(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        JOIN + "order by b.title desc",
                        Sort.by(Sort.Order.asc("name").ignoringCase()),
                        "[al[h, e, b], Bo[g, d, a]]",
                        "[Cy[i, f, c]]"));
    }

    @DatabaseTest
    void starsAndDuplicateNames(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        "select a.*, b.*, b.id as book_id from author a join book b on b.author_id = a.id order by a.secret, b.id desc",
                        Sort.unsorted(),
                        "[al[h, e, b], Bo[g, d, a]]",
                        "[Cy[i, f, c]]"));
    }

    @DatabaseTest
    void anOwnLimitStillCutsRows(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        JOIN + "order by b.title limit #{five}",
                        Sort.unsorted(),
                        "[Bo[a, d], al[b, e]]",
                        "[Cy[c]]"));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aLockIsKept(TestDatabase db) {
        String lock = engine == DERBY ? "with rs" : "for update";
        with(
                db,
                queries -> assertPages(
                        queries,
                        JOIN.replace("left ", "") + "order by a.id, b.id " + lock,
                        Sort.unsorted(),
                        "[Cy[c, f, i], al[b, e, h]]",
                        "[Bo[a, d, g]]"));

        assertThat(db.calls().get(0).sql()).contains(lock);
    }

    @DatabaseTest({H2, SQLITE, MARIADB, HSQLDB, DERBY})
    void anOrderMayComputeWithAliases(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        JOIN + "order by 0 - book_id",
                        Sort.unsorted(),
                        "[Bo[g, d, a], al[h, e, b]]",
                        "[Cy[i, f, c]]"));
    }

    @DatabaseTest(MARIADB)
    void aUnionMayBeOrderedByAnExpression(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        JOIN + "union " + JOIN + "order by 0 - book_id",
                        Sort.unsorted(),
                        "[Bo[g, d, a], al[h, e, b]]",
                        "[Cy[i, f, c]]"));
    }

    @DatabaseTest
    void anOrderThatIsNotInTheOutermostClauseOrHasASubqueryIsKept(TestDatabase db) {
        with(db, queries -> {
            for (String sql : List.of(
                    "select * from (" + JOIN + "order by b.title limit 99) x",
                    JOIN.replace("a.name,", "a.name, a.id as author_id,")
                            + "order by (select max(price) from book where author_id = a.id) desc, b.id")) {
                assertPages(queries, sql, Sort.unsorted(), "[Bo[a, d, g], al[b, e, h]]", "[Cy[c, f, i]]");
            }
        });
    }

    @DatabaseTest(except = DERBY, lacking = "WITH")
    void anOrderInAWithClauseIsKept(TestDatabase db) {
        String sql = "with x as (" + JOIN + "order by b.title limit 99) select * from x";
        with(db, queries -> assertPages(queries, sql, Sort.unsorted(), "[Bo[a, d, g], al[b, e, h]]", "[Cy[c, f, i]]"));
    }

    @DatabaseTest
    void aQueryThatIsSentUnchangedIsPagedInAStreamToo(TestDatabase db) {
        String sql = engine.rewriteLimits(JOIN + "order by b.title limit 8");
        with(db, queries -> assertThat(queries.streamedWithBooks(Text.of(sql), PageRequest.of(1, 1))
                        .map(Author::toString))
                .containsExactly("al[b, e, h]"));
        assertThat(Library.sent(db)).filteredOn(sent -> sent.contains("book")).containsExactly(sql);
    }

    @DatabaseTest(MARIADB)
    void aQueryThatIsSentUnchangedLeavesConnectorJsConnectionAndStatementUsable(TestDatabase db) {
        Library.create(db);
        Configuration configuration = Factories.configuration(db.tunedMysqlDataSource());
        Library.configure(configuration);
        configuration.setDefaultExecutorType(ExecutorType.REUSE);
        try (SqlSession session = Factories.build(configuration).openSession()) {
            Queries queries = session.getMapper(Queries.class);
            String sql = JOIN + "order by b.title limit 9";

            assertPages(queries, sql, Sort.unsorted(), "[Bo[a, d, g], al[b, e, h]]", "[Cy[c, f, i]]");
            assertThat(queries.allWithBooks(Text.of(sql))).hasSize(3);
            assertThat(queries.uncounted(Text.of("select id from book /*! order by id */"), PageRequest.of(1, 2)))
                    .containsExactly(13, 21);
            assertThat(queries.allNumbers(Text.of("select 7"))).containsExactly(7);
        }
    }

    @DatabaseTest
    void keysThatDifferOnlyInCaseOrTrailingSpacesAreDifferentParents(TestDatabase db) {
        // These two cannot compare text exactly. The query is then sent unchanged, and has to order the books itself.
        boolean comparesExactly = engine != HSQLDB && engine != DERBY;
        Text byName = Text.of(JOIN + (comparesExactly ? "order by a.name" : "order by a.name, b.id"));
        with(db, queries -> {
            db.execute("update author set name = 'AL' where id = 1", "update author set name = 'al ' where id = 3");
            Text text = Text.of(JOIN + "order by b.title");
            for (int number = 0; number < 3; number++) {
                Page<Author> page = queries.named(text, PageRequest.of(number, 1));
                assertThat(page.content())
                        .hasToString(List.of("[al [a, d, g]]", "[al[b, e, h]]", "[AL[c, f, i]]")
                                .get(number));
                assertThat(page.total()).isEqualTo(3);
            }
            assertThat(Stream.of(0, 1, 2)
                            .flatMap(number -> queries.named(byName, PageRequest.of(number, 1)).content().stream())
                            .map(Author::toString))
                    .containsExactlyInAnyOrder("al [a, d, g]", "al[b, e, h]", "AL[c, f, i]");
        });
        assertThat(Library.sent(db).stream().anyMatch(sql -> sql.contains("paging_page")))
                .isEqualTo(comparesExactly);
    }

    @DatabaseTest(POSTGRESQL)
    void aParentWithoutAnIdMayHaveAJsonColumn(TestDatabase db) {
        with(db, queries -> {
            Text text = Text.of("select to_json(a.name) home_town, b.id book_id, b.title, now() + interval '1' day"
                    + " from author a join book b on b.author_id = a.id order by b.title");
            Page<Author> page = queries.towns(text, PageRequest.of(1, 1));
            assertThat(page.content()).hasToString("[\"al\"[b, e, h]]");
            assertThat(page.total()).isEqualTo(3);
        });
    }

    @DatabaseTest
    void aSelectWithoutTheCollectionsColumnsIsPagedByRows(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries, "select id, name from author order by id", Sort.unsorted(), "[Cy[], al[]]", "[Bo[]]"));
        assertThat(Library.sent(db)).noneMatch(sql -> sql.contains("paging"));
    }

    @DatabaseTest
    void aJoinThatRepeatsAParentWithoutSelectingAChildStillGivesItOnce(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        "select a.id, a.name from author a join book b on b.author_id = a.id order by a.id",
                        Sort.unsorted(),
                        "[Cy[], al[]]",
                        "[Bo[]]"));
    }

    @DatabaseTest
    void theTotalFollowsAReplacedOrderThatChoosesTheRows(TestDatabase db) {
        with(db, queries -> {
            PageHelper.startPage(1, 1, "b.title");
            assertThat(new PageInfo<>(
                                    queries.allWithBooks(Text.of(engine.rewriteLimits(JOIN + "order by b.id limit 3"))))
                            .getTotal())
                    .isEqualTo(3);
        });
    }

    @DatabaseTest
    void aToOneJoinIsPagedByRows(TestDatabase db) {
        with(db, queries -> {
            Text text = Text.of(
                    "select b.id book_id, b.title, a.id a_id, a.home_town a_home_town from book b join author a on a.id = b.author_id order by b.id");
            Page<Book> page = queries.withAuthor(
                    text,
                    PageRequest.of(0, 4, Sort.by(Sort.Order.desc("author.id"), Sort.Order.asc("author.homeTown"))));

            assertThat(page.content()).hasToString("[a, d, g, b]");
            assertThat(page.total()).isEqualTo(9);
            assertThat(Library.sent(db)).noneMatch(sql -> sql.contains("paging_page"));
        });
    }

    @DatabaseTest
    void parentsOfTwoKindsMayShareAnId(TestDatabase db) {
        Library.create(db);
        SqlSessionFactory factory = Library.factory(db, configuration -> Factories.addXml(configuration, "kinds", """
            <resultMap id="cheap" type="io.sqlprovider.page.Library$Author" extends="library.author"/>
            <resultMap id="any" type="io.sqlprovider.page.Library$Author" extends="library.author">
              <discriminator column="kind" javaType="int"><case value="1" resultMap="cheap"/></discriminator>
            </resultMap>
            <select id="all" resultMap="any">
              select a.id, a.name, b.id book_id, b.title, case when b.price = 10 then 1 else 0 end kind
              from author a join book b on b.author_id = a.id order by b.id
            </select>
            """));
        try (SqlSession session = factory.openSession()) {
            PageInfo<Author> info = PageHelper.startPage(1, 3).doSelectPageInfo(() -> session.selectList("kinds.all"));

            assertThat(info.getList().stream().map(Author::toString)).containsExactly("Cy[c]", "Cy[f, i]", "al[b]");
            assertThat(info.getTotal())
                    .isEqualTo(session.selectList("kinds.all").size());
        }
    }

    @DatabaseTest
    void anAliasMayStandInDoubleQuotes(TestDatabase db) {
        try (SqlSession session = Library.open(db)) {
            String sql = JOIN.replace("a.name,", "a.name as \"name\",") + "order by a.id, b.id";

            assertThat(session.getMapper(Queries.class)
                            .withBooks(Text.of(sql), PageRequest.of(0, 2))
                            .content())
                    .hasToString("[Cy[c, f, i], al[b, e, h]]");
        }
    }
}
