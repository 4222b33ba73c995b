package io.sqlprovider.page;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.page.Library.Author;
import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;

/** For generated data and queries: the pages, joined together, are the unpaged result, and each has its size as total. */
class PagesAddUpTest {
    private static final int QUERIES = 60;

    private final Random random = new Random(Long.getLong("paging.seed", 20_240_517));

    private Engine engine;

    @BeforeEach
    void noteEngine(TestDatabase db) {
        engine = db.engine();
    }

    @DatabaseTest
    void flatResults(TestDatabase db) {
        try (SqlSession session = open(db, configuration -> {})) {
            Queries queries = session.getMapper(Queries.class);
            for (int i = 0; i < QUERIES; i++) {
                Text text = Text.of(decorated(flatQuery()));
                assertAddUp(text, queries.unpagedMaps(text), queries::maps, TreeMap::new);
            }
        }
    }

    @DatabaseTest
    void sortedResults(TestDatabase db) {
        try (SqlSession session = open(db, configuration -> {})) {
            Queries queries = session.getMapper(Queries.class);
            for (int i = 0; i < QUERIES; i++) {
                Text text = Text.of(decorated(flatQuery()));
                Sort sort = Sort.by(
                        new Sort.Order("price", random.nextBoolean(), Sort.Nulls.values()[random.nextInt(3)], false));
                List<Map<String, Object>> sorted = queries.allMaps(text, sort);

                assertThat(sorted).as(text.text()).containsExactlyInAnyOrderElementsOf(queries.unpagedMaps(text));
                assertAddUp(
                        text,
                        sorted,
                        (same, request) -> queries.maps(same, PageRequest.of(request.number(), request.size(), sort)),
                        TreeMap::new);
            }
        }
    }

    @DatabaseTest
    void joinedResults(TestDatabase db) {
        joined(db, configuration -> {});
    }

    @DatabaseTest
    void joinedResultsWhoseNullKeysIdentify(TestDatabase db) {
        joined(db, configuration -> configuration.setReturnInstanceForEmptyRow(true));
    }

    @DatabaseTest
    void resultsWithoutCollectedColumnsWhoseRowsMayRepeat(TestDatabase db) {
        try (SqlSession session = open(db, configuration -> {})) {
            db.execute(
                    "create view credit as select b.author_id as id, a.name, b.id as book_id from book b join author a on a.id = b.author_id",
                    "create table credit_copy (id int not null, name varchar(20), book_id int not null, primary key (id, book_id))",
                    "insert into credit_copy select * from credit");
            Queries queries = session.getMapper(Queries.class);
            for (int i = 0; i < QUERIES / 3; i++) {
                Text flat = Text.of("select id, name from " + any("credit", "credit_copy", "author")
                        + any("", " where id > #{two}") + " order by " + any("id", "name desc, id", "id desc"));
                assertAddUp(flat, queries.allWithBooks(flat), queries::withBooks, author -> author.id + " " + author);
            }
            for (int i = 0; i < QUERIES / 2; i++) {
                Text text = Text.of(i % 3 == 0 ? decorated(toOneQuery()) : toOneQuery());
                assertAddUp(
                        text,
                        queries.allWithAuthor(text),
                        queries::withAuthor,
                        book -> book.id + " by " + (book.author == null ? null : book.author.id));
            }
        }
    }

    /** Some of these joins give each book once, and others only look as if they did. */
    private String toOneQuery() {
        String join = any(" join ", " left join ");
        String from = any(
                "book b" + join + "author a on a.id = b.author_id",
                "author a" + join + "book b on b.author_id = a.id",
                "book b" + join + "author a on (a.id = b.author_id and a.id between 2 and 6)",
                "book b" + join + "author a on a.id = b.author_id or a.id = b.price",
                "book b" + join + "author a on a.id >= b.author_id",
                "book b" + join + "author a on a.id = a.id",
                "book b" + join + "credit a on a.id = b.author_id",
                "book b" + join + "credit_copy a on a.id = b.author_id",
                "book b" + join + "credit_copy a on a.id = b.author_id and a.book_id = b.id",
                "book b join author a on a.id > 6 left join author c on c.id = b.price and a.id = b.author_id",
                "book b, author a");
        return "select b.id book_id, b.title, a.id a_id, a.name a_name from " + from + where() + " order by "
                + any("b.id, a.id", "a.id desc, b.id", "b.title, b.id, a.id desc");
    }

