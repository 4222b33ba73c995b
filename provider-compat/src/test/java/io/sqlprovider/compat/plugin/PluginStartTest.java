package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.executor.StatementHandler;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.StaticSqlSource;
import io.sqlprovider.compat.reflection.SystemMetaObject;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;

/** A plugin that cannot run as it was written stops the start. */
class PluginStartTest {
    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class}),
        @Signature(type = StatementHandler.class, method = "batch", args = Statement.class)
    })
    static class OnBatch extends On {
        OnBatch() {
            super(Invocation::proceed);
        }
    }

    static class Unmarked extends On {
        Unmarked() {
            super(Invocation::proceed);
        }
    }

    @DatabaseTest(H2)
    void anUnsupportedSignatureIsNamed(TestDatabase db) {
        assertThatThrownBy(() -> Accounts.open(db, new OnBatch()))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll(
                        OnBatch.class.getName(),
                        "intercepts StatementHandler.batch(Statement)",
                        "These can: Executor.update(MappedStatement, Object)");
    }

    @DatabaseTest(H2)
    void aPluginWithoutSignaturesIsNamed(TestDatabase db) {
        assertThatThrownBy(() -> Accounts.open(db, new Unmarked()))
                .hasMessageContaining(Unmarked.class.getName() + " has no @Intercepts");
    }

    @DatabaseTest(H2)
    void afterTheStartItIsRefusedAndCallsGoOn(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db);
        assertThatThrownBy(() -> factory.getConfiguration().addInterceptor(new OnBatch()))
                .isInstanceOf(PluginException.class);
        factory.getConfiguration().addInterceptor(new On.Query(On.masking(secret -> "*")));
        try (SqlSession session = factory.openSession()) {
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[*, *, *]");
        }
    }

    @DatabaseTest(H2)
    void sqlThatAPluginPutIntoTheSharedStatementOutlivesAChangeOfTheConfiguration(TestDatabase db) {
        Set<String> done = new HashSet<>();
        On once = new On.Query(invocation -> {
            MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
            if (done.add(ms.getId())) {
                SystemMetaObject.forObject(ms)
                        .setValue(
                                "sqlSource",
                                new StaticSqlSource(ms.getConfiguration(), "select * from account where id = 2"));
            }
            return invocation.proceed();
        });
        SqlSessionFactory factory = Accounts.open(db, once);
        try (SqlSession session = factory.openSession()) {
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[b]");
            factory.getConfiguration().setDefaultFetchSize(10);
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[b]");
        }
    }

    @DatabaseTest(H2)
    void aChangeToTheSharedStatementCountsWhereNoPluginOfTheExecutorSeesTheCall(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db, new On.Prepare(Invocation::proceed));
        Configuration configuration = factory.getConfiguration();
        SystemMetaObject.forObject(Configurations.getMappedStatement(configuration, "all"))
                .setValue("sqlSource", new StaticSqlSource(configuration, "select * from account where id = 2"));
        try (SqlSession session = factory.openSession()) {
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[b]");
        }
    }
}
