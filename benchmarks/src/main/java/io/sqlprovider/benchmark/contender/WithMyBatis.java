package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.AccountExample;
import io.sqlprovider.benchmark.data.AccountRecord;
import io.sqlprovider.benchmark.data.Basket;
import io.sqlprovider.benchmark.data.Filter;
import io.sqlprovider.benchmark.data.Signup;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.apache.ibatis.annotations.CacheNamespace;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.jdbc.SQL;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.jspecify.annotations.Nullable;

/** MyBatis on its default settings. Only the imports differ from {@link WithProvider}. */
final class WithMyBatis implements Statements {
    interface Annotated {
        @SelectProvider(type = AccountSql.class, method = "byKey")
        Account byKey(long id);

        @SelectProvider(type = AccountSql.class, method = "glued")
        Account glued(long id, long stamp);

        @SelectProvider(type = AccountSql.class, method = "halfGlued")
        Account halfGlued(long id, long stamp);

        @Select(AccountSql.BY_ARGUMENTS)
        Account byArguments(@Param("id") long id, @Param("minAge") int minAge, @Param("notIn") String notIn);

        @Update(AccountSql.UPDATE)
        int update(@Param("id") long id, @Param("city") String city, @Param("visits") int visits);

        @SelectProvider(type = Conditions.class, method = "sql")
        Account byConditions(
                @Param("id") @Nullable Long id,
                @Param("minAge") @Nullable Integer minAge,
                @Param("notIn") @Nullable String notIn);
    }

    @CacheNamespace
    interface Cached {
        @Select(AccountSql.SELECT + " where id <= #{count} order by id")
        List<Account> beans(int count);
    }

    /** A provider that uses the SQL builder. */
    public static final class Conditions {
        private Conditions() {}

        @SuppressWarnings("DoubleBraceInitialization") // the builder's usual style
        public static String sql(
                @Param("id") @Nullable Long id,
                @Param("minAge") @Nullable Integer minAge,
                @Param("notIn") @Nullable String notIn) {
            return new SQL() {
                {
                    SELECT(AccountSql.COLUMNS);
                    FROM("account");
                    if (id != null) {
                        WHERE("id = #{id}");
                    }
                    if (minAge != null) {
                        WHERE("age >= #{minAge}");
                    }
                    if (notIn != null) {
                        WHERE("city <> #{notIn}");
                    }
                }
            }.toString();
        }
    }

    private final SqlSessionFactory factory;

    WithMyBatis(DataSource pool) {
        this(pool, configuration -> {});
    }

    WithMyBatis(DataSource pool, Consumer<Configuration> setUp) {
        Configuration configuration =
                new Configuration(new Environment("benchmark", new JdbcTransactionFactory(), pool));
        configuration.addMapper(Annotated.class);
        configuration.addMapper(AccountXml.class);
        setUp.accept(configuration);
        factory = new SqlSessionFactoryBuilder().build(configuration);
    }

    @Override
    public Account byKey(long id) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(Annotated.class).byKey(id);
        }
    }

    @Override
    public Account byKeyWithoutAutoCommit(long id) {
        try (SqlSession session = factory.openSession()) {
            return session.getMapper(Annotated.class).byKey(id);
        }
    }

    @Override
    public Account byArguments(long id, int minAge, String notIn) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(Annotated.class).byArguments(id, minAge, notIn);
        }
    }

    @Override
    public Account glued(long id, long stamp) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(Annotated.class).glued(id, stamp);
        }
    }

    @Override
    public Account halfGlued(long id, long stamp) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(Annotated.class).halfGlued(id, stamp);
        }
    }

    @Override
    public List<Account> beans(int count) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).beans(count);
        }
    }

    @Override
    public List<AccountRecord> records(int count) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).records(count);
        }
    }

    @Override
    public List<Map<String, Object>> maps(int count) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).maps(count);
        }
    }

    @Override
    public List<Account> search(Filter filter) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).search(filter);
        }
    }

    @Override
    public List<Basket> baskets(int size) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).baskets(size);
        }
    }

    @Override
    public int update(long id, String city, int visits) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(Annotated.class).update(id, city, visits);
        }
    }

    @Override
    public int insert(Signup signup) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).insert(signup);
        }
    }

    @Override
    public Account byConditions(@Nullable Long id, @Nullable Integer minAge, @Nullable String notIn) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(Annotated.class).byConditions(id, minAge, notIn);
        }
    }

    @Override
    public List<Account> byExample(AccountExample example) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).byExample(example);
        }
    }

    @Override
    public List<Basket> basketsOneByOne(int count) {
        try (SqlSession session = factory.openSession(true)) {
            return session.getMapper(AccountXml.class).basketsOneByOne(count);
        }
    }

    @Override
    public int insertInBatch(List<Signup> signups) {
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            AccountXml mapper = session.getMapper(AccountXml.class);
            signups.forEach(mapper::insertWithoutKey);
            int count = session.flushStatements().get(0).getUpdateCounts().length;
            session.commit();
            return count;
        }
    }

    static CachedReads cached(DataSource pool) {
        SqlSessionFactory caching =
                new WithMyBatis(pool, configuration -> configuration.addMapper(Cached.class)).factory;
        return count -> {
            try (SqlSession session = caching.openSession(true)) {
                return session.getMapper(Cached.class).beans(count);
            }
        };
    }
}
