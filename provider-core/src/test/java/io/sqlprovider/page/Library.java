package io.sqlprovider.page;

import io.sqlprovider.annotation.ResultMap;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.TestDatabase;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Authors and their books, and a mapper that runs any query on them. */
final class Library {
    private Library() {}

    /** Three authors with three books each. Titles run against the order of the authors, so their rows interleave. */
    static void create(TestDatabase db) {
        createTables(db);
        db.execute(
                "insert into author values (1, 'Cy', 'Oslo', 's3'), (2, 'al', null, 's1'), (3, 'Bo', 'Oslo', 's2')",
                "insert into book values (11, 1, 'c', 10), (12, 1, 'f', 20), (13, 1, 'i', 30), (21, 2, 'b', 10), (22, 2, 'e', 20), (23, 2, 'h', 40), (31, 3, 'a', 10), (32, 3, 'd', 50), (33, 3, 'g', 60)");
        db.clearCalls();
    }

    static void createTables(TestDatabase db) {
        db.execute(
                "create table author (id int primary key, name varchar(20), home_town varchar(20), secret varchar(20))",
                "create table book (id int primary key, author_id int, title varchar(20), price int)",
                "create index book_author on book (author_id)");
    }

    static SqlSessionFactory factory(TestDatabase db, Consumer<Configuration> change, Class<?>... mappers) {
        return Factories.on(
                db,
                configuration -> {
                    configure(configuration);
                    change.accept(configuration);
                },
                mappers);
    }

    static void configure(Configuration configuration) {
        configuration.setMapUnderscoreToCamelCase(true);
        Factories.addXml(configuration, Queries.class.getName(), """
                <select id="ordered" resultMap="library.author" resultOrdered="true">${text}</select>
                <select id="allOrdered" resultMap="library.author" resultOrdered="true">${text}</select>
                """);
        Factories.addXml(configuration, "library", """
                <resultMap id="book" type="io.sqlprovider.page.Library$Book">
                  <id property="id" column="book_id"/><result property="title" column="title"/>
                </resultMap>
                <resultMap id="author" type="io.sqlprovider.page.Library$Author">
                  <id property="id" column="id"/><result property="name" column="name"/>
                  <collection property="books" resultMap="book"/>
                </resultMap>
                <resultMap id="town" type="io.sqlprovider.page.Library$Author">
                  <result property="homeTown" column="home_town"/>
                  <collection property="books" resultMap="book"/>
                </resultMap>
                <resultMap id="edition" type="io.sqlprovider.page.Library$Author">
                  <id property="id" column="id"/><id property="name" column="price"/>
                  <collection property="books" resultMap="book"/>
                </resultMap>
                <resultMap id="named" type="io.sqlprovider.page.Library$Author">
                  <id property="name" column="name"/>
                  <collection property="books" resultMap="book"/>
                </resultMap>
                <resultMap id="written" type="io.sqlprovider.page.Library$Book" extends="book">
                  <association property="author" columnPrefix="a_" javaType="io.sqlprovider.page.Library$Author" autoMapping="true">
                    <id property="id" column="id"/>
                  </association>
                </resultMap>
                """);
    }

    static SqlSession open(TestDatabase db, Class<?>... mappers) {
        create(db);
        return factory(db, configuration -> {}, mappers).openSession();
    }

    static List<String> sent(TestDatabase db) {
        return db.calls().stream().map(call -> call.normalizedSql()).toList();
    }

    /** Each method runs the text it is given, in which <code>#{two}</code> and <code>#{five}</code> are those numbers. */
    interface Queries {
        @SelectProvider(type = Text.class, method = "sql")
        Page<Integer> numbers(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        List<Integer> allNumbers(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        Page<Map<String, Object>> maps(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        List<Map<String, Object>> allMaps(Text text, Sort sort);

        @SelectProvider(type = Text.class, method = "sql")
        List<Map<String, Object>> unpagedMaps(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        Stream<Integer> streamed(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        List<Integer> uncounted(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.author")
        Stream<Author> streamedWithBooks(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        List<Author> allAuthors(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.named")
        Page<Author> named(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.named")
        List<Author> allNamed(Text text);

        Page<Author> ordered(Text text, PageRequest request);

        List<Author> allOrdered(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        Page<Author> authors(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.author")
        Page<Author> withBooks(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.author")
        List<Author> allWithBooks(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.town")
        Page<Author> towns(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.town")
        List<Author> allTowns(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.edition")
        Page<Author> editions(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.edition")
        List<Author> allEditions(Text text);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.written")
        Page<Book> withAuthor(Text text, PageRequest request);

        @SelectProvider(type = Text.class, method = "sql")
        @ResultMap("library.written")
        List<Book> allWithAuthor(Text text);
    }

    public record Text(String text, int two, int five) {
        static Text of(String text) {
            return new Text(text, 2, 5);
        }

        public static String sql(Text given) {
            return given.text();
        }
    }

    public static class Author implements Serializable {
        private static final long serialVersionUID = 1L;

        public Integer id;
        public String name;
        public String homeTown;

        @SuppressWarnings("serial") // always an ArrayList
        public List<Book> books;

        @Override
        public String toString() {
            return (name == null ? homeTown : name) + (books == null ? "" : books.toString());
        }
    }

    public static class Book implements Serializable {
        private static final long serialVersionUID = 1L;

        public Integer id;
        public String title;
        public Author author;

        @Override
        public String toString() {
            return title;
        }
    }
}
