package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.FetchType;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.StaticSqlSource;
import io.sqlprovider.compat.reflection.SystemMetaObject;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.pagehelper.PageInfo;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** No kind of call passes a plugin by. */
class PluginCoverageTest {
    private static String withoutB(String sql) {
        return sql.replaceAll("(?i)from account", "from (select * from account where secret <> 'b') account");
    }

    private static List<Object> readInEveryWay(Accounts accounts) {
        List<Account> handled = new ArrayList<>();
        accounts.each(context -> handled.add(context.getResultObject()));
        List<Object> seen = new ArrayList<>(List.of(
                accounts.all(),
                accounts.selectAll(),
                handled,
                accounts.selectByIdList(LongStream.rangeClosed(1, 1500).boxed().toList())));
        try (Stream<Account> stream = accounts.stream()) {
            seen.add(stream.toList());
        }
        seen.add(accounts.page(PageRequest.of(0, 3)).content());
        PageHelper.startPage(1, 3);
        seen.add(new ArrayList<>(accounts.all()));
        PageHelper.startPage(1, 3);
        try (Stream<Account> stream = accounts.stream()) {
            seen.add(stream.toList());
        }
        return seen;
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aFilterAppliesToEverySelectAndToCounts(TestDatabase db) {
        for (On filter : List.of(
                new On.Query(On.rewriting(PluginCoverageTest::withoutB)),
                new On.QueryWithSql(On.rewriting(PluginCoverageTest::withoutB)),
                new On.Prepare(On.rewriting(PluginCoverageTest::withoutB)))) {
            try (SqlSession session = Accounts.open(db, filter).openSession()) {
                Accounts accounts = session.getMapper(Accounts.class);
                assertThat(readInEveryWay(accounts)).map(String::valueOf).containsOnly("[a, c]");
                assertThat(accounts.selectCount(null)).isEqualTo(2);
                assertThat(accounts.selectByPrimaryKey(2L)).isNull();
                assertThat(accounts.page(PageRequest.of(0, 1)).total()).isEqualTo(2);
            }
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aMaskAppliesOnceToEveryResult(TestDatabase db) {
        On.Work mask = On.masking(secret -> secret + "*");
        for (On plugin : List.of(
                new On.Query(mask),
                new On.QueryWithSql(mask),
                new On.StatementQuery(mask),
                new On.HandleResultSets(mask))) {
            try (SqlSession session = Accounts.open(db, plugin).openSession()) {
                assertThat(readInEveryWay(session.getMapper(Accounts.class)))
                        .map(String::valueOf)
                        .containsOnly("[a*, b*, c*]");
            }
        }
    }

    @DatabaseTest(H2)
    void aSelectReachesAPluginInTheFormThatItNames(TestDatabase db) {
        On.Work proceed = Invocation::proceed;
        try (SqlSession session = Accounts.open(
                        db,
                        new On.Query(On.rewriting(PluginCoverageTest::withoutB)),
                        new On.QueryWithSql(On.rewriting(sql -> sql + " desc")),
                        new On.Query(proceed))
                .openSession()) {
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[c, a]");
        }
    }

    @DatabaseTest(H2)
    void prepareSeesTheSqlAfterPagingThroughAnotherPluginsProxy(TestDatabase db) {
        List<String> seen = new ArrayList<>();
        On outer = new On.Prepare(invocation -> {
            seen.add((String)
                    SystemMetaObject.forObject(invocation.getTarget()).getValue("h.target.delegate.boundSql.sql"));
            return invocation.proceed();
        });
        try (SqlSession session =
                Accounts.open(db, new On.Prepare(Invocation::proceed), outer).openSession()) {
            db.clearCalls();
            session.getMapper(Accounts.class).page(PageRequest.of(1, 1));
        }
        assertThat(seen)
                .hasSize(2)
                .isEqualTo(db.calls().stream()
                        .map(io.sqlprovider.testkit.Call::sql)
                        .toList());
        assertThat(seen.get(0)).containsIgnoringCase("offset");
    }

    @DatabaseTest(H2)
    void aPluginCanAskForAPage(TestDatabase db) {
        On pager = new On.Query(invocation -> {
            PageHelper.startPage(2, 1);
            return invocation.proceed();
        });
        try (SqlSession session = Accounts.open(db, pager).openSession()) {
            Accounts accounts = session.getMapper(Accounts.class);
            assertThat(new PageInfo<>(accounts.all()).getTotal()).isEqualTo(3);
            assertThat(accounts.stream()).map(String::valueOf).containsExactly("b");
        }
        assertThat(PageHelper.<Account>getLocalPage()).isNull();
    }

    @DatabaseTest(H2)
    void interceptorsRunInsidePluginsAndSeeAPluginsOwnStatements(TestDatabase db) {
        io.sqlprovider.plugin.Interceptor filter = call ->
                call.withRewrite(sql -> sql.withSql(withoutB(sql.getSql()))).proceed();
        List<Object> counted = new ArrayList<>();
        On counter = new On.Query(invocation -> {
            MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
            Configuration configuration = ms.getConfiguration();
            MappedStatement count = new MappedStatement.Builder(
                            configuration,
                            "count",
                            new StaticSqlSource(configuration, "select count(*) from account"),
                            SqlCommandType.SELECT)
                    .resultMaps(
                            List.of(new ResultMap.Builder(configuration, "count", Integer.class, List.of()).build()))
                    .build();
            ((Executor) invocation.getTarget())
                    .query(count, null, RowBounds.DEFAULT, context -> counted.add(context.getResultObject()));
            return invocation.proceed();
        });
        try (SqlSession session = Accounts.open(db, filter, counter).openSession()) {
            assertThat(session.getMapper(Accounts.class)
                            .page(PageRequest.of(1, 1))
                            .content())
                    .hasToString("[c]");
        }
        assertThat(counted).containsExactly(2);
    }

    @DatabaseTest(H2)
    void aPluginsLookUpIsNotPagedWithTheCall(TestDatabase db) {
        List<Object> found = new ArrayList<>();
        On lookUp = new On.Query(invocation -> {
            Configuration configuration = ((MappedStatement) invocation.getArgs()[0]).getConfiguration();
            found.addAll(((Executor) invocation.getTarget())
                    .query(
                            Configurations.getMappedStatement(configuration, "selectByIdList"),
                            List.of(1L, 2L, 3L),
                            RowBounds.DEFAULT,
                            null));
            return invocation.proceed();
        });
        try (SqlSession session = Accounts.open(db, lookUp).openSession()) {
            assertThat(session.getMapper(Accounts.class)
                            .page(PageRequest.of(1, 1))
                            .content())
                    .hasToString("[b]");
        }
        assertThat(found).hasSize(3);
    }

    @DatabaseTest(H2)
    void aLazySelectIsShownOnceItsSessionHasClosed(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db, new On.Query(On.masking(secret -> "*")));
        factory.getConfiguration().addMapper(Owners.class);
        Owner loadedLate;
        try (SqlSession session = factory.openSession()) {
            assertThat(session.getMapper(Owners.class).first().getAccount()).hasToString("a");
            loadedLate = session.getMapper(Owners.class).first();
        }
        assertThat(loadedLate.getAccount()).hasToString("*");
    }

    /** Holds an account that loads lazily. */
    public static class Owner {
        private Account account;

        public Account getAccount() {
            return account;
        }
    }

    interface Owners {
        @Select("select 1 as id")
        @Result(
                property = "account",
                column = "id",
                one =
                        @One(
                                select = "io.sqlprovider.compat.plugin.Accounts.selectByPrimaryKey",
                                fetchType = FetchType.LAZY))
        Owner first();
    }

    @DatabaseTest(H2)
    void aValueThatAnInterceptorReplacedIsNotReadAgain(TestDatabase db) {
        io.sqlprovider.plugin.Interceptor replace = call -> call.withRewrite(sql -> sql.withParameterMappings(
                        List.of(sql.getParameterMappings().get(0).withValue("new"))))
                .proceed();
        try (SqlSession session = Accounts.open(db, replace, new On.SetParameters(Invocation::proceed))
                .openSession(true)) {
            session.getMapper(Accounts.class).add(Account.of("old"));
        }
        assertThat(db.column(String.class, "select secret from account where id > 3"))
                .containsExactly("new");
    }

    @DatabaseTest(H2)
    void eachCallOfABatchIsShownAndThoseWithTheSameSqlStillShareOne(TestDatabase db) {
        List<String> seen = new ArrayList<>();
        On.Work note = invocation -> {
            seen.add(invocation.getMethod().getName());
            return invocation.proceed();
        };
        On twoKinds = new On.Prepare(On.rewriting(sql -> seen.size() > 8 ? sql.replace("?", "upper(?)") : sql));
        try (SqlSession session = Accounts.open(
                        db,
                        twoKinds,
                        new On.Update(note),
                        new On.Prepare(note),
                        new On.SetParameters(note),
                        new On.StatementUpdate(note))
                .openSession(ExecutorType.BATCH)) {
            Stream.of("d", "e", "f", "g").map(Account::of).forEach(session.getMapper(Accounts.class)::add);
            assertThat(session.flushStatements())
                    .map(batch -> batch.getUpdateCounts().length)
                    .containsExactly(2, 2);
            session.commit();
        }
        assertThat(seen).hasSize(16).startsWith("update", "prepare", "setParameters", "update");
        assertThat(db.column(String.class, "select secret from account where id > 3 order by id"))
                .containsExactly("d", "e", "F", "G");
    }

    @DatabaseTest(H2)
    void aReusedStatementIsPreparedForEachCaller(TestDatabase db) {
        AtomicReference<String> hidden = new AtomicReference<>("a");
        On filter = new On.Prepare(
                On.rewriting(sql -> sql.replace("order", "where secret <> '" + hidden.get() + "' order")));
        try (SqlSession session = Accounts.open(db, filter).openSession(ExecutorType.REUSE)) {
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[b, c]");
            hidden.set("c");
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[a, b]");
        }
    }

    @DatabaseTest(H2)
    void aProcedureGetsItsOutParameterThroughPlugins(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(
                db,
                new On.Update(On.rewriting(sql -> sql.replace("abs", "sign"))),
                new On.SetParameters(Invocation::proceed));
        factory.getConfiguration().addMapper(Procedures.class);
        Map<String, Object> arguments = new HashMap<>(Map.of("in", -5));
        try (SqlSession session = factory.openSession()) {
            session.getMapper(Procedures.class).call(arguments);
        }
        assertThat(arguments).containsEntry("out", -1);
    }

    interface Procedures {
        @Update("{#{out, mode=OUT, jdbcType=INTEGER} = call abs(cast(#{in} as int))}")
        @Options(statementType = StatementType.CALLABLE)
        void call(Map<String, Object> arguments);
    }
}
