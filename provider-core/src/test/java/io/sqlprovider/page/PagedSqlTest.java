package io.sqlprovider.page;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static io.sqlprovider.testkit.Engine.SQLITE;
import static io.sqlprovider.testkit.Engine.SQLSERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;

/** The limit and the count, for each form that a query can take. */
class PagedSqlTest {
    private Engine engine;

    @BeforeEach
    void noteEngine(TestDatabase db) {
        engine = db.engine();
    }

    /** Reads every page of size 2, and one more. */
    private void assertPages(Queries queries, String query, Integer... expected) {
        String sql = engine.rewriteLimits(query);
        List<Integer> all = List.of(expected);
        for (int number = 0; number <= all.size() / 2 + 1; number++) {
            Page<Integer> page = queries.numbers(Text.of(sql), PageRequest.of(number, 2));
            assertThat(page.content())
                    .as("page %d of %s", number, sql)
                    .isEqualTo(all.subList(Math.min(number * 2, all.size()), Math.min(number * 2 + 2, all.size())));
            assertThat(page.total()).as("total on page %d of %s", number, sql).isEqualTo(all.size());
        }
    }

    private static void with(TestDatabase db, Consumer<Queries> test) {
        try (SqlSession session = Library.open(db)) {
            test.accept(session.getMapper(Queries.class));
        }
    }

    @DatabaseTest
    void theDatabaseLimitsAndCounts(TestDatabase db) {
        with(
                db,
                queries -> queries.numbers(
                        Text.of("select id from book where price > #{five} order by id"), PageRequest.of(1, 2)));

        String limit = List.of(SQLITE, POSTGRESQL, MARIADB).contains(engine)
                ? "LIMIT 2 OFFSET 2"
                : "OFFSET 2 ROWS FETCH NEXT 2 ROWS ONLY";
        assertThat(Library.sent(db))
                .containsExactly(
                        "select id from book where price > ? ORDER BY id " + limit,
                        "SELECT COUNT(*) from book where price > ?");
    }

