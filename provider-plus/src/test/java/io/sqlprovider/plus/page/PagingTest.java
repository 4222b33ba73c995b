package io.sqlprovider.plus.page;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.Many;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Results;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.page.InvalidSortException;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.plus.config.MybatisSqlSessionFactoryBuilder;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.interceptor.PaginationInnerInterceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What differs from MyBatis-Plus. The rest is compared with it in provider-peer-tests. */
class PagingTest {
    public static class Author {
        public int id;
        public List<Integer> books = new ArrayList<>();
    }

    public static class Tagged<K, T> extends Page<T> {
        private static final long serialVersionUID = 1L;
    }

    public static class AuthorPage extends Page<Author> {
        private static final long serialVersionUID = 1L;
    }

    interface Books {
        String IDS = "select id from book b order by id";

        @Select(IDS)
        IPage<Integer> ids(IPage<Integer> page);

        @Select(IDS)
        Cursor<Integer> cursor(IPage<Integer> page);

        @Select(IDS)
        List<Integer> bounded(IPage<Integer> page, RowBounds bounds);

        @Select(IDS)
        List<Integer> twice(IPage<Integer> one, IPage<Integer> other);

        @Select(IDS)
        Tagged<String, Integer> tagged(Tagged<String, Integer> page);

        @Select(IDS)
        AuthorPage ownClass(AuthorPage page);

        @Select("select a.id from author a left join book b on b.author = a.id order by a.id")
        IPage<Integer> joined(IPage<Integer> page);

        @Select("select a.id, b.id as book from author a left join book b on b.author = a.id order by a.id, b.id")
        @Results({
            @Result(property = "id", column = "id", id = true),
            @Result(property = "books", many = @Many(resultMap = "book"))
        })
        IPage<Author> authors(IPage<Author> page);

        @Select("select id as book from book")
        @Results(id = "book", value = @Result(column = "book"))
        List<Integer> books();

        @Select("select id from book where id > #{above} order by id limit #{most}")
        IPage<Integer> limited(IPage<Integer> page, int above, int most);

        @Delete("delete from book")
        int clear();
    }

