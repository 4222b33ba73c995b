package io.sqlprovider.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;

class CachedMappersTest {
    @Table(name = "author")
    public static class Writer implements Serializable {
        private static final long serialVersionUID = 1;

        @Id
        public Integer id;

        public String name;

        static Writer of(int id, String name) {
            Writer writer = new Writer();
            writer.id = id;
            writer.name = name;
            return writer;
        }
    }

    record Sale(UUID id, LocalDate sold, BigDecimal price, TimeUnit unit) implements Serializable {}

    @CacheNamespace
    interface Cached extends CrudMapper<Writer> {
        @Select("select * from author order by id")
        Page<Writer> page(PageRequest request);

        @Select("select id, sold, price, unit from sale")
        Sale sale();

        @Select("select * from sale")
        Map<String, Object> saleAsMap();
    }

    interface Uncached extends CrudMapper<Writer> {}

    interface Renames {
        @Update("update author set name = 'New' where id = 1")
        void rename();
    }

    private TestDatabase db;
    private SqlSessionFactory factory;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Library.SCHEMA);
        factory = Factories.on(db, Cached.class, Uncached.class, Renames.class);
    }

    /** Reads twice, and returns what the cache gave the second time. */
    private <R> R cached(Function<Cached, R> read) {
        Factories.call(factory, Cached.class, read);
        db.clearCalls();
        R result = Factories.call(factory, Cached.class, read);
        assertThat(db.calls()).isEmpty();
        return result;
    }

    private List<String> names() {
        return cached(Cached::selectAll).stream()
                .map(writer -> writer.name)
                .sorted()
                .toList();
    }

    @DatabaseTest
    void generatedStatementsReadAndVoidLikeWrittenOnes() {
        assertThat(names()).containsExactly("Ann", "Bob", "Cy");
        try (SqlSession session = factory.openSession(true)) {
            Uncached writers = session.getMapper(Uncached.class);
            session.getMapper(Renames.class).rename();
            assertThat(names()).containsExactly("Bob", "Cy", "New");
            writers.insertList(List.of(Writer.of(4, "Di"), Writer.of(5, "Ed")));
            assertThat(names()).containsExactly("Bob", "Cy", "Di", "Ed", "New");
            writers.deleteByIdList(List.of(1, 2, 3));
            assertThat(names()).containsExactly("Di", "Ed");
            writers.upsert(Writer.of(4, "Flo"));
            assertThat(names()).containsExactly("Ed", "Flo");
            writers.updateList(List.of(Writer.of(4, "Gus"), Writer.of(5, "Hal")));
            assertThat(names()).containsExactly("Gus", "Hal");
            writers.insertAndGet(Writer.of(6, "Ida"));
            assertThat(names()).containsExactly("Gus", "Hal", "Ida");
        }
    }

    @DatabaseTest
    void aPageAndItsCountAreCached() {
        assertThat(cached(writers -> writers.page(PageRequest.of(0, 2))).total())
                .isEqualTo(3);
        assertThat(cached(writers -> writers.page(PageRequest.of(1, 2))).content())
                .extracting(writer -> writer.name)
                .containsExactly("Cy");
        Factories.call(factory, Uncached.class, writers -> writers.insert(Writer.of(4, "Di")));

        assertThat(cached(writers -> writers.page(PageRequest.of(0, 2))).total())
                .isEqualTo(4);
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void recordsAndMapsOfADriversValuesAreCopiedWhole() {
        UUID id = new UUID(0x1234_5678_0000_4000L, Long.MIN_VALUE + 2);
        db.execute(
                "create table sale (id {uuid}, sold date, price decimal(5, 2), unit varchar(9))",
                "insert into sale values ('" + id + "', '2024-02-29', 1.50, 'DAYS')");
        Map<String, Object> fromDatabase = Factories.call(factory, Cached.class, Cached::saleAsMap);

        // HSQLDB gives a UUID as an array of bytes, which equals() would compare by identity.
        assertThat(cached(Cached::saleAsMap)).containsExactlyInAnyOrderEntriesOf(fromDatabase);
        assertThat(cached(Cached::sale))
                .isEqualTo(new Sale(id, LocalDate.of(2024, 2, 29), new BigDecimal("1.50"), TimeUnit.DAYS));
    }
}
