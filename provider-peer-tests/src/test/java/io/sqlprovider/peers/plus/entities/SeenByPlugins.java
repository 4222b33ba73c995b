package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** Runs the base mapper under plugins that look at its arguments, change them, and rewrite its SQL. */
public class SeenByPlugins implements Scenario {
    public static class Memo {
        public Long id;
        public String text;

        @TableField(fill = FieldFill.INSERT)
        public String madeBy;

        @TableLogic
        public Integer deleted;
    }

    public interface Memos extends BaseMapper<Memo> {}

    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class}),
        @Signature(
                type = Executor.class,
                method = "query",
                args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class})
    })
    public static class Watcher implements Interceptor {
        final List<String> calls = new ArrayList<>();

        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            MappedStatement statement = (MappedStatement) invocation.getArgs()[0];
            Object parameter = invocation.getArgs()[1];
            Object shape = parameter.getClass().getSimpleName();
            if (parameter instanceof Map<?, ?> named) {
                shape = Stream.of("et", "ew", "coll").filter(named::containsKey).toList();
            } else if (parameter instanceof Memo memo) {
                shape = "unfilled " + memo.id + " " + memo.madeBy;
                memo.text = "a";
            }
            calls.add(statement.getId().replaceAll(".*\\.", "") + " " + statement.getSqlCommandType() + " " + shape);
            return invocation.proceed();
        }
    }

    @Intercepts(
            @Signature(
                    type = StatementHandler.class,
                    method = "prepare",
                    args = {Connection.class, Integer.class}))
    public static class Rewriter implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            BoundSql sql = ((StatementHandler) invocation.getTarget()).getBoundSql();
            if (sql.getParameterObject() instanceof Memo memo) {
                memo.text = memo.madeBy == null ? "not yet filled" : memo.text.toUpperCase(Locale.ROOT);
            }
            SystemMetaObject.forObject(sql).setValue("sql", sql.getSql().replace("memo", "memo_2"));
            return invocation.proceed();
        }
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table memo_2 (id bigint primary key, text varchar(20), made_by varchar(9), deleted int default 0)");
        String rows = "select * from memo_2 order by id";
        Journal journal = new Journal(db);
        MybatisConfiguration configuration =
                journal.configuration(Journal.countingKeys().setMetaObjectHandler(new MetaObjectHandler() {
                    @Override
                    public void insertFill(MetaObject entity) {
                        strictInsertFill(entity, "madeBy", String.class, "maker");
                    }

                    @Override
                    public void updateFill(MetaObject entity) {}
                }));
        Watcher watcher = new Watcher();
        configuration.addInterceptor(watcher);
        configuration.addInterceptor(new Rewriter());
        try (SqlSession session = journal.open(configuration, Memos.class)) {
            Memos memos = session.getMapper(Memos.class);
            Memo memo = new Memo();
            journal.write("rewritten insert", rows, () -> memos.insert(memo));
            journal.write(
                    "updates",
                    rows,
                    () -> memos.updateById(memo) + " " + memos.update(memo, new UpdateWrapper<Memo>().eq("id", 1001)));
            journal.note(
                    "selects",
                    () -> memos.selectList(null).size() + " "
                            + memos.selectBatchIds(List.of(1001L)).size() + " " + memos.selectById(1001L).text);
            journal.write(
                    "deletes",
                    rows,
                    () -> memos.deleteByIds(List.of(1001L)) + " " + memos.deleteById(5L) + " " + memos.delete(null));
        }
        journal.note("calls", () -> watcher.calls);
        return journal.seen;
    }
}
