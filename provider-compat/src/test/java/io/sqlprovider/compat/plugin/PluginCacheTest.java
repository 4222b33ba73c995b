package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Results;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.compat.executor.CacheKey;
import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** No cache hands one user what a plugin made for another. */
class PluginCacheTest {
    private String user = "first";

    @CacheNamespace
    interface Copied {
        @Select("select * from account order by id")
        List<Account> all();
    }

    @CacheNamespace(readWrite = false)
    interface Shared {
        @Select("select * from account order by id")
        List<Account> all();
    }

    private static SqlSessionFactory open(TestDatabase db, On plugin) {
        SqlSessionFactory factory = Accounts.open(db, plugin);
        factory.getConfiguration().addMapper(Copied.class);
        factory.getConfiguration().addMapper(Shared.class);
        db.clearCalls();
        return factory;
    }

    /** Two users read through each cache: twice in one session, and then in another. */
    private List<String> readAsTwoUsers(SqlSessionFactory factory, Class<?> mapper) {
        List<String> seen = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            try (SqlSession session = factory.openSession()) {
                for (String each : List.of("a", "b")) {
                    user = each;
                    seen.add(session.selectList(mapper.getName() + ".all").toString());
                }
                session.commit();
            }
        }
        return seen;
    }

    @DatabaseTest(H2)
    void eachUserGetsTheirOwnRows(TestDatabase db) {
        On.Work filter = On.rewriting(sql -> sql.replace("order", "where secret = '" + user + "' order"));
        for (On plugin : List.of(new On.Query(filter), new On.QueryWithSql(filter), new On.Prepare(filter))) {
            for (Class<?> mapper : List.of(Accounts.class, Copied.class, Shared.class)) {
                assertThat(readAsTwoUsers(open(db, plugin), mapper)).containsExactly("[a]", "[b]", "[a]", "[b]");
            }
        }
    }

    @DatabaseTest(H2)
    void maskingInPlaceSpoilsNoCachedResult(TestDatabase db) {
        On.Work mask = On.masking(secret -> secret.equals(user) ? secret : "*");
        for (On plugin : List.of(
                new On.Query(mask),
                new On.QueryWithSql(mask),
                new On.StatementQuery(mask),
                new On.HandleResultSets(mask))) {
            for (Class<?> mapper : List.of(Accounts.class, Copied.class, Shared.class)) {
                assertThat(readAsTwoUsers(open(db, plugin), mapper))
                        .containsExactly("[a, *, *]", "[*, b, *]", "[a, *, *]", "[*, b, *]");
            }
        }
    }

    @DatabaseTest(H2)
    void aCacheOfCopiesStillAnswersBehindAPluginOfTheExecutor(TestDatabase db) {
        readAsTwoUsers(open(db, new On.QueryWithSql(On.rewriting(sql -> sql + " /* " + user + " */"))), Copied.class);
        assertThat(db.calls()).hasSize(2);
    }

    @DatabaseTest(H2)
    void aSelectWhoseKeyAPluginAddedToIsNotCached(TestDatabase db) {
        On keyed = new On.QueryWithSql(invocation -> {
            ((CacheKey) invocation.getArgs()[4]).update(user);
            return invocation.proceed();
        });
        readAsTwoUsers(open(db, keyed), Copied.class);
        assertThat(db.calls()).hasSize(4);
    }

    @DatabaseTest(H2)
    void aSelectIsNotCachedOnceAPluginHasUsedTheConnection(TestDatabase db) {
        On tellsTheDatabase = new On.Query(invocation -> {
            Executor executor = (Executor) invocation.getTarget();
            try (Statement statement = executor.getTransaction().getConnection().createStatement()) {
                statement.execute("set @who = '" + user + "'");
            }
            return On.rewriting(sql -> sql.replace("order", "where secret = @who order"))
                    .run(invocation);
        });
        assertThat(readAsTwoUsers(open(db, tellsTheDatabase), Copied.class))
                .containsExactly("[a]", "[b]", "[a]", "[b]");
    }

    @DatabaseTest(H2)
    void aPluginOfWritesLeavesTheCachesOn(TestDatabase db) {
        readAsTwoUsers(open(db, new On.Update(Invocation::proceed)), Shared.class);
        assertThat(db.calls()).hasSize(1);
    }

    @CacheNamespace
    interface Nested {
        @Select("select id from account where id = 1")
        @Results(@Result(property = "secret", column = "id", one = @One(select = "who")))
        List<Account> all();

        @Select("select cast(@who as varchar)")
        String who(long id);
    }

    @DatabaseTest(H2)
    void aNestedSelectIsNotCachedBehindAPluginThatCannotSeeIt(TestDatabase db) {
        SqlSessionFactory factory = open(db, new On.Query(invocation -> {
            Executor executor = (Executor) invocation.getTarget();
            try (Statement statement = executor.getTransaction().getConnection().createStatement()) {
                statement.execute("set @who = '" + user + "'");
            }
            return invocation.proceed();
        }));
        factory.getConfiguration().addMapper(Nested.class);
        List<String> seen = new ArrayList<>();
        for (String each : List.of("a", "b")) {
            user = each;
            try (SqlSession session = factory.openSession(true)) {
                seen.add(session.getMapper(Nested.class).all().toString());
            }
        }
        assertThat(seen).containsExactly("[a]", "[b]");
    }
}
