package io.sqlprovider.peers.plus.wrappers;

import com.baomidou.mybatisplus.core.conditions.AbstractWrapper;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.conditions.update.LambdaUpdateWrapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.support.SFunction;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.wrappers.Staff.People;
import io.sqlprovider.peers.plus.wrappers.Staff.Person;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.ibatis.session.SqlSession;

/** Runs seeded random wrappers as selects, counts, groupings, updates and deletes. Each line is what one of them gave. */
public class GeneratedWrappers implements Scenario {
    private static final int ROUNDS = Integer.getInteger("rounds", 25);

    private final Random random = new Random(Long.getLong("seed", 15));
    private final List<String> seen = new ArrayList<>();

    @Override
    public Object run(TestDatabase db) throws SQLException {
        try (SqlSession session = Staff.open(db)) {
            for (int round = 0; round < ROUNDS; round++) {
                new Table<>(session, "person", session.getMapper(People.class), Person::new)
                        .run(List.of(Person::getId, Person::getAge, Person::getTeam), Person::getFirstName);
                new Table<>(session, "guest", session.getMapper(Staff.Guests.class), Staff.Guest::new)
                        .run(
                                List.of(Staff.Guest::getId, Staff.Guest::getAge, Staff.Guest::getTeam),
                                Staff.Guest::getFirstName);
            }
        }
        return seen;
    }

    private final class Table<T extends Staff.Member> {
        private final SqlSession session;
        private final String name;
        private final BaseMapper<T> mapper;
        private final Supplier<T> constructor;

        Table(SqlSession session, String name, BaseMapper<T> mapper, Supplier<T> constructor) {
            this.session = session;
            this.name = name;
            this.mapper = mapper;
            this.constructor = constructor;
        }

        void run(List<SFunction<T, ?>> numbers, SFunction<T, ?> text) throws SQLException {
            RandomConditions<SFunction<T, ?>> getters = new RandomConditions<>(random, numbers, text);
            RandomConditions<String> names =
                    new RandomConditions<>(random, List.of("id", "age", "dept_no"), "first_name");
            select(new LambdaQueryWrapper<T>().select(random.nextBoolean(), numbers), getters);
            select(new QueryWrapper<T>().select(random.nextBoolean(), "id", "dept_no as team"), names);
            group(names);
            update(
                    new LambdaUpdateWrapper<T>().set(text, "new").setIncrBy(random.nextBoolean(), numbers.get(2), 2),
                    getters);
            update(
                    new UpdateWrapper<T>()
                            .set("first_name", null)
                            .setSql(random.nextBoolean(), "dept_no = id + {0}", 3),
                    names);
            LambdaQueryWrapper<T> doomed = filled(new LambdaQueryWrapper<>(), getters);
            wrote("delete", doomed, mapper.delete(doomed));
        }

        private <R, W extends AbstractWrapper<T, R, W>> void select(W wrapper, RandomConditions<R> conditions) {
            filled(wrapper, conditions);
            if (wrapper.getSqlSelect() == null) {
                note("count", wrapper, mapper.selectCount(wrapper));
            }
            wrapper.orderBy(random.nextBoolean(), random.nextBoolean(), conditions.number());
            wrapper.orderByDesc(conditions.numbers().get(0)).last(random.nextBoolean(), "limit 3");
            wrapper.first(random.nextBoolean(), "/* first */").comment(random.nextBoolean(), "note");
            List<T> rows = mapper.selectList(wrapper);
            note("select", wrapper, rows + " " + session.getMapper(People.class).ids(wrapper));
        }

        private void group(RandomConditions<String> conditions) {
            QueryWrapper<T> wrapper = filled(new QueryWrapper<T>().select("dept_no", "count(*) as n"), conditions)
                    .groupBy("dept_no")
                    .having(random.nextBoolean(), "count(*) > {0}", random.nextInt(2))
                    .having(random.nextBoolean(), "max(id) > 4")
                    .orderByAsc("dept_no");
            note(
                    "group",
                    wrapper,
                    mapper.selectMaps(wrapper).stream().map(Staff::describe).toList());
        }

        private <R, W extends AbstractWrapper<T, R, W>> void update(W wrapper, RandomConditions<R> conditions)
                throws SQLException {
            T changes = random.nextBoolean() ? null : constructor.get();
            if (changes != null) {
                changes.age = 40;
            }
            wrote("update", wrapper, mapper.update(changes, filled(wrapper, conditions)));
        }

        private <R, W extends AbstractWrapper<T, R, W>> W filled(W wrapper, RandomConditions<R> conditions) {
            if (random.nextInt(4) == 0) {
                T entity = constructor.get();
                entity.id = random.nextInt(6) == 0 ? 2L : null;
                entity.firstName = Arrays.asList(null, "", "an", "b").get(random.nextInt(4));
                entity.team = random.nextInt(3) == 0 ? 1 : null;
                wrapper.setEntity(entity);
            }
            if (random.nextInt(8) > 0) {
                conditions.addTo(wrapper, 0);
            }
            return wrapper;
        }

        private void wrote(String kind, AbstractWrapper<T, ?, ?> wrapper, int count) throws SQLException {
            note(kind, wrapper, count + " " + Staff.stored(session, name));
            session.rollback(true);
        }

        /** The names of values are left out. The peer numbers them in the order in which texts happen to be asked for. */
        private void note(String kind, AbstractWrapper<T, ?, ?> wrapper, Object result) {
            String segment = Pattern.compile("#\\{ew\\.paramNameValuePairs\\.(\\w+)}")
                    .matcher(wrapper.getCustomSqlSegment())
                    .replaceAll(mark -> "<" + wrapper.getParamNameValuePairs().get(mark.group(1)) + ">");
            seen.add(kind + " " + name + " " + wrapper.getEntity() + " " + wrapper.getSqlSelect() + " " + segment + " "
                    + wrapper.getTargetSql() + " " + wrapper.isEmptyOfWhere() + " " + wrapper.isEmptyOfEntity() + " -> "
                    + result);
        }
    }
}