    private void joined(TestDatabase db, Consumer<Configuration> change) {
        try (SqlSession session = open(db, change)) {
            Queries queries = session.getMapper(Queries.class);
            for (int i = 0; i < QUERIES; i++) {
                Text text = Text.of(i % 2 == 0 ? decorated(joinedQuery()) : engine.rewriteLimits(unusualJoin()));
                Function<Author, Object> described = author -> author.id + " " + author;
                switch (random.nextInt(7)) {
                    case 0 -> assertAddUp(text, queries.allTowns(text), queries::towns, described);
                    case 1 -> assertAddUp(text, queries.allEditions(text), queries::editions, described);
                    case 2 -> assertAddUp(text, queries.allNamed(text), queries::named, described);
                    case 3 -> {
                        Text unbound =
                                Text.of(text.text().replace("#{two}", "2").replace("#{five}", "5"));
                        assertAddUp(unbound, queries.allOrdered(unbound), queries::ordered, described);
                    }
                    default -> assertAddUp(text, queries.allWithBooks(text), queries::withBooks, described);
                }
            }
        }
        assertThat(Library.sent(db))
                .as("some pages are found by the database")
                .anyMatch(sql -> sql.contains("paging_page"));
    }

    private <T> void assertAddUp(
            Text text, List<T> unpaged, BiFunction<Text, PageRequest, Page<T>> pages, Function<T, Object> described) {
        int size = 1 + unpaged.size() / 4 + random.nextInt(5);
        List<T> joined = new ArrayList<>();
        for (int number = 0; number <= unpaged.size() / size + 1; number++) {
            Page<T> page = pages.apply(text, PageRequest.of(number, size));
            assertThat(page.total()).as("total of %s", text.text()).isEqualTo(unpaged.size());
            assertThat(page.content())
                    .as(text.text())
                    .hasSize(Math.max(0, Math.min(size, unpaged.size() - number * size)));
            joined.addAll(page.content());
        }
        Function<T, Object> orNull = result -> result == null ? "null" : described.apply(result);
        assertThat(joined.stream().map(orNull).toList())
                .as(text.text())
                .isEqualTo(unpaged.stream().map(orNull).toList());
    }

    /** Some authors have no books, some books no author, and many values are null or equal. */
    private SqlSession open(TestDatabase db, Consumer<Configuration> change) {
        Library.createTables(db);
        StringJoiner authors = new StringJoiner(", ", "insert into author values ", "");
        for (int id = 1; id <= 9; id++) {
            authors.add("(" + id + ", " + any("'al'", "'AL'", "'bo'", "'cy'", "'di'") + ", "
                    + any("null", "'oslo'", "'rome'", "'bern'") + ", 'x')");
        }
        StringJoiner books = new StringJoiner(", ", "insert into book values ", "");
        for (int id = 1; id <= 24; id++) {
            books.add("(" + id + ", " + (id % 7 == 0 ? "null" : 1 + random.nextInt(7)) + ", 't" + random.nextInt(99)
                    + "', " + any("null", "1", "2", "3", "5", "8") + ")");
        }
        db.execute(authors.toString(), books.toString());
        return Library.factory(db, change).openSession();
    }

    /** Every order is total: the database is free to break ties anew for each page. */
    private String flatQuery() {
        String from = " from book b " + any("join", "left join") + " author a on a.id = b.author_id" + where();
        return switch (random.nextInt(4)) {
            case 0 ->
                "select "
                        + any(
                                "b.id, b.price",
                                "b.id, a.id, price",
                                "b.*, a.*",
                                "*",
                                "b.*, upper(a.name) as loud",
                                "price, b.id + #{two} shifted")
                        + from + " order by " + any("", "a.name desc, ", "coalesce(b.price, #{five}), ") + "b.id"
                        + any("", " desc");
            case 1 ->
                "select distinct " + any("a.id, b.price", "a.id, b.price, b.author_id as id") + from + " order by "
                        + any("1, 2", "b.price desc, a.id");
            case 2 ->
                "select b.price, count(*) " + any("n", "as n") + from + " group by b.price"
                        + any("", " having count(*) > 1") + " order by " + any("n desc, ", "max(b.id), ", "")
                        + "b.price";
            default ->
                "select b.id, b.price" + from + any(" union ", " union all ")
                        // On Derby a union's column has a name only if both sides give it that name.
                        + (engine == DERBY ? "select id + 100 id, #{two} + id price" : "select id + 100, #{two} + id")
                        + " from author order by " + any("1", "2 desc, 1");
        };
    }

