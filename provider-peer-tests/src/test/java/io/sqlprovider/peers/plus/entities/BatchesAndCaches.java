package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.conditions.Wrapper;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.OptimisticLockerInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.ibatis.annotations.CacheNamespace;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.SqlSessionTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A service that overrides methods, and its batches beside Spring's transactions and both caches. */
public class BatchesAndCaches implements Scenario {
    public static class Task implements Serializable {
        private static final long serialVersionUID = 1L;
        public Long id;
        public String name;

        @TableField(fill = FieldFill.INSERT_UPDATE)
        public String changedBy;

        @TableField(fill = FieldFill.UPDATE)
        public String neverFilled;

        @Version
        @TableField(fill = FieldFill.INSERT)
        public Integer version;

        @TableLogic
        @TableField(fill = FieldFill.INSERT, select = false)
        public Boolean deleted;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        @Override
        public String toString() {
            return Arrays.asList(id, name, changedBy, version).toString();
        }
    }

    @CacheNamespace
    public interface Tasks extends BaseMapper<Task> {}

    /** Applications override these to check rights or to evict a cache, so it matters which one calls which. */
    public static class TaskService extends ServiceImpl<Tasks, Task> {
        final List<String> calls = new ArrayList<>();

        TaskService(Tasks tasks) {
            baseMapper = tasks;
        }

        @Override
        public boolean save(Task task) {
            calls.add("save");
            return super.save(task);
        }

        @Override
        public boolean updateById(Task task) {
            calls.add("updateById");
            return super.updateById(task);
        }

        @Override
        public Task getById(Serializable id) {
            calls.add("getById");
            return super.getById(id);
        }

        @Override
        public boolean removeById(Serializable id) {
            calls.add("removeById");
            return super.removeById(id);
        }

        @Override
        public boolean removeById(Task task) {
            calls.add("removeById entity");
            return super.removeById(task);
        }

        @Override
        public boolean removeByIds(Collection<?> ids) {
            calls.add("removeByIds");
            return super.removeByIds(ids);
        }

        @Override
        public boolean removeByIds(Collection<?> ids, boolean fill) {
            calls.add("removeByIds fill");
            return super.removeByIds(ids, fill);
        }

        @Override
        public boolean remove(Wrapper<Task> wrapper) {
            calls.add("remove");
            return super.remove(wrapper);
        }

        @Override
        public boolean update(Task task, Wrapper<Task> wrapper) {
            calls.add("update");
            return super.update(task, wrapper);
        }

        @Override
        public List<Task> list(Wrapper<Task> wrapper) {
            calls.add("list");
            return super.list(wrapper);
        }

        @Override
        public long count(Wrapper<Task> wrapper) {
            calls.add("count");
            return super.count(wrapper);
        }

        @Override
        public Task getOne(Wrapper<Task> wrapper, boolean one) {
            calls.add("getOne");
            return super.getOne(wrapper, one);
        }
    }

    private static final class Stamps implements MetaObjectHandler {
        int count;

        @Override
        public void insertFill(MetaObject entity) {
            strictInsertFill(entity, "changedBy", String.class, "i" + count++);
            strictInsertFill(entity, "version", Integer.class, 1);
            strictInsertFill(entity, "deleted", Boolean.class, false);
        }

        @Override
        public void updateFill(MetaObject entity) {
            setFieldValByName("changedBy", "u" + count++, entity);
        }
    }

    private static final String ROWS = "select * from task order by id";

    private static Task task(Long id, String name) {
        Task task = new Task();
        task.id = id;
        task.name = name;
        task.neverFilled = "kept";
        return task;
    }

