package io.sqlprovider.benchmark.workload;

import static io.sqlprovider.benchmark.contender.Contender.JDBC;
import static io.sqlprovider.benchmark.contender.Contender.JDBC_CLIENT;
import static io.sqlprovider.benchmark.contender.Contender.JDBI;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS_HIT;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS_PLUGIN;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS_PLUS;
import static io.sqlprovider.benchmark.contender.Contender.NEWER_MYBATIS;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER_HIT;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER_INTERCEPTOR;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER_PLUGIN;
import static io.sqlprovider.benchmark.contender.Contender.REDIS_HIT;
import static io.sqlprovider.benchmark.contender.Contender.TK;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.contender.Crud;
import io.sqlprovider.benchmark.contender.Plus;
import io.sqlprovider.benchmark.contender.Statements;
import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.AccountExample;
import io.sqlprovider.benchmark.data.AccountExample.Criteria;
import io.sqlprovider.benchmark.data.AccountExample.Criterion;
import io.sqlprovider.benchmark.data.Database;
import io.sqlprovider.benchmark.data.Filter;
import io.sqlprovider.benchmark.data.Signup;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.transaction.support.TransactionTemplate;

/** What is timed. */
public enum Workload {
    BY_KEY("One row by key, through a provider"),
    BEANS("1,000 rows into beans"),
    RECORDS("1,000 rows into records"),
    DYNAMIC("Five ifs and a 20-item foreach"),
    JOIN("Join of 100 parents with 10 children each"),
    BUILDER("Provider with `new SQL()` and three conditions"),
    EXAMPLE("MyBatis Generator's example clause"),
    NESTED("20 parents, each with a nested select"),
    BATCH("100 inserts in a BATCH session"),

    POSTGRESQL_BY_KEY(BY_KEY.title),
    POSTGRESQL_BEANS(BEANS.title),
    POSTGRESQL_DYNAMIC(DYNAMIC.title),
    POSTGRESQL_JOIN(JOIN.title),
    POSTGRESQL_BUILDER(BUILDER.title),
    POSTGRESQL_EXAMPLE(EXAMPLE.title),
    POSTGRESQL_NESTED(NESTED.title),
    POSTGRESQL_BATCH(BATCH.title),
    POSTGRESQL_INSERT_LIST("insertList of 10,000 rows"),

    NO_AUTO_COMMIT("One row by key, auto-commit off"),
    ARGUMENTS("One row, annotation with three @Param"),
    UPDATE("Update by key, three @Param"),
    INSERT("Insert with a generated key, in XML"),
    MAPS("1,000 rows into maps"),
    GLUED("Provider whose every text is new"),
    HALF_GLUED("The same, with a bound value too"),
    INSERT_SELECTIVE("insertSelective"),
    SELECT_BY_EXAMPLE("selectByExample, five rows"),
    SPRING("Spring bean, one row by key"),
    SPRING_TRANSACTION("The same, in a transaction"),

    TWO_THREADS("One row by key, two threads"),

    CACHED("On H2"),
    POSTGRESQL_CACHED("On PostgreSQL"),
    INTERCEPTED(BY_KEY.title),

    PLUS_BY_ID("selectById"),
    PLUS_LIST("selectList with a five-condition lambda wrapper"),
    PLUS_PAGE("selectPage, 10 of 50 rows"),
    PLUS_INSERT("insert"),
    PLUS_BATCH("saveBatch of 100 rows"),

    MORE_ROWS("1,000 to 10,000 rows"),
    MORE_ITEMS("20 to 200 foreach items"),
    MORE_CHILDREN("10 to 100 children for each parent");

    private final String title;

