package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static io.sqlprovider.testkit.Engine.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.executor.ParameterHandler;
import io.sqlprovider.compat.executor.StatementHandler;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.compat.mapping.StaticSqlSource;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.crud.Example;
import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.template.Template;
import io.sqlprovider.template.TemplateStatement;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Plugins on the CRUD writes, some of which take several statements. */
class PluginCrudTest {
    /** More than one statement holds, with a last one of another length. */
    private static final int MANY = 1003;

    private static On.Work encrypting(Function<Invocation, Object> parameter) {
        return invocation -> {
            Account.in(parameter.apply(invocation)).forEach(account -> account.secret = "x" + account.secret);
            return invocation.proceed();
        };
    }

    private static On encryptingAtBinding() {
        return new On.SetParameters(
                encrypting(invocation -> ((ParameterHandler) invocation.getTarget()).getParameterObject()));
    }

    private static List<Account> many() {
        return IntStream.range(0, MANY).mapToObj(i -> Account.of("s" + i)).toList();
    }

    private static List<String> secrets(TestDatabase db, String table) {
        return db.column(String.class, "select secret from " + table + " order by id");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, SQLITE})
    void eachEntityIsEncryptedOnceAsItIsBound(TestDatabase db) {
        List<Account> added = many();
        try (SqlSession session = Accounts.open(db, encryptingAtBinding()).openSession()) {
            Accounts accounts = session.getMapper(Accounts.class);
            accounts.insert(Account.of("d"));
            accounts.insertSelective(Account.of("e"));
            accounts.updateByPrimaryKeySelective(accounts.selectByPrimaryKey(1L));
            accounts.updateList(accounts.selectByIdList(List.of(2L, 3L)));
            Example example = new Example(Account.class);
            example.createCriteria().andEqualTo("id", 5L);
            accounts.updateByExampleSelective(Account.of("f"), example);
            accounts.insertList(added);
            session.commit();
        }
        assertThat(secrets(db, "account"))
                .startsWith("xa", "xb", "xc", "xd", "xf")
                .endsWith(IntStream.range(0, MANY).mapToObj(i -> "xs" + i).toArray(String[]::new));
        assertThat(db.column(Long.class, "select id from account where secret like 'xs%' order by id"))
                .isEqualTo(added.stream().map(account -> account.id).toList());
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aPluginThatReplacesTheSqlGetsEveryStatementAndOneThatEncryptsRunsOnce(TestDatabase db) {
        UnaryOperator<String> toShard = sql -> sql.replaceFirst("(?i)account", "shard");
        for (On shard : List.of(new On.Update(On.rewriting(toShard)), new On.Prepare(On.rewriting(toShard)))) {
            db.dropTable("shard");
            db.execute("create table shard (id {identity}, secret varchar(20), author varchar(20), version int)");
            List<Account> added = many();
            Account single = Account.of("z");
            try (SqlSession session = Accounts.open(db, shard, new On.Update(encrypting(invocation -> invocation
                            .getArgs()[1])))
                    .openSession()) {
                Accounts accounts = session.getMapper(Accounts.class);
                accounts.insertList(added);
                accounts.insert(single);
                accounts.updateList(added.subList(0, 2));
                accounts.updateByPrimaryKey(single);
                assertThat(accounts.deleteByIdList(added.subList(2, MANY).stream()
                                .map(account -> account.id)
                                .toList()))
                        .isEqualTo(MANY - 2);
                session.commit();
            }
            assertThat(secrets(db, "shard")).containsExactly("xxs0", "xxs1", "xxz");
            assertThat(db.column(Integer.class, "select version from shard")).containsOnly(single.version);
            assertThat(secrets(db, "account")).containsExactly("a", "b", "c");
        }
    }

    @DatabaseTest(H2)
    void aStatementThatAPluginMakesUpIsNotTakenForTheCall(TestDatabase db) {
        db.execute("create table journal (line varchar(20))");
        On journal = new On.Update(invocation -> {
            MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
            Configuration configuration = ms.getConfiguration();
            StaticSqlSource sql = new StaticSqlSource(
                    configuration,
                    "insert into journal values (?)",
                    List.of(new ParameterMapping.Builder(configuration, "secret", String.class).build()));
            ((Executor) invocation.getTarget())
                    .update(
                            new MappedStatement.Builder(
                                            configuration, ms.getId() + "_journal", sql, SqlCommandType.INSERT)
                                    .build(),
                            invocation.getArgs()[1]);
            return invocation.proceed();
        });
        try (SqlSession session = Accounts.open(db, journal).openSession(true)) {
            assertThat(session.getMapper(Accounts.class).insertAndGet(Account.of("d")).id)
                    .isEqualTo(4);
        }
        assertThat(secrets(db, "account")).containsExactly("a", "b", "c", "d");
        assertThat(db.column(String.class, "select line from journal")).containsExactly("d");
    }

    interface Imports extends CrudMapper<Account> {
        @Template(type = Imports.Templates.class, command = SqlCommandType.INSERT)
        int insertEach(List<Account> accounts);

        /** A procedure whose statement is a script, and is rendered from each entity in turn. */
        class Templates {
            public static void insertEach(TemplateStatement statement) {
                statement.sql("insert into account (secret) values (#{secret})");
                statement.procedure(call -> call.sendAll(Account.in(call.parameter())).length);
            }
        }
    }

    @DatabaseTest(H2)
    void theValuesOfAProceduresScriptComeFromItsSteps(TestDatabase db) {
        SqlSessionFactory factory = Accounts.open(db, new On.SetParameters(Invocation::proceed));
        factory.getConfiguration().addMapper(Imports.class);
        try (SqlSession session = factory.openSession(true)) {
            session.getMapper(Imports.class).insertEach(List.of(Account.of("d"), Account.of("e")));
        }
        assertThat(secrets(db, "account")).endsWith("d", "e");
    }

    @DatabaseTest(H2)
    void sqlThatAPluginRenderedIsBoundFromTheParameterObjectThatItPassesOn(TestDatabase db) {
        On other = new On.QueryWithSql(invocation -> {
            invocation.getArgs()[1] = Account.of("b");
            return invocation.proceed();
        });
        try (SqlSession session =
                Accounts.open(db, other, new On.Prepare(Invocation::proceed)).openSession()) {
            assertThat(session.getMapper(Accounts.class).select(Account.of("a")))
                    .hasToString("[b]");
        }
    }

    @DatabaseTest(H2)
    void prepareMayMakeOtherSqlForEachRowOfOneCall(TestDatabase db) {
        On byRow = new On.Prepare(invocation -> {
            List<Account> rows = Account.in(
                    ((StatementHandler) invocation.getTarget()).getBoundSql().getParameterObject());
            boolean shouts = rows.size() == 1 && rows.get(0).id > 1;
            return On.rewriting(sql -> shouts ? sql.replaceFirst("\\?", "upper(?)") : sql)
                    .run(invocation);
        });
        try (SqlSession session = Accounts.open(db, byRow).openSession(true)) {
            Accounts accounts = session.getMapper(Accounts.class);
            assertThat(accounts.updateList(accounts.all())).isEqualTo(3);
        }
        assertThat(secrets(db, "account")).containsExactly("a", "B", "C");
    }

    @DatabaseTest(H2)
    void aPropertyThatIsFilledAtTheExecutorIsWrittenByASelectiveInsert(TestDatabase db) {
        try (SqlSession session = Accounts.open(db, new AuthorPlugin()).openSession(true)) {
            session.getMapper(Accounts.class).insertSelective(Account.of("d"));
        }
        assertThat(db.column(String.class, "select author from account where id > 3"))
                .containsExactly("robot");
    }

    @DatabaseTest(H2)
    void aSelectiveInsertKeepsItsColumnsWhenAPropertyIsFilledTooLate(TestDatabase db) {
        On late = new On.SetParameters(invocation -> {
            Account account = (Account) ((ParameterHandler) invocation.getTarget()).getParameterObject();
            account.author = "late";
            account.secret = "changed";
            return invocation.proceed();
        });
        try (SqlSession session = Accounts.open(db, late).openSession(true)) {
            session.getMapper(Accounts.class).insertSelective(Account.of("d"));
        }
        assertThat(db.rows("select secret, author from account where id > 3"))
                .containsExactly(Arrays.asList("changed", null));
    }

    @DatabaseTest(H2)
    void theCountThatAPluginReturnsDecidesAVersionConflict(TestDatabase db) {
        try (SqlSession session =
                Accounts.open(db, new On.StatementUpdate(invocation -> 0)).openSession()) {
            Accounts accounts = session.getMapper(Accounts.class);
            assertThatThrownBy(() -> accounts.updateByPrimaryKey(accounts.all().get(0)))
                    .isInstanceOf(VersionConflictException.class);
            assertThatThrownBy(() -> accounts.updateList(accounts.all())).isInstanceOf(VersionConflictException.class);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anUpsertOfSeveralStepsEncryptsItsEntityOnce(TestDatabase db) {
        On.Work atExecutor = encrypting(invocation -> invocation.getArgs()[1]);
        On.Work atPrepare = encrypting(invocation ->
                ((StatementHandler) invocation.getTarget()).getBoundSql().getParameterObject());
        On.Work givingBack = invocation -> {
            Object parameter = ((ParameterHandler) invocation.getTarget()).getParameterObject();
            try {
                return encrypting(any -> parameter).run(invocation);
            } finally {
                Account.in(parameter).forEach(account -> account.secret = account.secret.substring(1));
            }
        };
        for (On[] plugins : List.of(
                new On[] {encryptingAtBinding()},
                new On[] {new On.Prepare(atPrepare)},
                new On[] {new On.SetParameters(givingBack)},
                new On[] {new On.Update(atExecutor), new On.Query(atExecutor)},
                new On[] {new On.Update(encryptingAndRewriting())})) {
            try (SqlSession session = Accounts.open(db, plugins).openSession(true)) {
                Account versioned = Account.of("d");
                versioned.id = 10L;
                versioned.version = 1;
                Account unversioned = Account.of("e");
                unversioned.id = 11L;
                session.getMapper(Accounts.class).upsert(versioned);
                session.getMapper(Accounts.class).upsert(unversioned);
            }
            assertThat(secrets(db, "account")).containsExactly("a", "b", "c", "xd", "xe");
        }
    }

    private static On.Work encryptingAndRewriting() {
        return invocation -> {
            Account.in(invocation.getArgs()[1]).forEach(account -> account.secret = "x" + account.secret);
            return On.rewriting(sql -> "/* traced */ " + sql).run(invocation);
        };
    }

    @DatabaseTest(H2)
    void onePluginThatBothEncryptsAndReplacesTheSqlEncryptsEachEntityOnce(TestDatabase db) {
        try (SqlSession session =
                Accounts.open(db, new On.Update(encryptingAndRewriting())).openSession(true)) {
            Accounts accounts = session.getMapper(Accounts.class);
            accounts.updateList(accounts.all());
            accounts.insertList(many());
        }
        assertThat(secrets(db, "account"))
                .startsWith("xa", "xb", "xc")
                .endsWith(IntStream.range(0, MANY).mapToObj(i -> "xs" + i).toArray(String[]::new));
    }

    @DatabaseTest(H2)
    void aSelectByMoreKeysThanOneStatementHoldsGivesEachRowOnce(TestDatabase db) {
        List<Long> keys = LongStream.rangeClosed(1, 2_500)
                .map(i -> i == 2_400 ? 3 : i == 3 ? 0 : i)
                .boxed()
                .toList();
        On.Work filter = On.rewriting(sql -> "select * from (" + sql + ") t where secret <> 'b'");
        for (On plugin : List.of(new On.Query(filter), new On.QueryWithSql(filter), new On.Prepare(filter))) {
            try (SqlSession session = Accounts.open(db, plugin).openSession()) {
                assertThat(session.getMapper(Accounts.class).selectByIdList(keys))
                        .hasToString("[a, c]");
            }
        }
    }

    record Entry(@Id long id, String secret) {}

    interface Entries extends CrudMapper<Entry> {}

    @DatabaseTest(H2)
    void aPluginMayReplaceTheSqlForRecords(TestDatabase db) {
        db.execute("create table entry (id bigint primary key, secret varchar(20))");
        SqlSessionFactory factory = Accounts.open(db, new On.Update(On.rewriting(sql -> "/* traced */ " + sql)));
        factory.getConfiguration().addMapper(Entries.class);

        try (SqlSession session = factory.openSession(true)) {
            session.getMapper(Entries.class)
                    .insertList(LongStream.rangeClosed(1, MANY)
                            .mapToObj(id -> new Entry(id, "s"))
                            .toList());
        }

        assertThat(secrets(db, "entry")).hasSize(MANY);
    }
}
