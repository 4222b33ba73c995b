package io.sqlprovider.plus.mapper;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.plus.annotation.FieldFill;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.annotation.TableField;
import io.sqlprovider.plus.annotation.TableId;
import io.sqlprovider.plus.annotation.TableLogic;
import io.sqlprovider.plus.annotation.TableName;
import io.sqlprovider.plus.annotation.Version;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.config.GlobalConfigUtils;
import io.sqlprovider.plus.fill.MetaObjectHandler;
import io.sqlprovider.plus.key.IdWorker;
import io.sqlprovider.plus.wrapper.QueryWrapper;
import io.sqlprovider.plus.wrapper.Wrapper;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

class BaseMapperTest {
    @TableName("book")
    public static class Book {
        @TableId(type = IdType.ASSIGN_ID)
        public Long id;

        public String title;

        @TableField(fill = FieldFill.INSERT)
        public LocalDateTime createdAt;

        @Version
        public Integer version;

        @TableLogic
        public Integer deleted;
    }

    public interface Books extends BaseMapper<Book> {}

    static class CreationTime implements MetaObjectHandler {
        @Override
        public void insertFill(MetaObject entity) {
            strictInsertFill(entity, "createdAt", LocalDateTime.class, LocalDateTime.of(2020, 1, 2, 3, 4));
        }

        @Override
        public void updateFill(MetaObject entity) {}
    }

    public static class Shelf {
        @jakarta.persistence.Id
        public Long id;

        public String label;
    }

    public interface Shelves extends BaseMapper<Shelf> {}

    public interface CrudShelves extends CrudMapper<Shelf> {}

    @TableName("`order`")
    public static class Purchase {
        @TableId(type = IdType.AUTO)
        public Long id;

        @TableField("`desc`")
        public String text;

        @TableField(fill = FieldFill.UPDATE)
        public String group;

        @TableLogic
        public Boolean gone;
    }

    public interface Purchases extends BaseMapper<Purchase> {}

    static void createBooks(TestDatabase db) {
        db.execute(
                "create table book (id bigint primary key, title varchar(20), created_at {timestamp}, version int, deleted int default 0)");
    }

    static Book book(Long id, String title) {
        Book book = new Book();
        book.id = id;
        book.title = title;
        return book;
    }

    @DatabaseTest
    void anEntityIsWrittenAndReadWithNoSql(TestDatabase db) {
        createBooks(db);
        SqlSessionFactory factory = Mappers.factory(
                db,
                configuration -> {
                    GlobalConfigUtils.getGlobalConfig(configuration).setMetaObjectHandler(new CreationTime());
                    Mappers.addLock(configuration);
                },
                Books.class);
        try (SqlSession session = factory.openSession(true)) {
            Books books = session.getMapper(Books.class);
            Book emma = book(null, "Emma");
            emma.version = 1;
            books.insert(emma);
            emma.title = "Persuasion";

            assertThat(books.updateById(emma)).isOne();
            assertThat(books.selectById(emma.id))
                    .usingRecursiveComparison()
                    .ignoringFields("deleted")
                    .isEqualTo(emma);
            assertThat(emma.createdAt).hasYear(2020);
            assertThat(emma.version).isEqualTo(2);
            assertThat(books.deleteById(emma.id)).isOne();
            assertThat(books.selectCount(null)).isZero();
            assertThat(db.count("book")).isOne();
        }
    }

    @DatabaseTest
    void reservedWordsAndBooleanFlagsAreWrittenForEachDatabase(TestDatabase db) throws SQLException {
        String table =
                "create table \"order\" (id {identity}, \"desc\" varchar(9), \"group\" varchar(9), gone boolean default false)";
        db.execute(db.engine() == io.sqlprovider.testkit.Engine.MARIADB ? table.replace('"', '`') : table);
        SqlSessionFactory factory = Mappers.factory(db, Purchases.class);
        try (SqlSession session = factory.openSession(true)) {
            Purchases purchases = session.getMapper(Purchases.class);
            Purchase empty = new Purchase();
            Purchase described = new Purchase();
            described.text = "tea";
            purchases.insert(List.of(empty, described));
            described.group = "food";
            purchases.updateById(described);

            assertThat(purchases.deleteByIds(List.of(empty.id))).isOne();
            assertThat(purchases.selectList(null))
                    .map(found -> found.id + found.text + found.group)
                    .containsExactly("2teafood");
        }
        assertThat(factory.verifyAgainstDatabase().findings()).isEmpty();
    }

    @DatabaseTest(H2)
    void theNewerMethodsReadTheSameRows(TestDatabase db) throws Exception {
        createBooks(db);
        try (SqlSession session = Mappers.factory(db, Books.class).openSession()) {
            Books books = session.getMapper(Books.class);
            books.insert(List.of(book(1L, "a"), book(2L, "b"), book(3L, "c")));
            List<Book> handled = new ArrayList<>();
            books.selectByIds(List.of(3L), row -> handled.add(row.getResultObject()));

            assertThat(handled).map(book -> book.title).containsExactly("c");
            assertThat(books.selectByIds(List.of(1L, 2L))).hasSize(2);
            assertThat(books.selectList(null, new RowBounds(1, 1)))
                    .map(book -> book.title)
                    .containsExactly("b");
            try (Cursor<Book> cursor = books.selectWithCursor(new QueryWrapper<Book>().gt("id", 1))) {
                assertThat(cursor).map(book -> book.title).containsExactly("b", "c");
            }
        }
    }

