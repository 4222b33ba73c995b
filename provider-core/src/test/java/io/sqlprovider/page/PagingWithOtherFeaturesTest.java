package io.sqlprovider.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.crud.Example;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.pagehelper.PageInfo;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

class PagingWithOtherFeaturesTest {
    @CacheNamespace
    interface Cached {
        @Select("select * from book where id > 0 order by id")
        Page<Library.Book> books(PageRequest request);

        @Delete("delete from book where id = #{id}")
        void delete(int id);
    }

    @Table(name = "book")
    record Stocked(@Id Integer id, Integer authorId, String title) {}

    interface Stock extends CrudMapper<Stocked> {}

    @DatabaseTest
    void aTenantFilterAppliesToThePageAndItsCountInOnePass(TestDatabase db) {
        AtomicInteger tenant = new AtomicInteger(2);
        List<Object> seen = new ArrayList<>();
        Interceptor filter = call -> {
            Object result = call.withRewrite(sql -> sql.withSql(sql.getSql() + " where author_id = ?", tenant.get()))
                    .proceed();
            seen.add(result);
            return result;
        };
        Library.create(db);
        try (SqlSession session = Library.factory(db, configuration -> configuration.addInterceptor(filter))
                .openSession()) {
            Supplier<Page<Integer>> first = () -> session.getMapper(Queries.class)
                    .numbers(Text.of("select id from book"), PageRequest.of(0, 2, Sort.by("id")));

            assertThat(first.get()).isEqualTo(new Page<>(List.of(21, 22), 0, 2, 3, 2));
            tenant.set(3);
            assertThat(first.get()).isEqualTo(new Page<>(List.of(31, 32), 0, 2, 3, 2));
            assertThat(seen).containsExactly(List.of(21, 22), List.of(31, 32));
        }
    }

    @DatabaseTest(Engine.H2)
    void anInterceptorMayAnswerInPlaceOfTheDatabase(TestDatabase db) {
        try (SqlSession session = Library.factory(db, configuration -> configuration.addInterceptor(call -> List.of(7)))
                .openSession()) {
            Queries queries = session.getMapper(Queries.class);

            assertThat(queries.numbers(Text.of("select 1"), PageRequest.of(0, 2)))
                    .isEqualTo(new Page<>(List.of(7), 0, 2, 1, 1));
            assertThat(PageHelper.startPage(1, 2)
                            .doSelectPage(() -> queries.allNumbers(Text.of("select 1")))
                            .getTotal())
                    .isOne();
        }
    }

    @DatabaseTest
    void theLocalCacheKeepsPagesApartAndSharesTheirCount(TestDatabase db) {
        Text text = Text.of("select id from author order by id");
        try (SqlSession session = Library.open(db)) {
            Queries queries = session.getMapper(Queries.class);
            for (int round = 0; round < 2; round++) {
                assertThat(queries.numbers(text, PageRequest.of(0, 1)).content())
                        .containsExactly(1);
                assertThat(queries.numbers(text, PageRequest.of(1, 1)).content())
                        .containsExactly(2);
                assertThat(queries.numbers(text, PageRequest.of(0, 1, Sort.parse("id desc")))
                                .content())
                        .containsExactly(3);
                assertThat(queries.allNumbers(text)).containsExactly(1, 2, 3);
            }
            assertThat(db.calls()).hasSize(5);
        }
    }

    @DatabaseTest
    void theSharedCacheServesPageAndCountUntilTheTableChanges(TestDatabase db) {
        Library.create(db);
        SqlSessionFactory factory = Library.factory(db, configuration -> {}, Cached.class);
        Supplier<Page<String>> first = () ->
                Factories.call(factory, Cached.class, cached -> cached.books(PageRequest.of(0, 2, Sort.by("title")))
                        .map(book -> book.title));
        Page<String> read = first.get();
        db.clearCalls();

        assertThat(first.get()).isEqualTo(read).isEqualTo(new Page<>(List.of("a", "b"), 0, 2, 9, 5));
        assertThat(db.calls()).isEmpty();

        try (SqlSession session = factory.openSession(true)) {
            session.getMapper(Cached.class).delete(31);
        }
        assertThat(first.get()).isEqualTo(new Page<>(List.of("b", "c"), 0, 2, 8, 4));
    }

    @DatabaseTest
    void crudSelectsArePaged(TestDatabase db) {
        try (SqlSession session = Library.open(db, Stock.class)) {
            Stock stock = session.getMapper(Stock.class);
            Example example = new Example(Stocked.class);
            example.createCriteria().andGreaterThan("authorId", 1);
            example.orderBy("title").desc();

            PageInfo<Stocked> info = PageHelper.startPage(2, 2).doSelectPageInfo(() -> stock.selectByExample(example));

            assertThat(info.getList()).extracting(Stocked::title).containsExactly("e", "d");
            assertThat(info.getTotal()).isEqualTo(6);
            assertThat(PageHelper.count(stock::selectAll)).isEqualTo(9);
            PageHelper.startPage(2, 2, "id");
            assertThat(stock.selectByIdList(List.of(33, 11, 22)))
                    .extracting(Stocked::id)
                    .containsExactly(33);
        }
    }

    static final class OffsetFirst implements Dialect {
        @Override
        public String name() {
            return "Example";
        }

        @Override
        public String limit(String sql, long offset, long limit) {
            return sql + "\nLIMIT " + offset + ", " + limit;
        }
    }

    @DatabaseTest({Engine.SQLITE, Engine.MARIADB})
    void aDialectOfTheUsersOwnWritesTheLimit(TestDatabase db) {
        Library.create(db);
        try (SqlSession session = Library.factory(db, configuration -> configuration.setDialect(new OffsetFirst()))
                .openSession()) {
            Page<Integer> page = session.getMapper(Queries.class)
                    .numbers(Text.of("select id from book order by id"), PageRequest.of(2, 2));

            assertThat(page).isEqualTo(new Page<>(List.of(22, 23), 2, 2, 9, 5));
            assertThat(db.calls().get(0).sql()).endsWith("LIMIT 4, 2");
        }
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.HSQLDB, Engine.DERBY})
    void theStandardDialectPagesParents(TestDatabase db) {
        Library.create(db);
        try (SqlSession session = Library.factory(db, configuration -> configuration.setDialect(Dialect.standard()))
                .openSession()) {
            Text text = Text.of(
                    "select a.*, b.*, b.id book_id from author a join book b on b.author_id = a.id order by b.title");
            Page<Library.Author> page = session.getMapper(Queries.class).withBooks(text, PageRequest.of(1, 1));

            assertThat(page.content()).hasToString("[al[b, e, h]]");
            assertThat(page.total()).isEqualTo(3);
        }
    }
}
