package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.EnumValue;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.conditions.Wrapper;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.session.SqlSession;

/** Wrappers whose parts meet: select lists, groups, order, pages, joins, and values of many classes. */
public class QueryShapes implements Scenario {
    public enum State {
        OPEN(5),
        SHUT(6) {};

        @EnumValue
        final int code;

        State(int code) {
            this.code = code;
        }
    }

    public static class Sale implements Serializable {
        private static final long serialVersionUID = 1L;

        public Long id;
        public String shopName;
        public Integer amount;
        public State state;
        public LocalDate soldOn;

        @TableLogic
        public Integer deleted;

        public Long getId() {
            return id;
        }

        public String getShopName() {
            return shopName;
        }

        public State getState() {
            return state;
        }

        @Override
        public String toString() {
            return Arrays.asList(id, shopName, amount, state).toString();
        }
    }

    public interface Sales extends BaseMapper<Sale> {
        @Select("select s.*, o.amount as other from sale s join sale o on o.id = s.id + 1 ${ew.customSqlSegment}")
        Page<Sale> joined(Page<Sale> page, @Param("ew") Wrapper<Sale> wrapper);

        @Select("""
                <script>select id from sale <where><if test="ew.entity != null">amount = #{ew.entity.amount}</if>
                <if test="ew.sqlSegment != null and ew.sqlSegment != ''">and ${ew.sqlSegment}</if></where></script>""")
        List<Long> inWhere(@Param("ew") Wrapper<Sale> wrapper);

        @Select(
                "select id from sale ${ew.customSqlSegment} union all select id + 10 from sale ${ew.customSqlSegment} order by 1")
        List<Long> twice(@Param("ew") Wrapper<Sale> wrapper);
    }

    @TableName("sale")
    public static class Unconverted {
        public Long id;
        public Integer saleNo;

        public Integer getSaleNo() {
            return saleNo;
        }
    }

    public interface Unconverteds extends BaseMapper<Unconverted> {}

    private static final String ROWS = "select * from sale order by id";

    private static QueryWrapper<Sale> query() {
        return new QueryWrapper<>();
    }

    private static Sale ofAmount(int amount) {
        Sale sale = new Sale();
        sale.amount = amount;
        return sale;
    }

