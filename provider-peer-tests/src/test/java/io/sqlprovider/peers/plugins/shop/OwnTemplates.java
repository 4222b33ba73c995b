package io.sqlprovider.peers.plugins.shop;

import com.github.pagehelper.PageHelper;
import com.github.pagehelper.PageInterceptor;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.annotations.UpdateProvider;
import org.apache.ibatis.cursor.Cursor;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.parameter.ParameterHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.scripting.xmltags.DynamicSqlSource;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import tk.mybatis.mapper.annotation.KeySql;
import tk.mybatis.mapper.annotation.RegisterMapper;
import tk.mybatis.mapper.code.ORDER;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.entity.Example;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SelectKeyHelper;
import tk.mybatis.mapper.mapperhelper.SqlHelper;

/** The statements of an application's own MapperTemplate, behind a filter, a filler, an encrypter and paging. */
public class OwnTemplates extends Shop {
    /** The customer as an entity, whose key comes from a query. */
    @Table(name = "customer")
    public static class Member {
        @Id
        @KeySql(sql = "select max(id) + 10 from customer", order = ORDER.BEFORE)
        private Long id;

        private String name;
        private String phone;
        private Integer tenant;

        static Member of(Long id, String name, String phone) {
            Member member = new Member();
            member.id = id;
            member.name = name;
            member.phone = phone;
            return member;
        }

        @Override
        public String toString() {
            return id + name + ":" + phone + "@" + tenant;
        }
    }

    /** An entity whose names depend on the style. */
    public static class GiftCard {
        @Id
        private String cardNumber;
    }

    /** The generic methods. */
    @RegisterMapper
    public interface Base<T> {
        @SelectProvider(type = Provider.class, method = "dynamicSQL")
        List<T> find(Object example);

        @SelectProvider(type = Provider.class, method = "dynamicSQL")
        Cursor<T> like(T probe);

        @InsertProvider(type = Provider.class, method = "dynamicSQL")
        int save(T entity);

        @InsertProvider(type = Provider.class, method = "dynamicSQL")
        int saveAll(List<T> entities);

        @UpdateProvider(type = Provider.class, method = "dynamicSQL")
        int change(@Param("record") T entity, @Param("example") Object example);
    }

    /** Their SQL. */
    public static class Provider extends MapperTemplate {
        public Provider(Class<?> mapperClass, MapperHelper mapperHelper) {
            super(mapperClass, mapperHelper);
        }

        private String select(MappedStatement ms) {
            Class<?> entity = getEntityClass(ms);
            setResultType(ms, entity);
            return SqlHelper.selectAllColumns(entity) + "from " + tableName(entity) + " ";
        }

        public String find(MappedStatement ms) {
            return select(ms) + SqlHelper.exampleWhereClause() + " order by id";
        }

        public String like(MappedStatement ms) {
            return select(ms) + SqlHelper.whereAllIfColumns(getEntityClass(ms), false) + " order by id";
        }

        public String save(MappedStatement ms) {
            Class<?> entity = getEntityClass(ms);
            for (EntityColumn key : EntityHelper.getPKColumns(entity)) {
                if (key.isIdentity()) {
                    SelectKeyHelper.newSelectKeyMappedStatement(ms, key, entity, true, getIDENTITY(key));
                }
            }
            return SqlHelper.insertIntoTable(entity, tableName(entity))
                    + SqlHelper.insertColumns(entity, false, true, false)
                    + SqlHelper.insertValuesColumns(entity, false, true, false);
        }

        public String saveAll(MappedStatement ms) {
            Class<?> entity = getEntityClass(ms);
            List<String> values = new ArrayList<>();
            EntityHelper.getColumns(entity).forEach(column -> values.add(column.getColumnHolder("each")));
            return SqlHelper.insertIntoTable(entity, tableName(entity))
                    + SqlHelper.insertColumns(entity, false, false, false)
                    + " values <foreach collection='list' item='each' separator=','>(" + String.join(",", values)
                    + ")</foreach>";
        }

