package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.Signup;
import io.sqlprovider.plus.annotation.DbType;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.config.GlobalConfigUtils;
import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.plus.config.MybatisSqlSessionFactoryBuilder;
import io.sqlprovider.plus.interceptor.MybatisPlusInterceptor;
import io.sqlprovider.plus.interceptor.PaginationInnerInterceptor;
import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.page.Page;
import io.sqlprovider.plus.spring.service.ServiceImpl;
import io.sqlprovider.plus.wrapper.LambdaQueryWrapper;
import io.sqlprovider.session.Environment;
import io.sqlprovider.spring.SpringManagedTransactionFactory;
import io.sqlprovider.spring.SqlSessionTemplate;
import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** provider-plus with paging switched on, and with mappers as Spring makes them. */
final class PlusWithProvider implements Plus {
    interface Accounts extends BaseMapper<Account> {}

    interface Signups extends BaseMapper<Signup> {}

    static final class SignupService extends ServiceImpl<Signups, Signup> {
        SignupService(Signups mapper) {
            baseMapper = mapper;
        }
    }

    private final Accounts accounts;
    private final Signups signups;
    private final SignupService service;
    private final TransactionTemplate transactions;

    PlusWithProvider(DataSource pool) {
        MybatisConfiguration configuration =
                new MybatisConfiguration(new Environment("benchmark", new SpringManagedTransactionFactory(), pool));
        GlobalConfig settings = GlobalConfigUtils.getGlobalConfig(configuration);
        settings.setBanner(false);
        settings.getDbConfig().setIdType(IdType.AUTO);
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new PaginationInnerInterceptor(DbType.H2));
        configuration.addInterceptor(interceptor);
        configuration.addMapper(Accounts.class);
        configuration.addMapper(Signups.class);
        SqlSessionTemplate template =
                new SqlSessionTemplate(new MybatisSqlSessionFactoryBuilder().build(configuration));
        accounts = template.getMapper(Accounts.class);
        signups = template.getMapper(Signups.class);
        service = new SignupService(signups);
        transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
    }

    @Override
    public Account selectById(long id) {
        return Objects.requireNonNull(accounts.selectById(id));
    }

    @Override
    public List<Account> selectList(long from, long to, String city, int minAge, String notNamed) {
        return accounts.selectList(new LambdaQueryWrapper<Account>()
                .ge(Account::getId, from)
                .le(Account::getId, to)
                .eq(Account::getCity, city)
                .ge(Account::getAge, minAge)
                .ne(Account::getName, notNamed)
                .orderByAsc(Account::getId));
    }

    @Override
    public Paged selectPage(long from, long to, int page, int size) {
        Page<Account> found = accounts.selectPage(
                new Page<>(page, size),
                new LambdaQueryWrapper<Account>()
                        .between(Account::getId, from, to)
                        .orderByAsc(Account::getId));
        return new Paged(found.getTotal(), found.getRecords());
    }

    @Override
    public int insert(Signup signup) {
        return signups.insert(signup);
    }

    /** The template stands for the method's {@code @Transactional}. */
    @Override
    public void saveBatch(List<Signup> all) {
        transactions.executeWithoutResult(status -> service.saveBatch(all));
    }
}
