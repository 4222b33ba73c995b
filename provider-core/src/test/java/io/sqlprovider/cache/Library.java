package io.sqlprovider.cache;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.TestDatabase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.function.Consumer;

/** The tables, beans and statements that the cache tests share. */
final class Library {
    static final String SCHEMA = """
            create table author (id int primary key, name varchar(50));
            create table book (id int primary key, author_id int, title varchar(50));
            create table note (id int primary key, body varchar(50));
            insert into author values (1, 'Ann'), (2, 'Bob'), (3, 'Cy');
            insert into book values (1, 1, 'Alpha'), (2, 1, 'Beta');
            insert into note values (1, 'n')
            """;

    static final String STATEMENTS = """
            <select id='name' resultType='string'>select name from author where id = #{id}</select>
            <select id='names' resultType='string'>select name from author order by id</select>
            <select id='author' resultType='io.sqlprovider.cache.Library$Author'>select * from author where id = #{id}</select>
            <select id='byline' resultType='string'>
              select a.name from book b join author a on a.id = b.author_id where b.id = #{id}
            </select>
            <select id='note' resultType='string'>select body from note where id = #{id}</select>
            <select id='uncached' resultType='string' useCache='false'>select name from author where id = #{id}</select>
            <select id='flushing' resultType='string' flushCache='true'>select body from note where id = #{id}</select>
            <update id='rename'>update author set name = #{name} where id = 1</update>
            <update id='renote'>update note set body = #{body}</update>
            <update id='renoteQuietly' flushCache='false'>update note set body = #{body}</update>
            """;

    private Library() {}

    /** Selects outside any transaction, where the cache answers whatever the default isolation level is. */
    static Object read(SqlSessionFactory factory, String id, Object parameter) {
        try (SqlSession session = factory.openSession(true)) {
            return session.selectOne(id, parameter);
        }
    }

    static void write(SqlSessionFactory factory, String id, Object parameter) {
        try (SqlSession session = factory.openSession()) {
            session.update(id, parameter);
            session.commit();
        }
    }

    /** Returns a factory with the statements under {@code cached}, which has a cache, and under {@code plain}. */
    static SqlSessionFactory factory(TestDatabase db, String cachedChildren, Consumer<Configuration> change) {
        return Factories.on(db, configuration -> {
            Factories.addXml(configuration, "cached", cachedChildren + STATEMENTS);
            Factories.addXml(configuration, "plain", STATEMENTS + "<update id='run'>${sql}</update>");
            change.accept(configuration);
        });
    }

    static SqlSessionFactory factory(TestDatabase db, String cachedChildren) {
        return factory(db, cachedChildren, configuration -> {});
    }

    /** Returns whether a select is answered without the database. */
    static boolean isHit(TestDatabase db, SqlSessionFactory factory, String id, Object parameter) {
        db.clearCalls();
        read(factory, id, parameter);
        return db.calls().isEmpty();
    }

    public static class Author implements Serializable {
        private static final long serialVersionUID = 1;
        public int id;
        public String name;
        public ArrayList<Book> books;
    }

    public static class Book implements Serializable {
        private static final long serialVersionUID = 1;
        private Author author;
        public int id;
        public String title;

        public Author getAuthor() {
            return author;
        }

        public void setAuthor(Author author) {
            this.author = author;
        }
    }

    /** Not serializable. */
    public static class Plain {
        public String name;
    }
}