    @Override
    public Object run(TestDatabase db) throws Exception {
        db.execute(
                "create table task (id bigint primary key, name varchar(9), changed_by varchar(9), never_filled varchar(9), version int, deleted boolean)");
        Journal journal = new Journal(db);
        GlobalConfig settings = Journal.countingKeys().setMetaObjectHandler(new Stamps());
        settings.getDbConfig().setLogicDeleteValue("true").setLogicNotDeleteValue("false");
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new PaginationInnerInterceptor());
        interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor());
        MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
        bean.setDataSource(db.dataSource());
        bean.setGlobalConfig(settings);
        bean.setPlugins(interceptor);
        SqlSessionFactory factory = bean.getObject();
        factory.getConfiguration().addMapper(Tasks.class);
        TaskService service = new TaskService(new SqlSessionTemplate(factory).getMapper(Tasks.class));
        TransactionTemplate transaction = new TransactionTemplate(new DataSourceTransactionManager(db.dataSource()));

        journal.write("no transaction", ROWS, () -> batches(service, 1));
        journal.write("committed", ROWS, () -> transaction.execute(status -> batches(service, 11)));
        journal.write(
                "rolled back",
                ROWS,
                () -> transaction.execute(status -> {
                    status.setRollbackOnly();
                    return batches(service, 21);
                }));
        journal.note("after the rollback", () -> reads(service, 21));
        TaskService batching =
                new TaskService(new SqlSessionTemplate(factory, ExecutorType.BATCH).getMapper(Tasks.class));
        journal.write(
                "batch template",
                ROWS,
                () -> transaction.execute(status -> batching.save(task(40L, "x")) + batches(batching, 41)));
        overrides(journal, service);
        return journal.seen;
    }

    private static String batches(TaskService service, long id) {
        List<Object> seen = new ArrayList<>(List.of(reads(service, id)));
        service.saveBatch(List.of(task(id, "a"), task(id + 1, null), task(id + 2, "c")), 2);
        seen.add(reads(service, id));
        Task read = service.getById(id);
        read.name = "changed";
        service.updateBatchById(List.of(read, task(id + 1, "b")));
        seen.add(read + reads(service, id));
        service.saveOrUpdateBatch(List.of(read, task(id + 3, "d"), task(id + 3, "e"), task(null, "new")));
        seen.add(read + reads(service, id));
        service.removeBatchByIds(List.of(id + 2));
        return seen + reads(service, id);
    }

    private static String reads(TaskService service, long id) {
        LambdaQueryWrapper<Task> wrapper =
                Wrappers.<Task>lambdaQuery().between(Task::getId, id, id + 9).orderByAsc(Task::getId);
        StringBuilder seen = new StringBuilder(service.getById(id) + " " + service.list(wrapper));
        for (int current : new int[] {1, 1, 2, 2}) {
            Page<Task> page = service.page(new Page<>(current, 2), wrapper);
            seen.append(page.getTotal()).append(page.getRecords());
        }
        return seen.toString();
    }

    private static void overrides(Journal journal, TaskService service) {
        Map<String, Callable<Object>> steps = new TreeMap<>();
        steps.put(
                "a saveOrUpdate",
                () -> service.saveOrUpdate(task(50L, "a")) + " " + service.saveOrUpdate(task(50L, "b")));
        steps.put(
                "b saveBatch",
                () -> service.saveBatch(IntStream.range(51, 60)
                        .mapToObj(id -> task((long) id, "c"))
                        .toList()));
        steps.put(
                "c reads",
                () -> service.list().size() + " " + service.count() + service.getOptById(50L)
                        + service.getOne(Wrappers.<Task>query().eq("id", 50))
                        + service.lambdaQuery().count());
        steps.put(
                "d update",
                () -> service.update(Wrappers.<Task>update().set("name", "w").eq("id", 50)) + " "
                        + service.lambdaUpdate()
                                .set(Task::getName, "x")
                                .eq(Task::getId, 51)
                                .update(new Task()));
        steps.put(
                "e removeById",
                () -> service.removeById(51L) + " " + service.removeById(52L, false)
                        + service.removeById(task(53L, "x")));
        steps.put(
                "f removeByIds",
                () -> service.removeByIds(List.of(54L)) + " " + service.removeByIds(List.of(task(55L, "x"))));
        steps.put("g removeBatchByIds", () -> service.removeBatchByIds(List.of(56L, 57L)));
        steps.put("h removeBatchByIds of none", () -> service.removeBatchByIds(List.of(999L)));
        steps.put("i removeByMap", () -> service.removeByMap(Map.of("id", 58)));
        steps.forEach((name, step) -> {
            service.calls.clear();
            journal.write(
                    name,
                    "select * from task where id between 50 and 60 order by id",
                    () -> step.call() + " " + service.calls);
        });
    }
}
