package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.JDBCType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.ResultMap;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.mybatis.dynamic.sql.BasicColumn;
import org.mybatis.dynamic.sql.SqlBuilder;
import org.mybatis.dynamic.sql.SqlColumn;
import org.mybatis.dynamic.sql.SqlTable;
import org.mybatis.dynamic.sql.insert.render.InsertStatementProvider;
import org.mybatis.dynamic.sql.render.RenderingStrategies;
import org.mybatis.dynamic.sql.select.SelectDSLCompleter;
import org.mybatis.dynamic.sql.select.render.SelectStatementProvider;
import org.mybatis.dynamic.sql.util.SqlProviderAdapter;
import org.mybatis.dynamic.sql.util.mybatis3.CommonCountMapper;
import org.mybatis.dynamic.sql.util.mybatis3.CommonDeleteMapper;
import org.mybatis.dynamic.sql.util.mybatis3.CommonInsertMapper;
import org.mybatis.dynamic.sql.util.mybatis3.CommonSelectMapper;
import org.mybatis.dynamic.sql.util.mybatis3.CommonUpdateMapper;
import org.mybatis.dynamic.sql.util.mybatis3.MyBatis3Utils;

/** A program in the style that MyBatis Generator writes for MyBatis Dynamic SQL. */
public class UseDynamicSql implements Scenario {
    private static final SqlTable BOOK = SqlTable.of("book");
    private static final SqlColumn<Integer> ID = BOOK.column("id", JDBCType.INTEGER);
    private static final SqlColumn<String> TITLE = BOOK.column("title", JDBCType.VARCHAR);
    private static final BasicColumn[] COLUMNS = BasicColumn.columnList(ID, TITLE);

    public static class Book {
        Integer id;
        String title;

        static Book of(Integer id, String title) {
            Book book = new Book();
            book.id = id;
            book.title = title;
            return book;
        }

        @Override
        public String toString() {
            return id + " " + title;
        }
    }