    private String joinedQuery() {
        String columns = any(
                "a.id, a.name, a.home_town, b.id as book_id, b.title, b.price",
                "a.*, b.*, b.id book_id",
                "b.id book_id, b.title, b.price, a.*");
        String from =
                any(" from author a join book b", " from author a left join book b", " from book b left join author a")
                        + " on a.id = b.author_id" + where();
        if (random.nextInt(5) == 0) {
            return "select a.id, a.name, a.home_town, b.id as book_id, b.title, b.price" + from + " union all "
                    + engine.select("50 id, 'ed' name, 'oslo' home_town, 99 book_id, 'late' title, 2 price")
                    + " order by " + any("title, ", "") + "1 desc, 4";
        }
        return "select " + any("", "", "distinct ") + columns + from + " order by "
                + any("", "a.name, ", "b.title desc, ", "b.price, a.home_town desc, ")
                + any("a.id, book_id", "a.id desc, book_id desc", "book_id, a.id");
    }

    /** Joins whose select list or order is easy to misread, and some that select none of the collection's columns. */
    private String unusualJoin() {
        String from = " from author a " + any("join", "left join") + " book b on a.id = b.author_id" + where();
        String parent = "select a.id, a.name, a.home_town";
        String columns = parent + ", b.id book_id, b.title, b.price";
        String last = any("a.id, b.id", "b.id desc, a.id", "a.id desc, b.id");
        String aliasInExpression = List.of(SQLITE, MARIADB, HSQLDB).contains(engine) ? "coalesce(twice, 0)" : "twice";
        boolean hasWindows = engine != HSQLDB && engine != DERBY;
        String tomorrow =
                switch (engine) {
                    case MARIADB -> "date '2020-01-01' + interval (a.id) quarter";
                    case SQLITE -> "date('2020-01-01', '+1 day')";
                    case DERBY -> "{fn timestampadd(sql_tsi_day, 1, date('2020-01-01'))}";
                    case SQLSERVER -> "dateadd(day, 1, '2020-01-01')";
                    default -> "date '2020-01-01' + interval '1' day";
                };
        // Derby has no WITH, and selects no bound value whose type it does not know.
        int form = random.nextInt(11);
        String bound = engine == DERBY ? "cast(#{%s} as int)" : "#{%s}";
        return switch (engine == DERBY && form == 1 ? 0 : form) {
            case 0 -> "select * from (" + columns + from + " order by b.title, " + last + " limit 99) x";
            case 1 -> "with x as (" + columns + from + " order by a.name, " + last + " limit 99) select * from x";
            case 2 ->
                columns + from + " group by b.title, b.id, b.price, a.id, a.name, a.home_town"
                        + any("", " order by count(*), " + last);
            case 3 ->
                columns + ", a.id as author_id" + from + " order by "
                        + any("(select count(*) from book where author_id = a.id) desc, ", "author_id desc, ") + last;
            case 4 -> columns + ", a.id * 2 twice" + from + " order by " + aliasInExpression + " desc, " + last;
            case 5 ->
                columns + ", " + any(bound.formatted("two") + " as bound", bound.formatted("five"), tomorrow) + from
                        + " order by " + last;
            case 6 ->
                parent + ", b.id book_id, "
                        + any(hasWindows ? "count(*) over ()" : "abs(b.id)", "(select count(*) from book)", "b.id + 1")
                        + " as title" + from + " order by " + any("", "title, ", "5 desc, ") + last;
            case 7 ->
                parent + ", b.id book_id, b.price as title, b.title as price_label" + from + " order by "
                        + any(
                                "title, ",
                                "b.title, ",
                                "price_label desc, ",
                                "price, ",
                                engine == DERBY ? "coalesce(title, title), " : "coalesce(title, null), ")
                        + last;
            case 8 ->
                columns + from + " order by "
                        + any(
                                "coalesce(b.price, #{five}) desc, ",
                                "case when a.home_town is null then 1 else 0 end, ",
                                "2, ",
                                "lower(name) desc, ",
                                "coalesce(price, 4), ")
                        + last;
            case 9 -> parent + from + " order by " + any("", "a.name, ") + last;
            default -> parent + ", count(b.id) n" + from + " group by a.id, a.name, a.home_town order by n, a.id";
        };
    }

    private String where() {
        return any(
                "",
                "",
                " where b.id > #{five}",
                " where b.id in (select id from book where price >= #{two})",
                " where b.title <> 'order by ?'",
                " where a.id = #{two} or b.price > #{two}",
                " where 1 = 0");
    }

    private String decorated(String query) {
        String with = random.nextInt(4) == 0 && engine != DERBY
                ? "with shelf as (select * from book where id <> 3) " + query.replace(" book b", " shelf b")
                : query;
        return any("", "/* list */ ")
                + with
                + engine.rewriteLimits(any("", "", "", " limit 11", " limit #{five} offset #{two}"))
                + any("", ";", " -- all", "; /* end */").replace(";", engine == DERBY || engine == ORACLE ? "" : ";");
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
