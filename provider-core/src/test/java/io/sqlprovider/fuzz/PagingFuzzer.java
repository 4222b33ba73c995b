package io.sqlprovider.fuzz;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2.jdbcx.JdbcConnectionPool;

/** Pages any query that H2 takes. The total and the size of each page must be those of the plain query. */
public final class PagingFuzzer {
    /** Any other word of the input stands for one of these, so no query is slow, random or more than a read. A ~ is a space. */
    private static final List<String> WORDS = List.of("""
            select distinct all top from where group by having order asc desc nulls first last limit offset fetch next rows
            row only with ties percent union except intersect join left cross on as and or not in exists is null case when
            then else end over partition qualify window (values(1),(2)) for~update t u x a b id t.a t.id u.b u.* * , . ( ) = < + - ;
            0 1 2 3 count(*) max(a) sum(b) row_number() 'order' ')' "A" "limit" /*(*/ /*from*/ --order #{one}
            """.strip().split("\\s+"));

    /** Which of its tied rows such a subquery keeps may differ from one run to the next, and so may the total. */
    private static final Pattern LIMITED_SUBQUERY = Pattern.compile("(?s)\\( .* (limit|offset|fetch|top) .* \\)");

    private static final int MOST_WORDS = 60;
    private static final int PAGE_SIZE = 2;
    private static final SqlSessionFactory FACTORY = factory();

    private PagingFuzzer() {}

    interface Verbatim {
        @Select("${sql}")
        List<Object> all(@Param("sql") String sql, @Param("one") int one);

        @Select("${sql}")
        Page<Object> page(@Param("sql") String sql, @Param("one") int one, PageRequest request);
    }

    private static SqlSessionFactory factory() {
        JdbcConnectionPool pool = JdbcConnectionPool.create("jdbc:h2:mem:paging-fuzzer;DB_CLOSE_DELAY=-1", "", "");
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    create table t (id int primary key, a int, b int);
                    create table u (id int primary key, b int);
                    insert into t values (1, 1, 1), (2, 1, null), (3, 2, 1), (4, null, 2), (5, 2, 2);
                    insert into u values (1, 1), (2, 1), (3, null)""");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return Factories.on(pool, Verbatim.class);
    }

    /** Jazzer instruments a class when it is loaded, which must not count as the time of an input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput("select a from t order by a".getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String sql = Arrays.stream(
                        new String(input, StandardCharsets.ISO_8859_1).strip().split(" +"))
                .limit(MOST_WORDS)
                .map(word -> WORDS.contains(word) ? word : WORDS.get(Math.floorMod(word.hashCode(), WORDS.size())))
                .map(word -> word.startsWith("--") ? word + "\n" : word.replace('~', ' '))
                .collect(Collectors.joining(" "));
        // What follows a semicolon is another statement.
        if (!sql.matches("(?s)(\\( |/\\*\\S+ |--\\S+\\s+)*(select|with) [^;]*;?")) {
            return;
        }
        try (SqlSession session = FACTORY.openSession(true)) {
            Verbatim mapper = session.getMapper(Verbatim.class);
            int rows;
            try {
                rows = mapper.all(sql, 1).size();
            } catch (PersistenceException noQuery) {
                return;
            }
            for (int number = 0; number < 2; number++) {
                Page<Object> page = mapper.page(sql, 1, PageRequest.of(number, PAGE_SIZE));
                int expected = Math.max(0, Math.min(PAGE_SIZE, rows - number * PAGE_SIZE));
                if ((page.total() != rows || page.content().size() != expected)
                        && !LIMITED_SUBQUERY.matcher(sql).find()) {
                    throw new AssertionError("Page " + number + " of " + rows + " rows is wrong for: " + sql);
                }
            }
        } catch (PersistenceException e) {
            // H2 runs some malformed queries, such as those with "limit 0", only as they stand. Refusing one is no
            // wrong result.
            if (!(e instanceof ExecutorException || e.getCause() instanceof SQLException)) {
                throw new AssertionError("Paging failed for a reason of its own: " + sql, e);
            }
        }
    }
}