    public interface Books
            extends CommonCountMapper,
                    CommonDeleteMapper,
                    CommonInsertMapper<Book>,
                    CommonSelectMapper,
                    CommonUpdateMapper {
        @SelectProvider(type = SqlProviderAdapter.class, method = "select")
        @Results(
                id = "book",
                value = {
                    @Result(column = "id", property = "id", id = true),
                    @Result(column = "title", property = "title")
                })
        List<Book> selectBooks(SelectStatementProvider statement);

        @SelectProvider(type = SqlProviderAdapter.class, method = "select")
        @ResultMap("book")
        Optional<Book> selectBook(SelectStatementProvider statement);

        @InsertProvider(type = SqlProviderAdapter.class, method = "insert")
        @Options(useGeneratedKeys = true, keyProperty = "row.id", keyColumn = "id")
        int insertWithKey(InsertStatementProvider<Book> statement);

        @InsertProvider(type = SqlProviderAdapter.class, method = "insertMultipleWithGeneratedKeys")
        @Options(useGeneratedKeys = true, keyProperty = "records.id", keyColumn = "id")
        int insertWithKeys(@Param("insertStatement") String statement, @Param("records") List<Book> records);

        default List<Book> select(SelectDSLCompleter completer) {
            return MyBatis3Utils.selectList(this::selectBooks, COLUMNS, BOOK, completer);
        }

        default int insert(Book book) {
            return MyBatis3Utils.insert(this::insert, book, BOOK, c -> c.map(ID)
                    .toProperty("id")
                    .map(TITLE)
                    .toProperty("title"));
        }
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute("create table book (id {identity}, title varchar(20))");
        Configuration configuration = Seen.configuration(db.dataSource());
        configuration.addMapper(Books.class);
        SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(configuration);
        Seen seen = new Seen();
        try (SqlSession session = factory.openSession(true)) {
            write(seen, session.getMapper(Books.class));
            read(seen, session.getMapper(Books.class));
        }
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            Books books = session.getMapper(Books.class);
            books.insert(Book.of(30, "x"));
            books.insert(Book.of(31, "y"));
            seen.note("flush", () -> books.flush().stream()
                    .map(result -> result.getUpdateCounts().length)
                    .toList());
        }
        return seen.values;
    }

    private static void write(Seen seen, Books books) {
        List<Book> keyed = List.of(Book.of(null, "a"), Book.of(null, "b"), Book.of(null, "c"));
        MyBatis3Utils.insert(
                books::insertWithKey, keyed.get(0), BOOK, c -> c.map(TITLE).toProperty("title"));
        MyBatis3Utils.insertMultipleWithGeneratedKeys(
                books::insertWithKeys, keyed.subList(1, 3), BOOK, c -> c.map(TITLE)
                        .toProperty("title"));
        // On MariaDB, MyBatis gets only the first key of a statement's rows, and we get them all.
        seen.note("keys", () -> keyed.subList(0, 2));
        books.insert(Book.of(10, null));
        MyBatis3Utils.insertMultiple(
                books::insertMultiple,
                List.of(Book.of(11, "d"), Book.of(12, "e")),
                BOOK,
                c -> c.map(ID).toProperty("id").map(TITLE).toProperty("title"));
        MyBatis3Utils.generalInsert(
                books::generalInsert,
                BOOK,
                c -> c.set(ID).toValue(13).set(TITLE).toValue("f"));
        books.insertSelect(SqlBuilder.insertInto(BOOK)
                .withColumnList(ID, TITLE)
                .withSelectStatement(SqlBuilder.select(SqlBuilder.constant("20"), TITLE)
                        .from(BOOK)
                        .where(ID, SqlBuilder.isEqualTo(1)))
                .build()
                .render(RenderingStrategies.MYBATIS3));
        seen.note(
                "update",
                () -> MyBatis3Utils.update(
                        books::update, BOOK, c -> c.set(TITLE).equalTo("z").where(ID, SqlBuilder.isIn(2, 3))));
        seen.note(
                "delete",
                () -> MyBatis3Utils.deleteFrom(books::delete, BOOK, c -> c.where(TITLE, SqlBuilder.isLike("e%"))));
    }

    private static void read(Seen seen, Books books) {
        seen.note("rows", () -> books.select(c -> c.orderBy(ID).limit(9)));
        seen.note(
                "count",
                () -> MyBatis3Utils.countFrom(books::count, BOOK, c -> c.where(TITLE, SqlBuilder.isNotNull())));
        for (int id : new int[] {1, 99}) {
            SelectStatementProvider one = SqlBuilder.select(ID)
                    .from(BOOK)
                    .where(ID, SqlBuilder.isEqualTo(id))
                    .build()
                    .render(RenderingStrategies.MYBATIS3);
            seen.note("book " + id, () -> books.selectBook(one));
            seen.note(
                    "maps " + id,
                    () -> Arrays.asList(
                            books.selectOneMappedRow(one),
                            books.selectManyMappedRows(one),
                            books.selectOne(one, row -> row == null ? "no row" : row.size()),
                            books.selectMany(one, Map::size)));
            seen.note(
                    "BigDecimal " + id,
                    () -> Arrays.asList(
                            books.selectOneBigDecimal(one),
                            books.selectOptionalBigDecimal(one),
                            books.selectManyBigDecimals(one)));
            seen.note(
                    "Double " + id,
                    () -> Arrays.asList(
                            books.selectOneDouble(one), books.selectOptionalDouble(one), books.selectManyDoubles(one)));
            seen.note(
                    "Integer " + id,
                    () -> Arrays.asList(
                            books.selectOneInteger(one),
                            books.selectOptionalInteger(one),
                            books.selectManyIntegers(one)));
            seen.note(
                    "Long " + id,
                    () -> Arrays.asList(
                            books.selectOneLong(one), books.selectOptionalLong(one), books.selectManyLongs(one)));
            seen.note(
                    "String " + id,
                    () -> Arrays.asList(
                            books.selectOneString(one), books.selectOptionalString(one), books.selectManyStrings(one)));
        }
    }
}