    Workload(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean writes() {
        return switch (this) {
            case UPDATE,
                    INSERT,
                    INSERT_SELECTIVE,
                    BATCH,
                    POSTGRESQL_BATCH,
                    POSTGRESQL_INSERT_LIST,
                    PLUS_INSERT,
                    PLUS_BATCH -> true;
            default -> false;
        };
    }

    public boolean grows() {
        return this == MORE_ROWS || this == MORE_ITEMS || this == MORE_CHILDREN;
    }

    public List<Contender> contenders() {
        return switch (this) {
            case BY_KEY, BEANS, RECORDS, POSTGRESQL_BY_KEY, POSTGRESQL_BEANS ->
                List.of(JDBC, PROVIDER, MYBATIS, NEWER_MYBATIS, JDBC_CLIENT, JDBI);
            case NO_AUTO_COMMIT, ARGUMENTS, UPDATE, INSERT, MAPS, GLUED, HALF_GLUED -> List.of(JDBC, PROVIDER, MYBATIS);
            case CACHED -> List.of(JDBC, PROVIDER, PROVIDER_HIT, MYBATIS_HIT);
            case POSTGRESQL_CACHED -> List.of(JDBC, PROVIDER, PROVIDER_HIT, REDIS_HIT, MYBATIS_HIT);
            case INTERCEPTED -> List.of(JDBC, PROVIDER, PROVIDER_INTERCEPTOR, PROVIDER_PLUGIN, MYBATIS, MYBATIS_PLUGIN);
            case PLUS_BY_ID, PLUS_LIST, PLUS_PAGE, PLUS_INSERT, PLUS_BATCH -> List.of(JDBC, PROVIDER, MYBATIS_PLUS);
            case INSERT_SELECTIVE, SELECT_BY_EXAMPLE -> List.of(JDBC, PROVIDER, TK);
            case SPRING, SPRING_TRANSACTION -> List.of(JDBC, PROVIDER, JDBC_CLIENT);
            case POSTGRESQL_INSERT_LIST, TWO_THREADS, MORE_ROWS, MORE_ITEMS, MORE_CHILDREN -> List.of(JDBC, PROVIDER);
            default -> List.of(JDBC, PROVIDER, MYBATIS, NEWER_MYBATIS);
        };
    }

    /** The turns of one round, in their order. */
    public List<Turn> turns() {
        return (grows() ? Stream.of(1, 10) : Stream.of(1))
                .flatMap(scale -> contenders().stream().map(contender -> new Turn(contender, scale)))
                .toList();
    }

    public Operation operation(Stage stage, Turn turn) {
        Contender who = turn.contender();
        DataSource pool = stage.poolOf(who);
        int scale = turn.scale();
        return switch (this) {
            case BY_KEY, POSTGRESQL_BY_KEY, TWO_THREADS, INTERCEPTED ->
                with(who.reads(pool), it -> n -> it.byKey(key(n)));
            case BEANS, POSTGRESQL_BEANS, MORE_ROWS -> with(who.reads(pool), it -> n -> it.beans(1000 * scale));
            case RECORDS -> with(who.reads(pool), it -> n -> it.records(1000));
            case DYNAMIC, POSTGRESQL_DYNAMIC, MORE_ITEMS -> search(who.statements(pool), 20 * scale);
            case JOIN, POSTGRESQL_JOIN, MORE_CHILDREN -> with(who.statements(pool), it -> n -> it.baskets(10 * scale));
            case BUILDER, POSTGRESQL_BUILDER ->
                with(who.statements(pool), it -> n -> it.byConditions(key(n), 18, "Rome"));
            case EXAMPLE, POSTGRESQL_EXAMPLE -> byExample(who.statements(pool));
            case NESTED, POSTGRESQL_NESTED -> with(who.statements(pool), it -> n -> it.basketsOneByOne(20));
            case BATCH, POSTGRESQL_BATCH -> with(who.statements(pool), it -> n -> it.insertInBatch(signups(100)));
            case CACHED, POSTGRESQL_CACHED -> hundredBeans(stage, who);
            case PLUS_BY_ID -> with(who.plus(pool), it -> n -> it.selectById(key(n)));
            case PLUS_LIST -> with(who.plus(pool), it -> n -> it.selectList(key(n), key(n) + 9, "Lima", 18, "nobody"));
            case PLUS_PAGE -> with(who.plus(pool), it -> n -> it.selectPage(key(n), key(n) + 49, 2, 10));
            case PLUS_INSERT -> with(who.plus(pool), it -> n -> insertOne(it, n));
            case PLUS_BATCH -> with(who.plus(pool), it -> n -> saveBatch(it));
            case NO_AUTO_COMMIT -> with(who.statements(pool), it -> n -> it.byKeyWithoutAutoCommit(key(n)));
            case ARGUMENTS -> with(who.statements(pool), it -> n -> it.byArguments(key(n), 18, "Rome"));
            case UPDATE -> with(who.statements(pool), it -> n -> it.update(1 + n % Database.SIGNUPS, "Rome", (int) n));
            case INSERT -> with(who.statements(pool), it -> n -> insertOne(it, n));
            case MAPS -> with(who.statements(pool), it -> n -> it.maps(1000));
            case GLUED -> with(who.statements(pool), it -> n -> it.glued(key(n), n));
            case HALF_GLUED -> with(who.statements(pool), it -> n -> it.halfGlued(key(n), n));
            case INSERT_SELECTIVE -> with(who.crud(pool), it -> n -> insertOne(it, n));
            case POSTGRESQL_INSERT_LIST -> with(who.crud(pool), it -> n -> insertMany(it));
            case SELECT_BY_EXAMPLE -> with(who.crud(pool), it -> n -> it.selectByExample(key(n), key(n) + 4, 18));
            case SPRING -> with(stage.spring().byKey(who), it -> n -> it.apply(key(n)));
            case SPRING_TRANSACTION ->
                inTransaction(stage.spring().transactions(), stage.spring().byKey(who));
        };
    }

    private static <T> Operation with(T library, Function<T, Operation> operation) {
        return operation.apply(library);
    }

    /** The key changes with each call, so H2 cannot answer with the result of the call before. */
    private static long key(long n) {
        return 1 + n % 1000;
    }

    /** All five conditions apply, and leave one row in four. None is a {@code like}, for which H2 plans each call anew. */
    private static Operation search(Statements statements, int items) {
        Filter filter = new Filter();
        filter.setName("nobody");
        filter.setCity("Lima");
        filter.setMinAge(18);
        filter.setMaxAge(80);
        filter.setActive(true);
        filter.setIds(LongStream.rangeClosed(1, items).boxed().toList());
        return n -> statements.search(filter);
    }

    private static Signup insertOne(Statements statements, long n) throws SQLException {
        Signup signup = Signup.numbered(n);
        statements.insert(signup);
        return signup;
    }

    private static Signup insertOne(Crud crud, long n) throws SQLException {
        Signup signup = Signup.numbered(n);
        crud.insertSelective(signup);
        return signup;
    }

    private static Signup insertOne(Plus plus, long n) throws SQLException {
        Signup signup = Signup.numbered(n);
        plus.insert(signup);
        return signup;
    }

    private static List<Signup> insertMany(Crud crud) throws SQLException {
        List<Signup> signups = signups(10_000);
        crud.insertList(signups);
        return signups;
    }

    private static List<Signup> saveBatch(Plus plus) throws SQLException {
        List<Signup> signups = signups(100);
        plus.saveBatch(signups);
        return signups;
    }

    private static List<Signup> signups(int count) {
        return LongStream.range(0, count).mapToObj(Signup::numbered).toList();
    }

    /** One condition of each of the four kinds, which leave five rows. */
    private static Operation byExample(Statements statements) {
        Criteria group = new Criteria(
                new Criterion("id between", 1L, 20L),
                new Criterion("city =", "Lima", null),
                new Criterion("age in", List.of(20, 22, 24, 26, 28), null),
                new Criterion("email is not null", null, null));
        AccountExample example = new AccountExample(List.of(group), "id");
        return n -> statements.byExample(example);
    }

    private static Operation hundredBeans(Stage stage, Contender who) {
        return switch (who) {
            case JDBC, PROVIDER -> with(who.reads(stage.pool()), it -> n -> it.beans(100));
            case REDIS_HIT -> with(stage.springWithRedis().cachedReads(), it -> n -> it.cachedBeans(100));
            default -> with(who.cachedReads(stage.pool()), it -> n -> it.cachedBeans(100));
        };
    }

    private static Operation inTransaction(TransactionTemplate transactions, LongFunction<Account> byKey) {
        return n -> transactions.execute(status -> byKey.apply(key(n)));
    }
}
