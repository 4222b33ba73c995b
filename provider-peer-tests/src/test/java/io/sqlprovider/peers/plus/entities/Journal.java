package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.toolkit.GlobalConfigUtils;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.OptimisticLockerInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.ibatis.executor.BatchResult;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** What a scenario saw, by the name of each step. */
final class Journal {
    final Map<String, String> seen = new LinkedHashMap<>();
    private final TestDatabase db;

    Journal(TestDatabase db) {
        this.db = db;
    }

    /** Opens an auto-commit session, with paging and the optimistic lock switched on. */
    SqlSession open(GlobalConfig settings, Class<?>... mappers) {
        return open(configuration(settings), mappers);
    }

    SqlSession open(MybatisConfiguration configuration, Class<?>... mappers) {
        for (Class<?> mapper : mappers) {
            configuration.addMapper(mapper);
        }
        return new MybatisSqlSessionFactoryBuilder().build(configuration).openSession(true);
    }

    MybatisConfiguration configuration(GlobalConfig settings) {
        MybatisConfiguration configuration =
                new MybatisConfiguration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        GlobalConfigUtils.setGlobalConfig(configuration, settings);
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new PaginationInnerInterceptor());
        interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor());
        configuration.addInterceptor(interceptor);
        return configuration;
    }

    /** Settings whose generator counts from 1001, so that both runs get the same keys. */
    static GlobalConfig countingKeys() {
        AtomicLong last = new AtomicLong(1000);
        return GlobalConfigUtils.defaults().setIdentifierGenerator(entity -> last.incrementAndGet());
    }

    /** Notes a step's result, or that it failed. */
    void note(String step, Callable<Object> call) {
        try {
            seen.put(step, String.valueOf(call.call()));
        } catch (Exception e) {
            seen.put(step, "fails");
        }
    }

    /** Notes a step's result, and the rows that a query then finds. */
    void write(String step, String query, Callable<Object> call) {
        note(step, call);
        seen.put(step + ", stored", db.rows(query).toString());
    }

    static List<String> counts(List<BatchResult> results) {
        return results.stream()
                .map(result -> Arrays.toString(result.getUpdateCounts()))
                .toList();
    }
}
