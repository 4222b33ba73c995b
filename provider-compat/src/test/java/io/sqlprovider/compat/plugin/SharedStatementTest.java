package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Results;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.compat.mapping.Jdbc3KeyGenerator;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.ResultMapping;
import io.sqlprovider.compat.mapping.StaticSqlSource;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.compat.reflection.SystemMetaObject;
import io.sqlprovider.compat.type.StringTypeHandler;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A change that code makes by reflection to the statement that all calls share. */
class SharedStatementTest {
    private static MetaObject fieldsOf(Configuration configuration, String id) {
        return SystemMetaObject.forObject(Configurations.getMappedStatement(configuration, id));
    }

    @DatabaseTest(H2)
    void countsWithNoPluginAtAll(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db);
        Configuration configuration = factory.getConfiguration();
        try (SqlSession session = factory.openSession()) {
            Accounts accounts = session.getMapper(Accounts.class);
            assertThat(accounts.all()).hasSize(3);
            fieldsOf(configuration, "all")
                    .setValue("sqlSource", new StaticSqlSource(configuration, "select * from account where id = 2"));
            assertThat(accounts.all()).hasToString("[b]");
        }
        assertThat(Configurations.getInterceptors(configuration)).isEmpty();
    }

    @DatabaseTest(H2)
    void outlivesAChangeOfTheConfiguration(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db, new On.Prepare(Invocation::proceed));
        Configuration configuration = factory.getConfiguration();
        MetaObject add = fieldsOf(configuration, "add");
        MetaObject all = fieldsOf(configuration, "all");
        add.setValue("keyGenerator", Jdbc3KeyGenerator.INSTANCE);
        add.setValue("keyProperties", new String[] {"id"});
        configuration.addMapper(Nodes.class);
        try (SqlSession session = factory.openSession()) {
            Accounts accounts = session.getMapper(Accounts.class);
            Account added = Account.of("d");
            accounts.add(added);
            assertThat(added.id).isEqualTo(4);

            assertThat(accounts.all()).hasSize(4);
            all.setValue("sqlSource", new StaticSqlSource(configuration, "select * from account where id = 2"));
            assertThat(accounts.all()).hasToString("[b]");
        }
    }

    public static class Reversed extends StringTypeHandler {
        @Override
        public String getNullableResult(ResultSet rows, int column) throws SQLException {
            return new StringBuilder(rows.getString(column)).reverse().toString();
        }

        @Override
        public String getNullableResult(ResultSet rows, String column) throws SQLException {
            return getNullableResult(rows, rows.findColumn(column));
        }
    }

    interface Mapped {
        @Select("select 'abc' word")
        @Results(id = "words", value = @Result(property = "secret", column = "word"))
        Account word();
    }

    @DatabaseTest(H2)
    void countsForTheTypeHandlerOfAResultMapping(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db);
        Configuration configuration = factory.getConfiguration();
        configuration.addMapper(Mapped.class);
        SystemMetaObject.forObject(Configurations.getResultMap(configuration, Mapped.class.getName() + ".words"))
                .setValue("resultMappings[0].typeHandler", new Reversed());
        try (SqlSession session = factory.openSession()) {
            assertThat(session.getMapper(Mapped.class).word().secret).isEqualTo("cba");
        }
    }

    @DatabaseTest(H2)
    void aResultMapThatAPluginBuildsReadsWithTheHandlerOfThatCall(TestDatabase db) {
        AtomicInteger calls = new AtomicInteger();
        On numbering = new On.Query(invocation -> {
            MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
            Configuration configuration = ms.getConfiguration();
            int call = calls.incrementAndGet();
            StringTypeHandler handler = new StringTypeHandler() {
                @Override
                public String getNullableResult(ResultSet rows, String column) throws SQLException {
                    return rows.getString(column) + call;
                }
            };
            ResultMapping secret = new ResultMapping.Builder(configuration, "secret", "secret", handler).build();
            invocation.getArgs()[0] = new MappedStatement.Builder(
                            configuration, ms.getId(), ms.getSqlSource(), ms.getSqlCommandType())
                    .resultMaps(List.of(
                            new ResultMap.Builder(configuration, ms.getId(), Account.class, List.of(secret)).build()))
                    .build();
            return invocation.proceed();
        });

        try (SqlSession session = Accounts.open(db, numbering).openSession()) {
            for (int call = 1; call <= 1500; call++) {
                assertThat(session.getMapper(Accounts.class).all().get(0).secret)
                        .isEqualTo("a" + call);
            }
        }
    }

    public static class Node {
        public Long id;
        public String secret;
        public Node next;
    }

    interface Nodes {
        @Select("select id, 3 - id other from account where id = #{id}")
        @Results(@Result(property = "next", column = "other", one = @One(select = "node")))
        Node node(long id);
    }

    @DatabaseTest(H2)
    void leavesNestedSelectsAbleToCloseACircle(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db, new On.Prepare(Invocation::proceed));
        factory.getConfiguration().addMapper(Nodes.class);
        fieldsOf(factory.getConfiguration(), "node").setValue("timeout", 30);
        try (SqlSession session = factory.openSession()) {
            Node first = session.getMapper(Nodes.class).node(1);
            assertThat(first.next.id).isEqualTo(2);
            assertThat(first.next.next).isSameAs(first);
        }
    }

    interface SecretNodes {
        @Select("select id, secret, 3 - id other from account where id = #{id}")
        @Results(
                id = "nodes",
                value = {
                    @Result(property = "secret", column = "secret"),
                    @Result(property = "next", column = "other", one = @One(select = "node"))
                })
        Node node(long id);
    }

    @DatabaseTest(H2)
    void aCircleClosesAlthoughEachSelectGetsANewHandler(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db);
        Configuration configuration = factory.getConfiguration();
        configuration.addMapper(SecretNodes.class);
        configuration.addInterceptor(new On.Prepare(invocation -> {
            SystemMetaObject.forObject(
                            Configurations.getResultMap(configuration, SecretNodes.class.getName() + ".nodes"))
                    .setValue("resultMappings[0].typeHandler", new Reversed());
            return invocation.proceed();
        }));

        try (SqlSession session = factory.openSession()) {
            Node first = session.getMapper(SecretNodes.class).node(1);

            assertThat(first.next.secret).isEqualTo("b");
            assertThat(first.next.next.next).isSameAs(first.next);
        }
    }
}
