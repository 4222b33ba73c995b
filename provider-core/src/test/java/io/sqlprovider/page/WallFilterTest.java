package io.sqlprovider.page;

import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.alibaba.druid.pool.DruidDataSource;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Library.Author;
import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Druid's wall filter, at its defaults, lets through everything that paging sends for a query that it lets through. */
class WallFilterTest {

    private static final String JOIN = " from author a left join book b on b.author_id = a.id ";
    private static final String COLUMNS = "select a.id, a.name, a.home_town, b.id book_id, b.title, b.price";
    private static final List<Sort> SORTS = List.of(
            Sort.unsorted(),
            Sort.parse("id desc"),
            Sort.by(Sort.Order.asc("name").ignoringCase().nullsLast()));

    private static void behindWall(TestDatabase db, Consumer<Queries> test) throws SQLException {
        Library.create(db);
        try (DruidDataSource druid = new DruidDataSource()) {
            druid.setUrl(db.url());
            druid.setUsername(db.username());
            druid.setPassword(db.password());
            druid.setTestWhileIdle(false);
            druid.setFilters("wall");
            Configuration configuration = Factories.configuration(druid);
            Library.configure(configuration);
            try (SqlSession session = Factories.build(configuration).openSession()) {
                test.accept(session.getMapper(Queries.class));
            }
        }
    }

    private static void assertPages(
            String sql, List<Author> unpaged, BiFunction<Text, PageRequest, Page<Author>> pages) {
        for (Sort sort : SORTS) {
            List<String> joined = new ArrayList<>();
            for (int number = 0; number <= unpaged.size() / 2 + 1; number++) {
                Page<Author> page = pages.apply(Text.of(sql), PageRequest.of(number, 2, sort));
                assertThat(page.total()).as(sql).isEqualTo(unpaged.size());
                page.content().forEach(author -> joined.add(author.toString()));
            }
            assertThat(joined)
                    .as(sql)
                    .containsExactlyInAnyOrderElementsOf(
                            unpaged.stream().map(Author::toString).toList());
        }
    }

    @DatabaseTest({MARIADB, POSTGRESQL})
    void pagesCountsAndProbesOfRowsPass(TestDatabase db) throws SQLException {
        behindWall(db, queries -> {
            assertThatThrownBy(() -> queries.allNumbers(Text.of("select id from book limit 0")))
                    .as("the wall is up")
                    .hasStackTraceContaining("sql injection violation");
            for (String sql : List.of(
                    "select * from author order by id",
                    "select * from author where id < #{five} order by id limit 2",
                    "select distinct a.*" + JOIN + "order by a.id",
                    "select a.*, b.*, upper(b.title)" + JOIN + "order by b.id limit 5",
                    "select a.id, a.name, b.id, count(*)" + JOIN + "group by a.id, a.name, b.id order by b.id",
                    "select id, name from author union all select id, title from book order by 1",
                    "with x as (select * from author) select distinct * from x order by id",
                    "select id, name from author order by id for update")) {
                assertPages(sql, queries.allAuthors(Text.of(sql)), queries::authors);
            }
        });
    }

    @DatabaseTest({MARIADB, POSTGRESQL})
    void joinedPagesPass(TestDatabase db) throws SQLException {
        behindWall(db, queries -> {
            for (String sql : List.of(
                    COLUMNS + JOIN + "order by a.id, b.id",
                    COLUMNS + JOIN + "where 1 = 1 and b.price > #{five} order by b.title",
                    COLUMNS + JOIN + "where a.id = 1 or b.price > 10 order by b.title limit 5",
                    "select a.*, b.*, b.id book_id" + JOIN + "order by b.title",
                    "select a.id, a.name" + JOIN + "order by a.id",
                    "select a.id, a.name, count(*) n" + JOIN + "group by a.id, a.name order by a.id")) {
                assertPages(sql, queries.allWithBooks(Text.of(sql)), queries::withBooks);
                assertPages(sql, queries.allNamed(Text.of(sql)), queries::named);
            }
            String adjacent = "select a.*, b.*, b.id book_id" + JOIN + "order by a.name, a.id, b.id";
            assertPages(adjacent, queries.allOrdered(Text.of(adjacent)), queries::ordered);
        });
    }

    @DatabaseTest({MARIADB, POSTGRESQL})
    void anEmptyPageOfPageHelperPasses(TestDatabase db) throws SQLException {
        behindWall(db, queries -> {
            PageHelper.startPage(1, 0);
            assertThat(queries.streamed(Text.of("select id from book")).toList())
                    .isEmpty();
            assertThat(PageHelper.count(() -> queries.allNumbers(Text.of("select distinct * from book"))))
                    .isEqualTo(9);
        });
    }
}