    /** A plain configuration, since the interceptor needs nothing else of the module. */
    private static SqlSession open(TestDatabase db) {
        db.execute(
                "create table author (id int primary key)",
                "create table book (id int primary key, author int)",
                "insert into author values (1), (2), (3)",
                "insert into book values (1, 1), (2, 1), (3, 1), (4, 2), (5, 2)");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new PaginationInnerInterceptor());
        configuration.addInterceptor(interceptor);
        configuration.addMapper(Books.class);
        return new SqlSessionFactoryBuilder().build(configuration).openSession();
    }

    private static void withBooks(TestDatabase db, Consumer<Books> test) {
        try (SqlSession session = open(db)) {
            test.accept(session.getMapper(Books.class));
        }
    }

    @DatabaseTest(H2)
    void onlyNamesPassAsColumnsToSortBy(TestDatabase db) {
        withBooks(db, books -> {
            for (String column : List.of(
                    "id desc",
                    "id;",
                    "id--",
                    "rand()",
                    "(select 1)",
                    "1",
                    "'id'",
                    "id,",
                    "`id` or `x`",
                    "b..id",
                    "?",
                    "#{x}",
                    "a/**/b")) {
                assertThatThrownBy(() -> books.ids(new Page<Integer>().addOrder(OrderItem.asc(column))))
                        .as(column)
                        .isInstanceOf(InvalidSortException.class)
                        .hasMessageContaining("is not a name");
            }
            assertThat(db.calls()).isEmpty();
            assertThat(books.ids(new Page<Integer>(1, 2).addOrder(OrderItem.desc("b.`id`"), new OrderItem()))
                            .getRecords())
                    .containsExactly(5, 4);
        });
    }

    @DatabaseTest(H2)
    void anExpressionIsSqlUntilItsColumnIsSetAgain(TestDatabase db) {
        withBooks(db, books -> {
            OrderItem item = OrderItem.withExpression("mod(id, 2)");

            assertThat(books.ids(new Page<Integer>().addOrder(item)).getRecords())
                    .containsExactly(2, 4, 1, 3, 5);
            assertThatThrownBy(() -> books.ids(new Page<Integer>().addOrder(item.setColumn("mod(id, 2)"))))
                    .isInstanceOf(InvalidSortException.class);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aCountKeepsItsJoinsAndAPageOfParentsHoldsWholeOnes(TestDatabase db) {
        withBooks(db, books -> {
            assertThat(books.joined(new Page<>(1, 2)).getTotal()).isEqualTo(6);

            IPage<Author> authors = books.authors(new Page<>(1, 2));
            assertThat(authors.getRecords()).extracting("books").containsExactly(List.of(1, 2, 3), List.of(4, 5));
            assertThat(authors.getTotal()).isEqualTo(3);
            assertThat(books.authors(new Page<Author>(1, 2).addOrder(OrderItem.desc("a.id")))
                            .getRecords())
                    .extracting("id")
                    .containsExactly(3, 2);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void theLargestNumbersAndSizesDoNotWrapAround(TestDatabase db) {
        withBooks(db, books -> {
            assertThat(books.ids(new Page<>(Long.MAX_VALUE, 4, false)).getRecords())
                    .isEmpty();
            assertThat(books.ids(new Page<>(2, Long.MAX_VALUE, false)).getRecords())
                    .isEmpty();
            assertThat(books.ids(new Page<>(1, Long.MAX_VALUE)).getRecords()).hasSize(5);
        });
    }

    @DatabaseTest(H2)
    void aFirstPageThatIsNotFullNeedsNoCount(TestDatabase db) {
        withBooks(db, books -> assertThat(books.ids(new Page<>()).getTotal()).isEqualTo(5));

        assertThat(db.calls()).hasSize(1);
    }

    @DatabaseTest(H2)
    void aTextThatWasPagedBeforeIsPagedWithThisCallsValues(TestDatabase db) {
        withBooks(db, books -> {
            assertThat(books.limited(new Page<>(2, 2), 0, 3).getRecords()).containsExactly(3);
            assertThat(books.limited(new Page<>(2, 2), 1, 4).getRecords()).containsExactly(4, 5);
        });
    }

    @DatabaseTest(H2)
    void aCountIdCannotRunAWrite(TestDatabase db) {
        Page<Integer> page = new Page<>(1, 2);
        page.setCountId("clear");

        withBooks(db, books -> assertThat(books.ids(page).getTotal()).isEqualTo(5));
        assertThat(db.calls()).noneMatch(call -> call.sql().contains("delete"));
    }

    @DatabaseTest(H2)
    void aSubclassThatIsReturnedTellsTheTypeOfItsRecords(TestDatabase db) {
        withBooks(db, books -> {
            assertThat(books.tagged(new Tagged<>()).getRecords()).startsWith(1, 2);
            assertThat(books.ownClass(new AuthorPage()).getRecords())
                    .extracting("id")
                    .startsWith(1, 2);
        });
    }

    @DatabaseTest(H2)
    void aCursorIsPagedToo(TestDatabase db) {
        withBooks(db, books -> {
            List<Integer> read = new ArrayList<>();
            books.cursor(new Page<>(2, 2)).forEach(read::add);

            assertThat(read).containsExactly(3, 4);
        });
    }

    @DatabaseTest(H2)
    void aPageArgumentWinsOverAPendingPageAndDropsIt(TestDatabase db) {
        withBooks(db, books -> {
            PageHelper.startPage(1, 1);

            assertThat(books.ids(new Page<>(2, 2)).getRecords()).containsExactly(3, 4);
            assertThat(books.books()).hasSize(5);
        });
    }

    @DatabaseTest(H2)
    @SuppressWarnings("NullAway") // a caller may pass null
    void aCallThatDoesNotSayWhichPageIsRefused(TestDatabase db) {
        withBooks(db, books -> {
            assertThatThrownBy(() -> books.ids(null))
                    .isInstanceOf(BindingException.class)
                    .hasMessageContaining("is null");
            assertThatThrownBy(() -> books.twice(new Page<>(), new Page<>())).hasMessageContaining("two pages");
            assertThatThrownBy(() -> books.bounded(new Page<>(), new RowBounds(1, 1)))
                    .hasMessageContaining("row bounds");
        });
        assertThat(db.calls()).isEmpty();
    }

    @DatabaseTest(H2)
    void aPagePassesThroughAnApplicationsOwnSession(TestDatabase db) {
        try (SqlSession session = open(db)) {
            SqlSession own = (SqlSession) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {SqlSession.class},
                    (proxy, method, arguments) -> method.invoke(session, arguments));
            IPage<Integer> page =
                    session.getConfiguration().getMapper(Books.class, own).ids(new Page<>(2, 2));

            assertThat(page.getRecords()).containsExactly(3, 4);
            assertThat(page.getTotal()).isEqualTo(5);
        }
    }

    @Test
    void aConfigurationFileThatNamesAnotherInnerInterceptorIsRefused() {
        assertThatThrownBy(() -> new MybatisSqlSessionFactoryBuilder().build(new StringReader("""
                        <configuration><plugins>
                          <plugin interceptor="io.sqlprovider.plus.interceptor.MybatisPlusInterceptor">
                            <property name="@tenant" value="shop.TenantInterceptor"/>
                          </plugin>
                        </plugins></configuration>""")))
                .isInstanceOf(BuilderException.class)
                .hasMessageContaining("shop.TenantInterceptor is none of the inner interceptors");
    }
}