    @DatabaseTest
    void distinct(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select distinct price from book order by price", 10, 20, 30, 40, 50, 60);
            assertPages(queries, "select distinct(author_id) from book order by 1 desc", 3, 2, 1);
            assertPages(
                    queries,
                    "select distinct a.* from author a join book b on b.author_id = a.id order by a.id",
                    1,
                    2,
                    3);
        });
    }

    /** MariaDB 10.11 returns the one row of these queries at any offset. */
    @DatabaseTest
    void aPageAfterTheOnlyRowOfADistinctJoinIsEmpty(TestDatabase db) {
        with(db, queries -> {
            String join = " a.id from author a left join book b on b.price > a.id where a.id = #{two}";
            for (String sql : List.of("select distinct" + join, "select" + join + " group by a.id")) {
                assertPages(queries, sql, 2);
                assertThat(queries.uncounted(Text.of(sql), PageRequest.of(2, 2)))
                        .as(sql)
                        .isEmpty();
            }
        });
    }

    @DatabaseTest
    void groupsAndAggregates(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select sum(price) from book group by author_id order by sum(price)", 60, 70, 120);
            assertPages(
                    queries,
                    "select price p, count(*) as n from book group by price having count(*) >= #{two} order by n, p",
                    20,
                    10);
            assertPages(queries, "select max(price) from book where id < 0 or 1 = 1", 60);
        });
    }

    @DatabaseTest(
            except = {HSQLDB, DERBY},
            lacking = "ordered window functions")
    void windowFunctions(TestDatabase db) {
        String sql = "select row_number() over (order by id desc) as n from author order by n";
        with(db, queries -> assertPages(queries, sql, 1, 2, 3));
    }

    @DatabaseTest
    void setOperations(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries,
                    "select id from author union select author_id + #{two} as id from book order by id",
                    1,
                    2,
                    3,
                    4,
                    5);
            assertPages(queries, "select id from author union all select id from author order by 1", 1, 1, 2, 2, 3, 3);
            assertPages(
                    queries,
                    "select price from book except " + engine.select("10") + " order by 1 limit 3",
                    20,
                    30,
                    40);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void queriesInParentheses(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "(select id from book order by id limit 3)", 11, 12, 13);

            assertPages(
                    queries,
                    "(select id from book order by id limit 2) union (select id from author) order by id",
                    1,
                    2,
                    3,
                    11,
                    12);
        });
    }

    @DatabaseTest(except = DERBY, lacking = "WITH")
    void commonTableExpressions(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries,
                    "with cheap as (select id from book where price < #{five} * 4 order by id) select id from cheap order by id desc",
                    31,
                    21,
                    11);
            assertPages(
                    queries,
                    "with recursive n(i) as (" + engine.select("1")
                            + " union all select i + 1 from n where i < 5), m(i) as (select i from n) select distinct i from m order by i",
                    1,
                    2,
                    3,
                    4,
                    5);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aLockFollowsTheLimitAndIsLeftOutOfTheCount(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select id from author order by id for update", 1, 2, 3);
            assertPages(
                    queries,
                    "select id from book order by id limit 3 for update" + (engine == HSQLDB ? ";" : " nowait;"),
                    11,
                    12,
                    13);
        });

        assertThat(Library.sent(db))
                .allSatisfy(sql -> assertThat(sql.contains("for update")).isEqualTo(!sql.contains("COUNT")));
    }

    @DatabaseTest
    void aQuerysOwnLimit(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select id from book order by id limit 3", 11, 12, 13);
            assertPages(
                    queries, "select id from book order by id desc limit #{five} offset #{two}", 31, 23, 22, 21, 13);
            assertPages(queries, "select id from book order by id limit 100 offset 6", 31, 32, 33);
            assertPages(
                    queries, "select id from (select id from book order by id limit 3) b order by id desc", 13, 12, 11);
        });
    }

    @DatabaseTest(
            except = {DERBY, SQLSERVER},
            lacking = "a limit of 0")
    void aQuerysOwnLimitOfZeroMeansWhatItMeansToTheDatabase(TestDatabase db) {
        Integer[] ids = engine == HSQLDB ? new Integer[] {1, 2, 3} : new Integer[0];
        with(db, queries -> assertPages(queries, "select id from author order by id limit 0", ids));
    }

    @DatabaseTest(DERBY)
    void anIsolationClauseFollowsTheLimit(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select id from author order by id with ur", 1, 2, 3);
            assertPages(queries, "select id from book order by id limit 3 for fetch only with rs", 11, 12, 13);
            assertPages(queries, "select id from author for update with rs", 1, 2, 3);
        });
    }

    /** HSQLDB skips the joined rows of these queries, and merges them afterwards. */
    @DatabaseTest
    void anOffsetSkipsMergedRowsAndNotJoinedOnes(TestDatabase db) {
        String join = " a.id from author a join book b on b.author_id = a.id";
        with(db, queries -> {
            assertPages(queries, "select distinct" + join + " order by a.id", 1, 2, 3);
            assertPages(queries, "select" + join + " group by a.id order by a.id", 1, 2, 3);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void fetchFirst(TestDatabase db) {
        db.skipOnMySql("FETCH FIRST");
        with(db, queries -> {
            assertPages(queries, "select id from book order by id offset 1 rows fetch next 3 rows only", 12, 13, 21);
            assertPages(queries, "select id from book order by id desc fetch first row only", 33);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, ORACLE})
    void fetchFirstWithTies(TestDatabase db) {
        db.skipOnMySql("FETCH FIRST");
        String sql = "select price from book order by price fetch first 4 rows with ties";
        with(db, queries -> assertPages(queries, sql, 10, 10, 10, 20, 20));
    }

    @DatabaseTest
    void parametersInTheOrderAndTheSelectList(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries,
                    "select id from author where id < #{five} order by case when id = #{two} then 0 else 1 end, id",
                    2,
                    1,
                    3);
            assertPages(queries, "select id + #{five} from author where id <> #{two} order by id", 6, 8);
        });
    }

    @DatabaseTest
    void duplicateColumnNames(TestDatabase db) {
        String join = " from author a join book b on b.author_id = a.id where b.price = 10 ";
        with(db, queries -> {
            assertPages(queries, "select a.id, b.id" + join + "order by b.id", 1, 2, 3);
            assertPages(queries, "select *" + join + "order by b.id", 1, 2, 3);
            assertPages(queries, "select distinct a.id, b.id" + join + "order by b.id", 1, 2, 3);
            assertPages(queries, "select distinct a.*, b.*" + join + "order by b.id", 1, 2, 3);
            assertPages(queries, "select a.*, b.*, upper(b.title)" + join + "order by b.id limit 2", 1, 2);
            assertPages(
                    queries,
                    "select a.id, b.id, count(*) as n" + join + "group by a.id, b.id order by n, a.id",
                    1,
                    2,
                    3);
            assertPages(
                    queries, "select a.id, b.id" + join + "union " + engine.select("7, 7") + " order by 1", 1, 2, 3, 7);
        });
    }

    @DatabaseTest
    void commentsStringsAndSemicolons(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select id from author order by id -- limit 1?", 1, 2, 3);
            assertPages(queries, "select id from author order by id ; /* done */ ;\n-- really", 1, 2, 3);
            assertPages(
                    queries,
                    "/* from x */ select id -- , y from\n from author where name <> ' order by ?; it''s' -- (\n order by id",
                    1,
                    2,
                    3);
        });

        assertThat(Library.sent(db)).anyMatch(sql -> sql.startsWith("/* from x */ SELECT COUNT"));
    }

    @DatabaseTest(POSTGRESQL)
    void postgreSqlSyntax(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries,
                    "select id from author where '{\"a\": 1}'::jsonb ?? 'a' and id < #{five} order by id",
                    1,
                    2,
                    3);
            assertPages(
                    queries, "select distinct on (author_id) id from book order by author_id, price desc", 13, 23, 33);
            assertPages(queries, "select generate_series(1, 3) from author where id = 1", 1, 2, 3);
            assertPages(
                    queries,
                    "select id, array[1, 2] x, name is distinct from $q$ limit ? $q$ from author order by id for share limit all",
                    1,
                    2,
                    3);
        });
    }

    @DatabaseTest(MARIADB)
    void mySqlSyntax(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries,
                    "select `id` from book use index for order by (primary) where title <> 'a\\'?' order by id limit 1, 3 # done?",
                    12,
                    13,
                    21);
            assertPages(queries, "(select id from book order by id limit 3) order by id desc", 13, 12, 11);
            assertPages(
                    queries,
                    "select sql_no_cache id as n from author having n > 0 order by n lock in share mode",
                    1,
                    2,
                    3);
            assertPages(
                    queries,
                    "select a.id, b.id, b.price * 2 as twice from author a join book b on b.author_id = a.id having twice = 20 order by twice, 1 limit 5",
                    1,
                    2,
                    3);
        });
    }

    @DatabaseTest({SQLITE})
    void sqliteSyntax(TestDatabase db) {
        with(db, queries -> {
            assertPages(
                    queries, "select [id] as offset from author where offset > 0 order by offset limit -1", 1, 2, 3);
            assertPages(queries, "select id * 2 as twice from author where twice > 0 order by id", 2, 4, 6);
        });
    }

    @DatabaseTest(H2)
    void top(TestDatabase db) {
        with(db, queries -> assertPages(queries, "select top 3 id from book order by title", 31, 21, 11));
    }

    @DatabaseTest(H2)
    void aSubqueryWithoutParenthesesIsRefusedSinceItWouldTakeTheLimit(TestDatabase db) {
        with(db, queries -> {
            for (String subquery : List.of(
                    "select min(id) from book",
                    "values 0",
                    "values id - 1",
                    "values -1",
                    "table book",
                    "0 order by id, values 1")) {
                assertThatThrownBy(() -> queries.numbers(
                                Text.of("select id from book where id > " + subquery), PageRequest.of(0, 2)))
                        .hasMessageContaining("a subquery has no parentheses");
            }
        });
    }

    @DatabaseTest(H2)
    void valuesIsATableOnlyWhereATableMayStand(TestDatabase db) {
        with(db, queries -> {
            for (String sql : List.of(
                    "select id from book join values 1 on id is distinct from values 9",
                    "select id from book qualify id is not distinct from values 9")) {
                assertThatThrownBy(() -> queries.numbers(Text.of(sql), PageRequest.of(0, 2)))
                        .hasMessageContaining("a subquery has no parentheses");
            }
            assertPages(queries, "select percentile_disc(0.5) within group (order by c1) from values (1), (2), (3)", 2);
            assertPages(queries, "select id from book, values 1 where id in (11, 21, 31) order by id", 11, 21, 31);
        });
    }

    @DatabaseTest(POSTGRESQL)
    void aColumnCalledValuesIsNoSubquery(TestDatabase db) {
        with(
                db,
                queries -> assertPages(
                        queries,
                        "select values from (select id as values from book where id in (11, 21, 31)) b where values > 0 order by values desc",
                        31,
                        21,
                        11));
    }

    @DatabaseTest
    void whatIsNotOneReadingQueryIsRefusedUnsent(TestDatabase db) {
        with(db, queries -> {
            for (String sql : List.of(
                    "delete from book returning id",
                    "with gone as (delete from book returning id) select id from gone",
                    "with x as (select 1) update book set price = 0",
                    "select 1; select 2",
                    "call p()")) {
                assertThatThrownBy(() -> queries.numbers(Text.of(sql), PageRequest.of(0, 2)))
                        .hasMessageContaining("Queries.numbers")
                        .hasMessageContaining("not a single query that only reads");
            }
        });

        assertThat(db.calls()).isEmpty();
    }

    @DatabaseTest(MARIADB)
    void aCommentThatTheServerRunsIsNeverDropped(TestDatabase db) {
        with(db, queries -> {
            assertPages(queries, "select id from book /*!40000 where id > 30 */ order by id", 31, 32, 33);
            assertPages(
                    queries, "select id from book /*!999999 where id > 30 */ order by id /*! limit 3 */", 11, 12, 13);
            assertPages(queries, "select /*! distinct */ price from book order by 1", 10, 20, 30, 40, 50, 60);
            assertThatThrownBy(() -> queries.numbers(
                            Text.of("select id from book /*! limit 3 */"), PageRequest.of(0, 2, Sort.by("id"))))
                    .hasMessageContaining("/*! */ comment");
            assertPages(
                    queries,
                    "select /*!40001 SQL_NO_CACHE */ id from book where id > 30 and title != '/*!' order by id",
                    31,
                    32,
                    33);
        });
    }

    @DatabaseTest
    void theCountKeepsAnOptimizerHint(TestDatabase db) {
        with(
                db,
                queries -> queries.numbers(
                        Text.of("select /*+ MAX_EXECUTION_TIME(9000) */ id from book"), PageRequest.of(0, 2)));

        assertThat(Library.sent(db)).last().isEqualTo("SELECT /*+ MAX_EXECUTION_TIME(9000) */ COUNT(*) from book");
    }
}
