package io.sqlprovider.peers.plus.wrappers;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.baomidou.mybatisplus.extension.service.IService;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import com.baomidou.mybatisplus.extension.toolkit.ChainWrappers;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.wrappers.Staff.People;
import io.sqlprovider.peers.plus.wrappers.Staff.Person;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mybatis.spring.SqlSessionTemplate;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** A service's methods and chains, on a bean that Spring has proxied for transactions. */
public class ServiceCalls implements Scenario {
    private final Map<String, String> seen = new TreeMap<>();

    public interface PersonService extends IService<Person> {
        long firstId();
    }

    public static class DefaultPersonService extends ServiceImpl<People, Person> implements PersonService {
        @Override
        public long firstId() {
            log.debug("Reading through the field");
            return baseMapper.ids(Wrappers.query().orderByAsc("id")).get(0);
        }
    }

    @EnableTransactionManagement(proxyTargetClass = true)
    public static class Transactions {}

    @Override
    public Object run(TestDatabase db) throws Exception {
        Staff.fill(db);
        MybatisSqlSessionFactoryBean factory = new MybatisSqlSessionFactoryBean();
        factory.setDataSource(db.dataSource());
        factory.setPlugins(Staff.paging());
        SqlSessionTemplate template = new SqlSessionTemplate(factory.getObject());
        template.getConfiguration().addMapper(People.class);
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.registerBean(People.class, () -> template.getMapper(People.class));
            context.registerBean(
                    DataSourceTransactionManager.class, () -> new DataSourceTransactionManager(db.dataSource()));
            context.register(Transactions.class, DefaultPersonService.class);
            context.refresh();
            PersonService service = context.getBean(PersonService.class);
            reads(service);
            chains(service);
            batches(service);
            writes(service);
        }
        see("stored", db.rows("select * from person order by id"));
        return seen;
    }

    private void reads(PersonService service) {
        QueryWrapper<Person> anns =
                new QueryWrapper<Person>().eq("first_name", "ann").orderByDesc("id");
        QueryWrapper<Person> ages =
                new QueryWrapper<Person>().select("age").in("id", 4, 5, 6).orderByAsc("id");
        see("own method", service.firstId(), service.getEntityClass().getSimpleName());
        see("by id", service.getById(1L), service.getOptById(3L), service.listByIds(List.of(2L, 3L)));
        see(
                "one",
                service.getOne(anns, false),
                service.getOneOpt(anns, false),
                fails(() -> service.getOne(anns)),
                fails(() -> service.getOneOpt(anns)));
        see(
                "count",
                service.count(),
                service.count(Wrappers.query(Person.of(7, "an"))),
                service.exists(Wrappers.query(Person.of(3, null))),
                service.list().size(),
                service.listMaps().size());
        see("lists", service.list(anns), service.listByMap(Map.of("age", 5)), Staff.describe(service.getMap(anns)));
        see(
                "objects",
                service.listObjs(ages),
                service.listObjs(ages, String::valueOf),
                service.getObj(ages, String::valueOf),
                service.listObjs().size());
        Page<Person> page = service.page(new Page<>(2, 1), anns);
        see(
                "pages",
                page.getRecords(),
                page.getTotal(),
                service.list(new Page<>(1, 1), anns),
                service.pageMaps(new Page<>(1, 2)).getTotal(),
                service.listMaps(new Page<>(1, 2)).size());
    }

    private void chains(PersonService service) {
        see(
                "chain",
                service.lambdaQuery()
                        .select(Person::getId, Person::getAge)
                        .gt(Person::getAge, 1)
                        .and(group -> group.eq(Person::getTeam, 1).or().isNull(Person::getTeam))
                        .orderByDesc(Person::getAge, Person::getId)
                        .list());
        see(
                "chain ends",
                service.query().eq("id", 1).one(),
                service.query().eq("id", 3).oneOpt(),
                service.lambdaQuery(Person.of(2, null)).count(),
                service.query().lt("id", 0).exists(),
                service.query().orderByAsc("id").page(new Page<>(2, 2)).getRecords());
        see(
                "chain writes",
                service.lambdaUpdate()
                        .set(Person::getAge, 20)
                        .eq(Person::getId, 1)
                        .update(),
                service.update().setSql("age = age + 1").eq("id", 2).update(Person.of(0, "rob")),
                service.lambdaUpdate().eq(Person::getId, 9).remove(),
                ChainWrappers.updateChain(service.getBaseMapper()).eq("id", 9).remove());
    }

    private void batches(PersonService service) {
        see(
                "batch",
                service.saveBatch(List.of(Person.of(11, "a"), Person.of(12, null), Person.of(13, "c")), 2),
                service.saveBatch(List.of()),
                fails(() -> service.saveBatch(List.of(Person.of(14, "d")), 0)));
        see(
                "failed batch",
                fails(() ->
                        service.saveBatch(List.of(Person.of(15, "e"), Person.of(16, "f"), Person.of(1, "clash")), 2)),
                service.getById(15L));
        see(
                "batch updates",
                service.updateBatchById(List.of(Person.of(11, "aa"), Person.of(99, "nobody"))),
                service.saveOrUpdateBatch(List.of(Person.of(12, "bb"), Person.of(17, "g"), Person.of(17, "gg"))));
    }

    private void writes(PersonService service) {
        see(
                "saves",
                service.save(Person.of(20, "h")),
                service.saveOrUpdate(Person.of(20, "hh")),
                service.saveOrUpdate(Person.of(21, "i")),
                service.updateById(Person.of(98, "nobody")));
        see(
                "updates",
                service.update(Wrappers.<Person>update().set("age", 7).eq("id", 21)),
                service.update(Person.of(0, "x"), Wrappers.<Person>query().eq("id", 97)));
        see(
                "removes",
                service.removeById(4L),
                service.removeById(Person.of(5, null)),
                service.removeByIds(List.of(6L, 96L)),
                service.removeByIds(List.of()),
                service.removeBatchByIds(List.of(13L)),
                service.removeByMap(Map.of("id", 7)),
                fails(() -> service.removeByMap(Map.of())),
                service.remove(Wrappers.<Person>query().eq("id", 4)));
    }

    private static String fails(Runnable call) {
        try {
            call.run();
            return "ran";
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }

    private void see(String name, Object... results) {
        seen.put(name, Arrays.toString(results));
    }
}
