package io.sqlprovider.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verify.Finding;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Examples from the manual's pages on providers, dynamic SQL, results, testing and the start-up check. */
class StatementExamplesTest {
    record Book(long id, String title, int publishedIn) {}

    interface Books {
        @Select("select id, title, published_in from book where id = #{id}")
        Book find(long id);

        @SelectProvider(type = BookSql.class, method = "byTitle")
        List<Book> findByTitle(String title, boolean newestFirst);

        @Select("""
                <script>
                  select id, title, published_in from book
                  <if test="since != null">where published_in >= #{since}</if>
                </script>""")
        List<Book> publishedSince(Integer since);
    }

    public static class BookSql {
        public static String byTitle(boolean newestFirst) {
            return "select id, title, published_in from book where title like #{title}"
                    + (newestFirst ? " order by published_in desc" : " order by title");
        }
    }

    interface UnsafeBooks {
        @SelectProvider(type = UnsafeSql.class, method = "byTitle")
        List<Book> findByTitle(String title);
    }

    public static class UnsafeSql {
        public static String byTitle(String title) {
            return "select * from book where title = '" + title + "'";
        }
    }

    @BeforeEach
    void createBooks(TestDatabase db) {
        db.execute(
                "create table book (id bigint, title varchar(20), published_in int)",
                "insert into book values (1, 'Emma', 1815), (2, 'Dracula', 1897), (3, 'Dune', 1965)");
    }

    @DatabaseTest(Engine.H2)
    void annotationsProvidersAndScriptsFillRecords(TestDatabase db) {
        try (SqlSession session = Factories.on(db, Books.class).openSession()) {
            Books books = session.getMapper(Books.class);

            assertThat(books.find(1)).isEqualTo(new Book(1, "Emma", 1815));
            assertThat(books.findByTitle("D%", true)).extracting(Book::id).containsExactly(3L, 2L);
            assertThat(books.findByTitle("D%", false)).extracting(Book::id).containsExactly(2L, 3L);
            assertThat(books.publishedSince(1900)).extracting(Book::id).containsExactly(3L);
            assertThat(books.publishedSince(null)).hasSize(3);
        }
    }

    @DatabaseTest(Engine.H2)
    void aFactoryWithoutADataSourceRendersSql() {
        Configuration configuration = new Configuration();
        configuration.addMapper(Books.class);
        SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(configuration);

        BoundSql sql = factory.render(Books.class, books -> books.findByTitle("D%", true));

        assertThat(sql.getSql()).endsWith("where title like ? order by published_in desc");
        assertThat(sql.getValues()).containsExactly("D%");
    }

    @DatabaseTest(Engine.H2)
    void theCheckFindsAConcatenatedArgument(TestDatabase db) {
        assertThat(Factories.on(db, UnsafeBooks.class).verifyAgainstDatabase().advisories())
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.SQL_INJECTION);
    }

    @DatabaseTest(Engine.H2)
    void aVariableHidesAnArgumentOnlyInsideItsElement(TestDatabase db) {
        Configuration configuration = Factories.configuration(db.dataSource());
        Factories.addXml(configuration, Shadowing.class.getName(), """
                <select id="ids">
                  select id from book
                  <where><bind name="title" value="title + '%'"/>title like #{title}</where>
                  and title != #{title}
                </select>""");

        BoundSql sql = Factories.build(configuration).render(Shadowing.class, books -> books.ids("Dune"));

        assertThat(sql.getValues()).containsExactly("Dune%", "Dune");
    }

    interface Shadowing {
        List<Long> ids(@Param("title") String title);
    }
}