    private static String shown(IPage<?> page) {
        return page.getTotal() + " " + page.getRecords();
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table sale (id bigint primary key, shop_name varchar(9), amount int, state int, sold_on date, deleted int, saleNo int, sale_no int)",
                "insert into sale values (1, 'a', 1, 5, '2020-01-01', 0, 1, 2), (2, 'a', 2, 6, '2020-01-02', 0, 2, 1), (3, 'b?', 2, 5, null, 0, 3, 3), (4, null, null, null, null, 0, 4, 4), (5, 'c', 2, 6, null, 1, 5, 5), (6, 'd', 3, 6, null, 0, 6, 6)");
        Journal journal = new Journal(db);
        try (SqlSession session = journal.open(Journal.countingKeys(), Sales.class)) {
            Sales sales = session.getMapper(Sales.class);
            lists(journal, sales);
            pages(journal, sales);
            values(journal, sales);
            ownStatements(journal, sales);
            reuse(journal, sales);
        }
        MybatisConfiguration asWritten = journal.configuration(Journal.countingKeys());
        asWritten.setMapUnderscoreToCamelCase(false);
        try (SqlSession session = journal.open(asWritten, Unconverteds.class)) {
            Unconverteds mapper = session.getMapper(Unconverteds.class);
            journal.note("text that is taken outside a call", () -> {
                String column = Wrappers.<Unconverted>lambdaQuery()
                        .select(Unconverted::getSaleNo)
                        .getSqlSelect();
                return column
                        + mapper.selectObjs(
                                new QueryWrapper<Unconverted>().select(column).eq("id", 1));
            });
        }
        return journal.seen;
    }

    private static void lists(Journal journal, Sales sales) {
        journal.note(
                "null rows",
                () -> sales.selectList(query().select("amount").orderByAsc("id")) + " "
                        + sales.selectMaps(query().select("amount").orderByAsc("id"))
                        + sales.selectObjs(query().select("amount").orderByAsc("id")));
        journal.note(
                "sum of nothing",
                () -> sales.selectOne(query().select("sum(amount) as amount").lt("id", 0)) + " "
                        + sales.selectMaps(query().select("sum(amount)").lt("id", 0)));
        journal.note("count of groups", () -> sales.selectCount(query().groupBy("amount")));
        journal.note(
                "count of no group", () -> sales.selectCount(query().lt("id", 0).groupBy("amount")));
        journal.note(
                "count of a column",
                () -> sales.selectCount(query().select("amount").last("limit 1")));
        journal.note(
                "having",
                () -> sales.selectObjs(query().select("amount", "count(*) n")
                        .groupBy("amount")
                        .having("count(*) > {0}", 1)
                        .or()
                        .having("sum(id) > {0}", 1)));
        journal.note(
                "entity beside or",
                () -> sales.selectList(
                        query().setEntity(ofAmount(2)).or().eq("id", 1).or().ge("id", 3)));
        journal.note(
                "or in text",
                () -> sales.selectCount(query().apply("id = 1 or id = 5")) + " "
                        + sales.selectCount(query().eq("id", 1).last("or id = 5")));
        Sale deleted = new Sale();
        deleted.deleted = 1;
        journal.note("entity with a flag", () -> sales.selectCount(Wrappers.query(deleted)));
        journal.note(
                "object classes",
                () -> sales.selectObjs(query().select("sold_on").eq("id", 1))
                                .get(0)
                                .getClass() + " "
                        + sales.selectMaps(query().select("sold_on").eq("id", 1))
                                .get(0)
                                .values()
                                .iterator()
                                .next()
                                .getClass());
        journal.note(
                "lists can be changed",
                () -> sales.selectList(query().lt("id", 0)).add(null) + " "
                        + sales.selectPage(new Page<>(1, 2), null).getRecords().add(null));
    }

    private static void pages(Journal journal, Sales sales) {
        journal.note(
                "page of groups",
                () -> shown(sales.selectPage(
                        new Page<>(1, 1),
                        query().select("amount")
                                .isNotNull("amount")
                                .groupBy("amount")
                                .orderByDesc("count(*)"))));
        journal.note(
                "distinct page",
                () -> shown(sales.selectPage(
                        new Page<>(2, 1),
                        query().select("distinct state").isNotNull("state").orderByAsc("state"))));
        journal.note(
                "page with order in last",
                () -> shown(sales.selectPage(
                        new Page<Sale>(1, 2).addOrder(OrderItem.asc("state")),
                        query().isNotNull("state").last("order by id desc"))));
        journal.note(
                "page with comments",
                () -> shown(sales.selectPage(
                        new Page<>(2, 2), query().first("/* a */").comment("b").orderByAsc("id"))));
        journal.note(
                "page with a value in its order",
                () -> shown(sales.selectPage(
                        new Page<>(1, 2),
                        query().apply("id > {0}", 0).last("order by case when id = 3 then 0 else id end"))));
    }

    private static void values(Journal journal, Sales sales) {
        journal.note(
                "enum with a body",
                () -> sales.selectCount(query().eq("state", State.SHUT)) + " "
                        + sales.selectCount(query().apply("state = {0}", State.OPEN)));
        journal.note(
                "dates",
                () -> sales.selectCount(
                        query().between("sold_on", LocalDate.of(2020, 1, 1), java.sql.Date.valueOf("2020-01-01"))));
        journal.note("array", () -> sales.selectCount(query().in("id", (Object[]) new Long[] {1L, 2L, null})));
        journal.note("character", () -> sales.selectCount(query().eq("shop_name", 'a')));
        journal.note("big integer", () -> sales.selectCount(query().eq("id", BigInteger.ONE)));
        journal.note("question mark", () -> sales.selectCount(query().apply("shop_name = 'b?' and id > {0}", 1)));
        journal.note("null for the values", () -> sales.selectCount(query().apply("id = {0}", (Object) null)));
        journal.write(
                "set",
                ROWS,
                () -> sales.update(Wrappers.<Sale>update()
                        .set("state", State.SHUT)
                        .set("sold_on", null)
                        .setSql("amount = amount + {0}", 1)
                        .eq("id", 1)));
    }

    private static void ownStatements(Journal journal, Sales sales) {
        journal.note(
                "join",
                () -> shown(sales.joined(
                        new Page<>(2, 1),
                        query().eq("o.amount", 2)
                                .and(group -> group.eq("s.id", 1).or().in("s.id", 2, 4))
                                .orderByDesc("s.id"))));
        journal.note(
                "in where",
                () -> sales.inWhere(query()).size() + " "
                        + sales.inWhere(Wrappers.query(ofAmount(2)).gt("id", 2).orderByAsc("id")));
        journal.note("twice", () -> sales.twice(query().in("id", 1, 2)));
    }

    private static void reuse(Journal journal, Sales sales) {
        LambdaQueryWrapper<Sale> shared = Wrappers.<Sale>lambdaQuery().in(Sale::getId, List.of(1, 2, 3));
        journal.note(
                "used, then narrowed",
                () -> sales.twice(shared) + " " + sales.twice(shared.eq(Sale::getShopName, "a"))
                        + sales.selectCount(shared));
        journal.note(
                "used, then cloned",
                () -> sales.twice(shared.clone().eq(Sale::getId, 1)) + " "
                        + sales.twice(shared.clone().eq(Sale::getId, 2)) + sales.twice(shared));
        journal.note("clone with an entity", () -> {
            QueryWrapper<Sale> first = Wrappers.query(ofAmount(3));
            first.clone().getEntity().amount = 2;
            return sales.selectCount(first);
        });
        journal.note("clone of a list that is refilled", () -> {
            List<Integer> ids = new ArrayList<>(List.of(1));
            QueryWrapper<Sale> template = query().nested(group -> group.in("id", ids));
            QueryWrapper<Sale> first = template.clone();
            ids.set(0, 2);
            return sales.selectList(first) + " " + sales.selectList(template.clone());
        });
        journal.note("text of one wrapper in another", () -> {
            QueryWrapper<Sale> inner = query().eq("id", 2);
            QueryWrapper<Sale> outer = query().inSql("id", "select id from sale " + inner.getCustomSqlSegment());
            outer.getParamNameValuePairs().putAll(inner.getParamNameValuePairs());
            return sales.selectList(outer);
        });
        journal.note("lambda view with an entity", () -> {
            QueryWrapper<Sale> plain = query();
            plain.lambda().select(Sale::getId).eq(Sale::getId, 1).last("limit 1");
            return sales.selectList(plain);
        });
        journal.note("group that uses the outer wrapper", () -> {
            QueryWrapper<Sale> outer = query().gt("id", 0);
            outer.and(group -> outer.eq("id", 1).or().eq("id", 2));
            return sales.selectList(outer);
        });
        journal.note(
                "order inside a group",
                () -> sales.selectList(query().and(group -> group.eq("id", 1).orderByAsc("id"))));
    }
}
