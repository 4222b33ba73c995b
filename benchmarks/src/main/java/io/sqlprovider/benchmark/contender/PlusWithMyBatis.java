package io.sqlprovider.benchmark.contender;

import com.baomidou.mybatisplus.annotation.DbType;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.GlobalConfigUtils;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.Signup;
import java.util.List;
import java.util.Objects;
import javax.sql.DataSource;
import org.apache.ibatis.mapping.Environment;
import org.mybatis.spring.SqlSessionTemplate;
import org.mybatis.spring.transaction.SpringManagedTransactionFactory;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** MyBatis-Plus. Only the imports differ from {@link PlusWithProvider}. */
final class PlusWithMyBatis implements Plus {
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

    PlusWithMyBatis(DataSource pool) {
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