        public String change(MappedStatement ms) {
            Class<?> entity = getEntityClass(ms);
            return SqlHelper.updateTable(entity, tableName(entity), "example")
                    + SqlHelper.updateSetColumnsIgnoreVersion(entity, "record", true, false)
                    + SqlHelper.updateByExampleWhereClause();
        }
    }

    /** The mapper. */
    public interface Members extends Base<Member> {}

    /** Makes the other entity known. */
    public interface GiftCards extends Base<GiftCard> {
        @SelectProvider(type = GiftCards.class, method = "sql")
        String table();

        static String sql() {
            return "select '" + EntityHelper.getEntityTable(GiftCard.class).getName() + "'";
        }
    }

    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class}),
        @Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class)
    })
    class FillAndEncrypt implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            if (invocation.getTarget() instanceof ParameterHandler handler) {
                MappedStatement ms =
                        (MappedStatement) SystemMetaObject.forObject(handler).getValue("mappedStatement");
                if (!ms.getSqlCommandType().name().equals("SELECT")) {
                    membersIn(handler.getParameterObject()).forEach(member -> member.phone = "x" + member.phone);
                }
                return invocation.proceed();
            }
            Object[] args = invocation.getArgs();
            MappedStatement ms = (MappedStatement) args[0];
            membersIn(args[1]).forEach(member -> member.tenant = 1);
            if (shortId(ms).equals("change")) {
                see(EntityHelper.getEntityTable(GiftCard.class).getName() + " "
                        + SqlHelper.getAllColumns(GiftCard.class));
            }
            if (ms.getSqlSource() instanceof DynamicSqlSource && !shortId(ms).equals("save")) {
                BoundSql old = ms.getBoundSql(args[1]);
                String sql = old.getSql() + (shortId(ms).equals("change") ? " and tenant = 1" : "");
                BoundSql bound = withSql(ms, old, sql, old.getParameterMappings());
                args[0] = copy(ms, ms.getId(), parameter -> bound).build();
            }
            return invocation.proceed();
        }

        private List<Member> membersIn(Object parameter) {
            Object held = parameter instanceof Map<?, ?> map
                    ? map.containsKey("list") ? map.get("list") : map.containsKey("record") ? map.get("record") : null
                    : parameter;
            Collection<?> all = held instanceof Collection<?> many ? many : Collections.singletonList(held);
            return all.stream()
                    .filter(Member.class::isInstance)
                    .map(Member.class::cast)
                    .toList();
        }
    }

    private static Example named(String... names) {
        Example example = new Example(Member.class);
        example.createCriteria().andIn("name", List.of(names)).andBetween("id", 1L, 99L);
        return example;
    }

    @Override
    public Object run(TestDatabase db) throws Exception {
        createTables(db);
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Members.class);
        configuration.addMapper(GiftCards.class);
        configuration.addInterceptor(new FillAndEncrypt());
        configuration.addInterceptor(new TenantPlugin());
        configuration.addInterceptor(new PageInterceptor());
        Properties settings = new Properties();
        settings.put("style", "uppercase");
        new MapperHelper(settings).processConfiguration(configuration);
        try (SqlSession session =
                new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            see(session.getMapper(GiftCards.class).table());
            Members members = session.getMapper(Members.class);
            members.saveAll(List.of(Member.of(5L, "Ed", "555"), Member.of(6L, "Flo", "666")));
            Member gus = Member.of(null, "Gus", "777");
            members.save(gus);
            see(gus);
            see(members.change(Member.of(null, null, "000"), named("Ann", "Bob")));
            see(members.find(named("Ann", "Bob", "Ed", "Flo")));
            PageHelper.startPage(2, 2);
            List<Member> page = members.find(named("Ann", "Bob", "Cy", "Di"));
            see(new ArrayList<>(page) + " of " + ((com.github.pagehelper.Page<Member>) page).getTotal());
            try (Cursor<Member> cursor = members.like(Member.of(null, null, "x777"))) {
                cursor.forEach(this::see);
            }
        }
        return seen;
    }
}
