package io.sqlprovider.peers.tktemplates.version3;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import javax.persistence.GeneratedValue;
import javax.persistence.Id;
import javax.persistence.SequenceGenerator;
import javax.persistence.Table;
import javax.persistence.Transient;
import org.apache.ibatis.annotations.DeleteProvider;
import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.builder.StaticSqlSource;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.entity.IDynamicTableName;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SelectKeyHelper;
import tk.mybatis.mapper.mapperhelper.SqlHelper;
import tk.mybatis.mapper.util.StringUtil;

/** Written against tk.mybatis 3.4.6, which is not on the class path. The test compiles it. */
public class SequencesAndUuids implements Scenario {
    public static class Row implements IDynamicTableName {
        String label;

        @Transient
        String table;

        @Override
        public String getDynamicTableName() {
            return table;
        }
    }

    @Table(name = "numbered")
    public static class BySequence extends Row {
        @Id
        @SequenceGenerator(name = "numbers", sequenceName = "row_numbers")
        Long id;
    }

    @Table(name = "random")
    public static class ByUuid extends Row {
        @Id
        @GeneratedValue(generator = "UUID")
        String id;
    }

    @Table(name = "counted")
    public static class ByIdentity extends Row {
        @Id
        @GeneratedValue(generator = "JDBC")
        Long id;
    }

    public interface BaseMapper<T> {
        @InsertProvider(type = BaseProvider.class, method = "dynamicSQL")
        int insertSelective(T record);

        @SelectProvider(type = BaseProvider.class, method = "dynamicSQL")
        T load(T key);

        @DeleteProvider(type = BaseProvider.class, method = "dynamicSQL")
        int remove(Object key);
    }

    public static class BaseProvider extends MapperTemplate {
        public BaseProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
            super(mapperClass, mapperHelper);
        }

        public String insertSelective(MappedStatement ms) {
            Class<?> entityClass = getEntityClass(ms);
            StringBuilder binds = new StringBuilder();
            StringBuilder names = new StringBuilder();
            StringBuilder values = new StringBuilder();
            for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
                String fallback = null;
                if (StringUtil.isNotEmpty(column.getSequenceName())) {
                    fallback = getSeqNextVal(column);
                } else if (column.isUuid()) {
                    binds.append(SqlHelper.getBindValue(column, getUUID()));
                    fallback = column.getColumnHolder(null, "_bind", null);
                } else if (column.isIdentity()) {
                    SelectKeyHelper.newSelectKeyMappedStatement(ms, column, entityClass, isBEFORE(), getIDENTITY(column));
                }
                String name = column.getColumn() + ",";
                names.append(fallback != null ? name : SqlHelper.getIfNotNull(column, name, isNotEmpty()));
                values.append(SqlHelper.getIfNotNull(column, column.getColumnHolderWithComma(null, null), isNotEmpty()));
                if (fallback != null) {
                    values.append(SqlHelper.getIfIsNull(column, fallback + ",", isNotEmpty()));
                }
            }
            return binds + SqlHelper.insertIntoTable(entityClass, tableName(entityClass))
                    + "<trim prefix='(' suffix=')' suffixOverrides=','>" + names + "</trim>"
                    + "<trim prefix='VALUES (' suffix=')' suffixOverrides=','>" + values + "</trim>";
        }

        public String load(MappedStatement ms) {
            Class<?> entityClass = getEntityClass(ms);
            setResultType(ms, entityClass);
            return "SELECT " + EntityHelper.getAllColumns(entityClass) + " FROM " + tableName(entityClass) + " WHERE "
                    + EntityHelper.getPrimaryKeyWhere(entityClass);
        }

        public void remove(MappedStatement ms) {
            String sql = "DELETE FROM " + tableName(getEntityClass(ms)) + " WHERE id = ?";
            setSqlSource(ms, new StaticSqlSource(ms.getConfiguration(), sql, getPrimaryKeyParameterMappings(ms)));
        }
    }

    public interface Sequences extends BaseMapper<BySequence> {
        @Select("select id from ${table} order by id")
        List<String> ids(@Param("table") String table);
    }

    public interface Uuids extends BaseMapper<ByUuid> {}

    public interface Identities extends BaseMapper<ByIdentity> {}

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create sequence row_numbers start with 40",
                "create table numbered (id bigint, label varchar(9))",
                "create table numbered_2 (id bigint, label varchar(9))",
                "create table random (id varchar(40), label varchar(9))",
                "create table counted (id {identity}, label varchar(9))");
        Configuration configuration = new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        List.of(Sequences.class, Uuids.class, Identities.class).forEach(configuration::addMapper);
        Properties properties = new Properties();
        properties.setProperty("seqFormat", db.engine() == Engine.POSTGRESQL ? "nextval(''{0}'')" : "next value for {0}");
        MapperHelper helper = new MapperHelper(properties);
        helper.registerMapper(BaseMapper.class);
        helper.ifEmptyRegisterDefaultInterface();
        helper.processConfiguration(configuration);
        try (SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession(true)) {
            Sequences sequences = session.getMapper(Sequences.class);
            BySequence next = new BySequence();
            BySequence given = new BySequence();
            given.id = 7L;
            given.label = "seven";
            BySequence elsewhere = new BySequence();
            elsewhere.table = "numbered_2";
            List.of(next, given, elsewhere).forEach(sequences::insertSelective);
            ByUuid named = new ByUuid();
            named.id = "z";
            List.of(new ByUuid(), named).forEach(session.getMapper(Uuids.class)::insertSelective);
            ByIdentity counted = new ByIdentity();
            counted.label = "one";
            session.getMapper(Identities.class).insertSelective(counted);
            return Arrays.asList(
                    sequences.ids("numbered"),
                    sequences.ids("numbered_2"),
                    sequences.ids("random").stream().map(String::length).toList(),
                    counted.id,
                    sequences.load(given).label,
                    sequences.remove(7L));
        }
    }
}
