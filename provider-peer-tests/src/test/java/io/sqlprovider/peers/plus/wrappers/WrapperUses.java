package io.sqlprovider.peers.plus.wrappers;

import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.toolkit.StringUtils;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.wrappers.Staff.People;
import io.sqlprovider.peers.plus.wrappers.Staff.Person;
import io.sqlprovider.testkit.TestDatabase;
import java.math.BigDecimal;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.type.BaseTypeHandler;
import org.apache.ibatis.type.JdbcType;

/** The uses of a wrapper that {@link GeneratedWrappers} does not make, by name. */
public class WrapperUses implements Scenario {
    private final Map<String, String> seen = new TreeMap<>();

    /** An application's own wrapper, which translates names and adds a method. */
    static class CamelWrapper extends QueryWrapper<Person> {
        private static final long serialVersionUID = 1L;

        @Override
        protected String columnToString(String column) {
            return StringUtils.camelToUnderline(column);
        }

        QueryWrapper<Person> likeIfPresent(String column, String value) {
            like(value != null, column, value);
            return typedThis;
        }
    }

    /** Stores text backwards. */
    public static class Reversed extends BaseTypeHandler<String> {
        @Override
        public void setNonNullParameter(PreparedStatement statement, int index, String text, JdbcType type)
                throws SQLException {
            statement.setString(index, new StringBuilder(text).reverse().toString());
        }

        @Override
        public String getNullableResult(ResultSet rows, String column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String getNullableResult(ResultSet rows, int column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String getNullableResult(CallableStatement call, int column) {
            throw new UnsupportedOperationException();
        }
    }

    @Override
    public Object run(TestDatabase db) throws SQLException {
        try (SqlSession session = Staff.open(db)) {
            People people = session.getMapper(People.class);
            selectLists(people);
            conditions(people);
            reuse(people);
            ownStatements(people);
            see(
                    "own update",
                    people.change(Wrappers.<Person>lambdaUpdate()
                            .set(Person::getAge, 9)
                            .eq(Person::getTeam, 2)));
            see(
                    "options",
                    people.update(Wrappers.<Person>lambdaUpdate()
                            .set(Person::getFirstName, "xyz", "typeHandler=" + Reversed.class.getName())
                            .setDecrBy(Person::getAge, new BigDecimal("1E+1"))
                            .setIncrBy(Person::getTeam, 0.75)
                            .apply("first_name = {0,jdbcType=VARCHAR}", "bob")));
            see("stored", Staff.stored(session, "person"));
            see(
                    "delete all",
                    people.delete(null) + " "
                            + session.getMapper(Staff.Guests.class).delete(Wrappers.emptyWrapper()));
        }
        return seen;
    }

    private void selectLists(People people) {
        see(
                "predicate",
                people.selectList(query().select(
                                Person.class, field -> field.getProperty().equals("team"))
                        .eq(Person::getId, 1)));
        see(
                "predicate text",
                Wrappers.query(new Person())
                        .select(field -> !field.isLogicDelete() && !field.isCharSequence())
                        .getSqlSelect());
        see(
                "aliases",
                people
                        .selectMaps(query().select(Person::getFirstName, Person::getTeam)
                                .eq(Person::getId, 1))
                        .stream()
                        .map(Staff::describe)
                        .toList());
        see("distinct", people.selectCount(new QueryWrapper<Person>().select("distinct dept_no")));
        see("replaced", new QueryWrapper<>(null, "a", "b").select("c").select().getSqlSelect());
    }

    private void conditions(People people) {
        see("null", people.selectList(query().eq(Person::getFirstName, null)));
        see("like null", people.selectCount(query().notLike(Person::getFirstName, null)));
        see("blank", people.selectCount(query().apply(" ")));
        see("all off", people.selectCount(query().eq(false, Person::getId, 1)));
        see("having alone", people.selectCount(query().having("count(*) > 99")));
        see(
                "subclass",
                people.selectCount(
                        new CamelWrapper().likeIfPresent("firstName", "n").eq("deptNo", 3)));
        List<Integer> growing = new ArrayList<>(List.of(1));
        LambdaQueryWrapper<Person> late = query().in(Person::getId, growing);
        growing.add(2);
        see("late list", people.selectCount(late));
        Map<String, Object> values = new TreeMap<>(Map.of("age", 2, "id", 99));
        values.put("dept_no", null);
        see(
                "allEq",
                people.selectList(new QueryWrapper<Person>().allEq((column, value) -> !column.equals("id"), values)));
        see("allEq without nulls", new QueryWrapper<>().allEq(values, false).getSqlSegment());
        see("braces", new QueryWrapper<>().apply("a ~ 'x{2}' and b = {0}", 1).getTargetSql());
    }

    private void reuse(People people) {
        QueryWrapper<Person> wrapper = new QueryWrapper<Person>().eq("dept_no", 1);
        QueryWrapper<Person> copy = wrapper.clone().eq("id", 1);
        see("clone", people.selectCount(wrapper) + " " + people.selectCount(copy));
        wrapper.lambda().or().eq(Person::getTeam, 3);
        see("lambda view", people.selectCount(wrapper));
        wrapper.select("id").last("limit 1").setEntity(Person.of(1, null)).clear();
        see("clear", people.selectList(wrapper).size() + " " + people.selectList(wrapper.eq("id", 2)));
        wrapper.getParamNameValuePairs().replaceAll((name, value) -> 7);
        see("changed value", people.selectList(wrapper));
    }

    private void ownStatements(People people) {
        LambdaQueryWrapper<Person> wrapper = query().select(Person::getId, Person::getTeam)
                .likeRight(Person::getFirstName, "an")
                .orderByDesc(Person::getId);
        see(
                "own",
                List.of(
                        people.ids(wrapper),
                        people.idsByGetter(wrapper),
                        people.provided(wrapper),
                        people.chosen(1, wrapper)));
        see("own, empty", people.chosen(8, query().select(Person::getId)));
        see("own, null", people.ids(null).size());
        see(
                "two wrappers",
                people.both(
                        new QueryWrapper<Person>().setParamAlias("one").gt("id", 2),
                        new QueryWrapper<Person>().setParamAlias("two").nested(group -> group.lt("id", 5))));
        QueryWrapper<Person> extra = new QueryWrapper<Person>().apply("id < #{ew.paramNameValuePairs.most}");
        extra.getParamNameValuePairs().putAll(Map.of("least", 3, "most", 5));
        see("extra values", people.withExtraValue(extra) + " " + people.selectCount(extra));
    }

    private static LambdaQueryWrapper<Person> query() {
        return Wrappers.lambdaQuery(Person.class);
    }

    private void see(String name, Object result) {
        seen.put(name, String.valueOf(result));
    }
}