    @DatabaseTest(H2)
    void twoFactoriesKeepTheirOwnSettings(TestDatabase db) {
        db.execute(
                "create table a_shelf (id bigint, label varchar(9))",
                "create table b_shelf (id {identity}, label varchar(9))");
        SqlSessionFactory first = Mappers.factory(
                db,
                configuration -> GlobalConfigUtils.getGlobalConfig(configuration)
                        .setIdentifierGenerator(entity -> 77)
                        .getDbConfig()
                        .setTablePrefix("a_"),
                Shelves.class);
        SqlSessionFactory second = Mappers.factory(
                db,
                configuration -> GlobalConfigUtils.getDbConfig(configuration)
                        .setTablePrefix("b_")
                        .setIdType(IdType.AUTO),
                Shelves.class);
        for (SqlSessionFactory factory : List.of(first, second, first)) {
            try (SqlSession session = factory.openSession(true)) {
                session.getMapper(Shelves.class).insert(new Shelf());
            }
        }

        assertThat(db.column(Long.class, "select id from a_shelf")).containsExactly(77L, 77L);
        assertThat(db.column(Long.class, "select id from b_shelf")).containsExactly(1L);
    }

    @DatabaseTest(H2)
    void configuredWorkerIdsAreInTheKeysOfEntitiesAndOfTheIdWorker(TestDatabase db) {
        createBooks(db);
        GlobalConfig settings = new GlobalConfig()
                .setSequence(new GlobalConfig.Sequence().setWorkerId(3L).setDatacenterId(5L));
        Book book = book(null, "a");
        try (SqlSession session = Mappers.factory(
                        db, configuration -> GlobalConfigUtils.setGlobalConfig(configuration, settings), Books.class)
                .openSession(true)) {
            session.getMapper(Books.class).insert(book);
        }

        assertThat(List.of(book.id, IdWorker.getId()))
                .map(key -> key >> 12 & 1023)
                .containsOnly(5L * 32 + 3);
    }

    @DatabaseTest(H2)
    void aCrudMapperOfTheSameEntityKeepsItsOwnRules(TestDatabase db) {
        db.execute("create table shelf (id bigint, label varchar(9))");
        try (SqlSession session =
                Mappers.factory(db, Shelves.class, CrudShelves.class).openSession(true)) {
            Shelf byCrud = new Shelf();
            Shelf byBase = new Shelf();
            session.getMapper(CrudShelves.class).insert(byCrud);
            session.getMapper(Shelves.class).insert(byBase);

            assertThat(byCrud.id).isNull();
            assertThat(session.getMapper(CrudShelves.class).selectByPrimaryKey(byBase.id))
                    .isNotNull();
        }
    }

    @DatabaseTest(H2)
    void aVersionThatNothingChecksIsRefused(TestDatabase db) {
        createBooks(db);
        try (SqlSession session = Mappers.factory(db, Books.class).openSession(true)) {
            Book book = book(1L, "a");
            book.version = 1;

            assertThatThrownBy(() -> session.getMapper(Books.class).updateById(book))
                    .hasMessageContaining("Book#version is a @Version")
                    .hasMessageContaining("OptimisticLockerInnerInterceptor");
        }
    }

    public interface OwnUpdate extends BaseMapper<Book> {
        @Override
        @io.sqlprovider.annotation.Update("update book set version = #{et.version} ${ew.customSqlSegment}")
        int update(@Param("et") Book entity, @Param("ew") Wrapper<Book> wrapper);
    }

    @DatabaseTest(H2)
    void anUpdateThatReplacesTheGeneratedOneFindsTheVersionInItsWrapper(TestDatabase db) {
        createBooks(db);
        db.execute("insert into book (id, version) values (1, 5), (2, 5)");
        try (SqlSession session =
                Mappers.factory(db, Mappers::addLock, OwnUpdate.class).openSession(true)) {
            Wrapper<Book> both = new QueryWrapper<Book>().eq("id", 1).or().eq("id", 2);
            Book book = new Book();
            book.version = 4;
            assertThat(session.getMapper(OwnUpdate.class).update(book, both)).isZero();
            book.version = 5;
            assertThat(session.getMapper(OwnUpdate.class).update(book, both)).isEqualTo(2);
        }
    }

    @DatabaseTest(H2)
    void badArgumentsAreRefusedByName(TestDatabase db) {
        createBooks(db);
        try (SqlSession session =
                Mappers.factory(db, Books.class, Purchases.class).openSession(true)) {
            Books books = session.getMapper(Books.class);

            assertThatThrownBy(() -> books.insert((Book) null)).hasMessageContaining("was given null");
            assertThatThrownBy(() -> books.updateById(book(1L, null))).hasMessageContaining("assigns no column");
            assertThatThrownBy(() -> books.deleteByIds(null)).hasMessageContaining("collection of keys");
            assertThatThrownBy(() -> books.insert(List.of(new Book()), 0)).hasMessageContaining("at least 1");
            assertThatThrownBy(() -> session.getMapper(Purchases.class).deleteById("secret"))
                    .hasMessageContaining("no such key")
                    .hasMessageNotContaining("secret");
            assertThatThrownBy(() -> session.delete(Books.class.getName() + ".delete", 1L))
                    .hasMessageContaining("It takes a wrapper");
            assertThatThrownBy(() -> session.delete(Books.class.getName() + ".delete", Map.of("id", 1L)))
                    .hasMessageContaining("'ew'");
        }
        assertThat(db.calls()).isEmpty();
    }

    @DatabaseTest(H2)
    void aPlainConfigurationDoesNotStart(TestDatabase db) {
        Configuration configuration = new Configuration(Mappers.environment(db));
        configuration.addMapper(Books.class);

        assertThatThrownBy(() -> new SqlSessionFactoryBuilder().build(configuration))
                .hasMessageContaining("MybatisConfiguration");
    }
}
