package io.sqlprovider.peers.plus.guard;

import com.baomidou.mybatisplus.annotation.InterceptorIgnore;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.exceptions.MybatisPlusException;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.BlockAttackInnerInterceptor;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.Delete;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Tries writes with many conditions on empty tables, and tells which of them BlockAttackInnerInterceptor refuses. */
public class WholeTableWrites implements Scenario {
    private static final List<String> CONDITIONS =
            """
            1 = 1; 1 = 2; 1 <> 2; 1 != 1; 'a' = 'a'; 'a' = 'A'; id = id; (1 = 1); ((1 = 1) and (2 = 2)); id = 1; id <> 5
            1 = 1 and id = 1; id = 1 or 1 = 1; id = 1 and (id = 2 or 1 = 1); id = 1 and id = 2 or 2 = 2; not 1 = 1
            deleted = 0; deleted = 1; deleted > 0; 0 = deleted; deleted is null; deleted is not null; deleted in (0)
            deleted = 0 and 1 = 1; deleted = 0 and id = 1; deleted = 0 or id = 1; memo.deleted = 0; id is not null
            true; 2 > 1; id between 1 and 1; id in (select id from plain where 1 = 1); body = ' or 1 = 1 '
            """.lines().flatMap(line -> List.of(line.split("; ")).stream()).toList();

    public static class Memo {
        public Long id;
        public String body;

        @TableLogic
        public Integer deleted;
    }

    public interface Memos extends BaseMapper<Memo> {
        @Update("${sql}")
        int run(@Param("sql") String sql);

        @Delete("delete from plain")
        @InterceptorIgnore(blockAttack = "1")
        int exempt();
    }

    @InterceptorIgnore(blockAttack = "true")
    public interface Exempt {
        @Delete("delete from plain")
        int byMapper();

        @Delete("delete from plain")
        @InterceptorIgnore(blockAttack = "false")
        int takenBack();

        @Delete("delete from plain")
        @InterceptorIgnore(tenantLine = "true")
        int otherWord();
    }

    private final Map<String, String> seen = new LinkedHashMap<>();

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table memo (id bigint, body varchar(20), deleted int)",
                "create table plain (id int, deleted int)");
        MybatisConfiguration configuration =
                new MybatisConfiguration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new BlockAttackInnerInterceptor());
        configuration.addInterceptor(interceptor);
        configuration.addMapper(Memos.class);
        configuration.addMapper(Exempt.class);
        SqlSessionFactory factory = new MybatisSqlSessionFactoryBuilder().build(configuration);
        try (SqlSession session = factory.openSession()) {
            ownSql(session.getMapper(Memos.class));
            mapperMethods(session.getMapper(Memos.class), session.getMapper(Exempt.class));
        }
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            attempt("in a batch", () -> session.getMapper(Memos.class).run("delete from plain"));
        }
        return seen;
    }

    private void ownSql(Memos memos) {
        for (String condition : CONDITIONS) {
            attempt("delete where " + condition, () -> memos.run("delete from memo where " + condition));
            attempt("update where " + condition, () -> memos.run("update memo set id = 1 where " + condition));
        }
        for (String sql : List.of(
                "delete from memo",
                "delete from memo /* where id = 1 */",
                "update memo set body = 'where id = 1'",
                "update memo set id = (select max(id) from plain where id = 2)",
                "delete from plain where deleted = 0")) {
            attempt(sql, () -> memos.run(sql));
        }
    }

    private void mapperMethods(Memos memos, Exempt exempt) {
        Memo memo = new Memo();
        memo.body = "text";
        attempt("delete(null)", () -> memos.delete(null));
        attempt("delete(empty)", () -> memos.delete(new QueryWrapper<>()));
        attempt("delete(eq)", () -> memos.delete(new QueryWrapper<Memo>().eq("id", 1)));
        attempt("update(null)", () -> memos.update(memo, null));
        attempt("deleteById", () -> memos.deleteById(1L));
        attempt("exempt method", memos::exempt);
        attempt("exempt mapper", exempt::byMapper);
        attempt("exemption taken back", exempt::takenBack);
        attempt("exempt from another", exempt::otherWord);
    }

    private void attempt(String name, Runnable write) {
        try {
            write.run();
            seen.put(name, "ran");
        } catch (RuntimeException e) {
            if (!(e instanceof MybatisPlusException || e.getCause() instanceof MybatisPlusException)) {
                throw e;
            }
            seen.put(name, "refused");
        }
    }
}
