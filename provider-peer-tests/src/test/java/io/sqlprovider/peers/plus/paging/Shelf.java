package io.sqlprovider.peers.plus.paging;

import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder;
import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.InnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.Many;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.ResultType;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Seven books by two authors, and a mapper that takes a page in every way that applications do. */
final class Shelf {
    private Shelf() {}

    public static class Book {
        public long id;
        public String authorName = "";

        @Override
        public String toString() {
            return id + authorName;
        }
    }

    public static class Author {
        public String name = "";
        public List<Long> books = new ArrayList<>();

        @Override
        public String toString() {
            return name + books;
        }
    }

    /** A page that carries the query's own arguments. Its first type argument is not that of the records. */
    public static class Search<Q, T> extends Page<T> {
        private static final long serialVersionUID = 1L;

        private final String author;

        Search(String author) {
            super(1, 2);
            this.author = author;
        }

        public String getAuthor() {
            return author;
        }
    }

    public static class BookPage extends Page<Book> {
        private static final long serialVersionUID = 1L;
    }

    public interface Books {
        String ALL = "select * from book order by id";
        String BY_AUTHOR = "select * from book where author_name = #{author} order by id";

        @Select("select id from book b order by id")
        IPage<Long> ids(IPage<Long> page);

        @Select(BY_AUTHOR)
        Page<Book> byAuthor(Page<?> page, @Param("author") String author);

        @Select(BY_AUTHOR)
        List<Book> listByAuthor(@Param("author") String author, @Param("page") IPage<Book> page);

        @Select(BY_AUTHOR)
        List<Book> listByMap(Map<String, Object> arguments);

        @Select(BY_AUTHOR)
        IPage<Book> search(Search<String, Book> search);

        @Select(ALL)
        IPage<Book> ownClass(BookPage page);

        @Select("select * from book where id > #{page.size} order by id")
        IPage<Book> usingThePage(@Param("page") IPage<Book> page);

        @Select(ALL)
        @ResultType(Book.class)
        void feed(IPage<Book> page, ResultHandler<Book> handler);

        @Select("select author_name from book group by author_name order by author_name")
        IPage<String> grouped(IPage<String> page);

        @Select("select id from book where id < 3 union select id from book where id > 5 order by id")
        IPage<Long> united(IPage<Long> page);

        @Select("select a.id from book a left join book b on b.author_name = a.author_name order by a.id")
        IPage<Long> joined(IPage<Long> page);

        @Select("select author_name, id from book order by author_name, id")
        @Results({
            @Result(property = "name", column = "author_name", id = true),
            @Result(property = "books", many = @Many(resultMap = "id"))
        })
        IPage<Author> authors(IPage<Author> page);

        @Select("select id from book")
        @Results(id = "id", value = @Result(column = "id"))
        List<Long> allIds();

        @Select("select count(*) from book where id < 4")
        long three();

        @Select("select id from book where id < 0")
        Long nothing();

        /** PageHelper would count with this. MyBatis-Plus does not. */
        @Select("select count(*) from book where id < 2")
        long ids_COUNT();
    }

    static void fill(TestDatabase db) {
        db.execute(
                "create table book (id bigint primary key, author_name varchar(9))",
                "insert into book values (1, 'a'), (2, 'b'), (3, 'a'), (4, 'b'), (5, 'a'), (6, 'b'), (7, 'a')");
    }

    static SqlSession open(TestDatabase db, InnerInterceptor... inner) {
        MybatisConfiguration configuration =
                new MybatisConfiguration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        configuration.addInterceptor(interceptor);
        interceptor.setInterceptors(List.of(inner));
        configuration.addMapper(Books.class);
        return new MybatisSqlSessionFactoryBuilder().build(configuration).openSession();
    }

    static String describe(IPage<?> page) {
        return page.getRecords() + " of " + page.getTotal() + ", page " + page.getCurrent() + "/" + page.getPages()
                + " by " + page.getSize();
    }
}
