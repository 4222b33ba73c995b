package io.sqlprovider.compat.tk;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.crud.Example;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.code.Style;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;

/** What templates do beyond tk.mybatis. The comparisons with it are in provider-peer-tests. */
class MapperTemplateTest {
    interface BaseMapper<T> {
        @SelectProvider(type = BaseProvider.class, method = "dynamicSQL")
        List<T> selectLike(T probe);
    }

    public static class BaseProvider extends MapperTemplate {
        public BaseProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
            super(mapperClass, mapperHelper);
        }

        public String selectLike(MappedStatement ms) {
            Class<?> entity = getEntityClass(ms);
            setResultType(ms, entity);
            return SqlHelper.selectAllColumns(entity)
                    + SqlHelper.fromTable(entity, tableName(entity))
                    + SqlHelper.whereAllIfColumns(entity, isNotEmpty());
        }
    }

    enum Size {
        SMALL,
        LARGE
    }

    static class Item {
        @Id
        @SequenceGenerator(name = "item_ids")
        Long id;

        String itemName;
        Integer order;

        @Enumerated
        Size size;
    }

    interface MoreMapper<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int countWhere(Object example);

        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        String stamp();

        @InsertProvider(type = OtherProvider.class, method = "dynamicSQL")
        int insertNext();

        @SelectProvider(type = PlainProvider.class, method = "columns")
        String columns();
    }

    public static class PlainProvider {
        public static String columns() {
            return "select '" + SqlHelper.getAllColumns(Item.class) + "'";
        }
    }

    public static class OtherProvider extends MapperTemplate {
        public OtherProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
            super(mapperClass, mapperHelper);
        }

        public String countWhere(MappedStatement ms) {
            return "select count(*) from item" + SqlHelper.exampleWhereClause();
        }

        public String stamp(MappedStatement ms) {
            return "select '" + UUID.randomUUID() + "'";
        }

        public String insertNext(MappedStatement ms) {
            return "insert into item (id) values ("
                    + getSeqNextVal(EntityHelper.getPKColumns(getEntityClass(ms))
                            .iterator()
                            .next()) + ")";
        }

        public String misspelt(MappedStatement ms) {
            return "select count(*) from item where item_name = #{itemNmae}";
        }

        public String noColumn(MappedStatement ms) {
            return "select max(weight) from item";
        }

        public String curious(MappedStatement ms) {
            return "select " + ms.getConfiguration().hasStatement("other");
        }

        public void silent(MappedStatement ms) {}

        public void ownSource(MappedStatement ms) {
            setSqlSource(ms, parameter -> new BoundSql(ms.getConfiguration(), "select 1", null, parameter));
        }

        public String impatient(MappedStatement ms) {
            MetaObjectUtil.forObject(ms).setValue("timeout", 1);
            return "select 1";
        }

        public String failing(MappedStatement ms) {
            throw new MapperException("needs one key");
        }
    }

    interface Items extends BaseMapper<Item>, MoreMapper<Item> {}

    interface Misspelt<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int misspelt(T probe);
    }

    interface MisspeltItems extends Misspelt<Item> {}

    interface NoColumn<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int noColumn();
    }

    interface NoColumnItems extends NoColumn<Item> {}

    interface Curious<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        boolean curious();
    }

    interface CuriousItems extends Curious<Item> {}

    interface Silent<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int silent();
    }

    interface SilentItems extends Silent<Item> {}

    interface OwnSource<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int ownSource();
    }

    interface OwnSourceItems extends OwnSource<Item> {}

    interface Impatient<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int impatient();
    }

    interface ImpatientItems extends Impatient<Item> {}

    interface Failing<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int failing();
    }

    interface FailingItems extends Failing<Item> {}

    interface Unwritten<T> {
        @SelectProvider(type = OtherProvider.class, method = "dynamicSQL")
        int stamps();
    }

    interface UnwrittenItems extends Unwritten<Item> {}

    private static void createTable(TestDatabase db) {
        String ddl = "create table item (id bigint, item_name varchar(9), \"order\" int, size int)";
        db.execute(
                db.engine() == Engine.MARIADB ? ddl.replace('"', '`') : ddl,
                "insert into item values (10, 'pen', 1, 0), (11, 'ink', 2, 1)");
    }

    private static SqlSessionFactory factory(TestDatabase db, Class<?>... mappers) {
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        List.of(mappers).forEach(configuration::addMapper);
        return new SqlSessionFactoryBuilder().build(configuration);
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void reservedWordsAreQuotedAndConditionsUseTheColumnsHandler(TestDatabase db) {
        createTable(db);
        try (SqlSession session = factory(db, Items.class).openSession()) {
            Items items = session.getMapper(Items.class);
            Item probe = new Item();
            probe.order = 2;
            Example example = new Example(Item.class);
            example.createCriteria()
                    .andEqualTo("order", 2)
                    .andEqualTo("size", Size.LARGE)
                    .andContains("itemName", "n");

            assertThat(items.selectLike(probe))
                    .extracting(item -> item.itemName)
                    .containsExactly("ink");
            assertThat(items.countWhere(example)).isOne();
            assertThat(items.countWhere(null)).isEqualTo(2);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aSequenceIsReadAsEachDatabaseWritesIt(TestDatabase db) {
        db.skipOnMySql("sequences");
        createTable(db);
        db.execute("create sequence item_ids start with 5");
        try (SqlSession session = factory(db, Items.class).openSession(true)) {
            Items items = session.getMapper(Items.class);
            items.insertNext();
            assertThat(items.selectLike(new Item()))
                    .extracting(item -> item.id)
                    .containsExactlyInAnyOrder(5L, 10L, 11L);
        }
    }

    @DatabaseTest(H2)
    void aTemplateRunsOnceAndItsBaseIsNoMapper(TestDatabase db) {
        createTable(db);
        SqlSessionFactory factory = factory(db, BaseMapper.class, Items.class);
        try (SqlSession session = factory.openSession()) {
            String first = session.getMapper(Items.class).stamp();
            factory.getConfiguration().setDefaultFetchSize(5);
            session.clearCache();
            assertThat(session.getMapper(Items.class).stamp()).isEqualTo(first);
        }
        assertThat(factory.getConfiguration().hasMapper(BaseMapper.class)).isFalse();
    }

    @DatabaseTest(H2)
    void aHelpersSettingsReachTheConfigurationAndItsProviders(TestDatabase db) {
        createTable(db);
        SqlSessionFactory factory = factory(db, Items.class);
        factory.getConfiguration().setCrud(CrudSettings.defaults().withNotEmpty(true));
        Properties properties = new Properties();
        properties.setProperty("style", "uppercase");
        new MapperHelper(properties).processConfiguration(factory.getConfiguration());

        assertThat(factory.getConfiguration().getCrud())
                .isEqualTo(CrudSettings.defaults().withNotEmpty(true).withStyle(Style.uppercase));
        try (SqlSession session = factory.openSession()) {
            assertThat(session.getMapper(Items.class).columns()).isEqualTo("ID,ITEMNAME,ORDER,SIZE");
        }
        properties.setProperty("style", "snake");
        assertThatThrownBy(() -> new MapperHelper(properties)).hasMessageContainingAll("snake", "camelhump");
    }

    @DatabaseTest(H2)
    void theStartUpCheckReadsWhatTemplatesWrote(TestDatabase db) {
        createTable(db);
        db.execute("create sequence item_ids");
        assertThat(factory(db, Items.class).verify().findings()).isEmpty();
        assertThat(factory(db, MisspeltItems.class).verify().toString()).contains("itemNmae", "itemName");
        assertThat(factory(db, NoColumnItems.class).verifyAgainstDatabase().toString())
                .containsIgnoringCase("weight");
    }

    @DatabaseTest(H2)
    void whatCannotBeHonouredStopsTheStart(TestDatabase db) {
        Map.of(
                        SilentItems.class,
                        "gave no SQL",
                        CuriousItems.class,
                        "being read",
                        OwnSourceItems.class,
                        "cannot be compiled",
                        ImpatientItems.class,
                        "@Options",
                        FailingItems.class,
                        "needs one key",
                        UnwrittenItems.class,
                        "'stamp'")
                .forEach((mapper, problem) -> assertThatThrownBy(() -> factory(db, mapper))
                        .isInstanceOf(BuilderException.class)
                        .hasMessageContainingAll(mapper.getName(), "OtherProvider", problem));
    }
}
