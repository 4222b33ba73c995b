package io.sqlprovider.cache;

import static io.sqlprovider.cache.Library.isHit;
import static io.sqlprovider.cache.Library.read;
import static io.sqlprovider.cache.Library.write;
import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.cache.Library.Author;
import io.sqlprovider.cache.Library.Book;
import io.sqlprovider.internal.cache.Region;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.io.StringReader;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;

class CachedResultsTest {
    private static final String NESTED = """
            <cache/>
            <resultMap id='book' type='io.sqlprovider.cache.Library$Book'>
              <id property='id' column='id'/>
              <association property='author' column='author_id' select='%s' fetchType='%s'/>
            </resultMap>
            <resultMap id='withBooks' type='io.sqlprovider.cache.Library$Author'>
              <id property='id' column='id'/>
              <collection property='books' column='id' select='booksOf'/>
            </resultMap>
            <select id='book' resultMap='book'>select * from book where id = #{id}</select>
            <select id='booksOf' resultMap='book'>select * from book where author_id = #{id} order by id</select>
            <select id='withBooks' resultMap='withBooks'>select * from author where id = #{id}</select>
            """;

    private TestDatabase db;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Library.SCHEMA);
    }

    private static String authorOfBook(SqlSessionFactory factory, int id) {
        return ((Book) read(factory, "cached.book", id)).getAuthor().name;
    }

    @DatabaseTest
    void anEntryDependsOnTheTablesOfItsNestedSelects() {
        for (String nested : List.of("plain.author", "cached.author")) {
            SqlSessionFactory factory = Library.factory(db, NESTED.formatted(nested, "eager"));
            authorOfBook(factory, 1);
            authorOfBook(factory, 2);
            assertThat(isHit(db, factory, "cached.book", 1)).isTrue();
            assertThat(isHit(db, factory, "cached.book", 2)).isTrue();
            write(factory, "plain.rename", nested);

            assertThat(List.of(authorOfBook(factory, 1), authorOfBook(factory, 2)))
                    .containsOnly(nested);
        }
    }

    @DatabaseTest(H2)
    void aTransactionSeesItsOwnWriteInANestedSelect() {
        SqlSessionFactory factory = Library.factory(db, NESTED.formatted("plain.author", "eager"));
        authorOfBook(factory, 1);
        try (SqlSession session = factory.openSession()) {
            session.update("plain.rename", "Mine");

            assertThat(session.<Book>selectOne("cached.book", 1).getAuthor().name)
                    .isEqualTo("Mine");
        }
    }

    @DatabaseTest(H2)
    void whatTheLocalCacheLendsToANestedSelectIsNotShared() {
        SqlSessionFactory factory = Library.factory(db, NESTED.formatted("plain.author", "eager"));
        try (SqlSession session = factory.openSession(true)) {
            session.<Author>selectOne("plain.author", 1).name = "Scribble";

            assertThat(session.<Book>selectOne("cached.book", 1).getAuthor().name)
                    .isEqualTo("Scribble");
        }
        assertThat(authorOfBook(factory, 1)).isEqualTo("Ann");
    }

    @DatabaseTest(H2)
    void aCircularResultIsCachedWhole() {
        SqlSessionFactory factory = Library.factory(db, NESTED.formatted("cached.withBooks", "eager"));
        read(factory, "cached.withBooks", 1);
        db.clearCalls();
        Author author = (Author) read(factory, "cached.withBooks", 1);

        assertThat(db.calls()).isEmpty();
        assertThat(author.books).hasSize(2).allMatch(book -> book.getAuthor() == author);
        try (SqlSession session = factory.openSession()) {
            assertThat(session.<Book>selectList("cached.booksOf", 1)).allMatch(book -> book.getAuthor() != null);
        }
    }

    @DatabaseTest(H2)
    void aLazyPropertyLoadsTheCurrentRow() {
        SqlSessionFactory factory = Library.factory(db, NESTED.formatted("cached.author", "lazy"));
        assertThat(authorOfBook(factory, 1)).isEqualTo("Ann");
        assertThat(isHit(db, factory, "cached.author", 1)).isTrue();
        write(factory, "plain.rename", "New");

        assertThat(authorOfBook(factory, 1)).isEqualTo("New");
    }

    @DatabaseTest(H2)
    void changingAHitChangesNoOtherCallersResult() {
        for (String cache : List.of("<cache/>", "<cache readOnly='true'/>")) {
            SqlSessionFactory factory = Library.factory(db, cache);
            for (int i = 0; i < 3; i++) {
                try (SqlSession session = factory.openSession()) {
                    List<String> names = session.selectList("cached.names");
                    assertThat(names).containsExactly("Ann", "Bob", "Cy");
                    names.clear();
                }
            }
        }
    }

    @DatabaseTest(H2)
    void theKeyFollowsTheRewrittenSqlAndInterceptorsAreToldOfHits() {
        AtomicInteger tenant = new AtomicInteger();
        List<Invocation.Source> sources = new ArrayList<>();
        SqlSessionFactory factory = Library.factory(
                db,
                "<cache/><select id='mine' resultType='string'>select name from author</select>",
                configuration -> configuration.addInterceptor(call -> {
                    Object result = call.withRewrite(sql -> sql.withSql(sql.getSql() + " where id = " + tenant.get()))
                            .proceed();
                    sources.add(call.source());
                    return result;
                }));
        List<Object> names = new ArrayList<>();
        for (int id : List.of(1, 2, 1)) {
            tenant.set(id);
            names.add(read(factory, "cached.mine", null));
        }

        assertThat(names).containsExactly("Ann", "Bob", "Ann");
        assertThat(sources)
                .containsExactly(
                        Invocation.Source.DATABASE, Invocation.Source.DATABASE, Invocation.Source.SHARED_CACHE);
    }

    @DatabaseTest
    void theKeyTellsDatabasesApart() throws SQLException {
        SqlSessionFactory factory = Library.factory(db, "<cache/>");
        read(factory, "cached.name", 1);
        try (TestDatabase other = TestDatabase.create(db.engine())) {
            other.executeScript(Library.SCHEMA.replace("Ann", "Other"));
            try (SqlSession session = factory.openSession(other.dataSource().getConnection())) {
                assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("Other");
            }
            assertThat(read(factory, "cached.name", 1)).isEqualTo("Ann");

            factory.getConfiguration()
                    .setEnvironment(new Environment("test", new JdbcTransactionFactory(), other.dataSource()));
            assertThat(read(factory, "cached.name", 1)).isEqualTo("Other");
        }
    }

    /** It has no {@code equals} of its own, and is not serializable. */
    static final class Id {
        int value;
    }

    static final class IdHandler extends BaseTypeHandler<Id> {
        @Override
        public void setNonNullParameter(PreparedStatement statement, int index, Id id, JdbcType type)
                throws SQLException {
            statement.setInt(index, id.value);
        }

        @Override
        public Id getNullableResult(ResultSet rows, String column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Id getNullableResult(ResultSet rows, int column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Id getNullableResult(CallableStatement call, int column) {
            throw new UnsupportedOperationException();
        }
    }

    @DatabaseTest(H2)
    void valuesAreComparedByContent() {
        SqlSessionFactory factory = Library.factory(db, "<cache/>", configuration -> configuration
                .getTypeHandlerRegistry()
                .register(Id.class, new IdHandler()));
        Id id = new Id();
        id.value = 1;
        assertThat(read(factory, "cached.name", id)).isEqualTo("Ann");
        id.value = 2;
        assertThat(read(factory, "cached.name", id)).isEqualTo("Bob");

        Id equal = new Id();
        equal.value = 1;
        assertThat(isHit(db, factory, "cached.name", equal)).isTrue();
    }

    @DatabaseTest(H2)
    void aSelectWithAStreamAmongItsValuesIsNotCached() {
        SqlSessionFactory factory = Library.factory(
                db, "<cache/><select id='idOf' resultType='int'>select id from author where name = #{name}</select>");

        assertThat(read(factory, "cached.idOf", Map.of("name", new StringReader("Ann"))))
                .isEqualTo(1);
        assertThat(read(factory, "cached.idOf", Map.of("name", new StringReader("Bob"))))
                .isEqualTo(2);
    }

    @DatabaseTest(H2)
    void hitsAndMissesAreCounted() {
        SqlSessionFactory factory = Library.factory(db, "<cache/>");
        List.of(1, 1, 1, 2, 1).forEach(id -> read(factory, "cached.name", id));
        read(factory, "cached.uncached", 1);
        Region cache =
                Engine.of(factory.getConfiguration()).sharedCaches().regions().get("cached");

        assertThat(List.of(cache.hits(), cache.misses())).containsExactly(3L, 2L);
    }
}
