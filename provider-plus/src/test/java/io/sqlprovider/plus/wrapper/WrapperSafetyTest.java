package io.sqlprovider.plus.wrapper;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.plus.wrapper.Fleet.Car;
import io.sqlprovider.plus.wrapper.chain.ChainWrappers;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

class WrapperSafetyTest {
    @DatabaseTest(H2)
    void aWriteWhoseConditionsWereAllSwitchedOffIsRefused(TestDatabase db) {
        List<Consumer<LambdaUpdateWrapper<Car>>> ways = List.of(
                w -> w.eq(false, Car::getId, 1),
                w -> w.like(false, Car::getPlateText, "a")
                        .or()
                        .in(false, Car::getId, 1)
                        .last("limit 9"),
                w -> w.apply(false, "id = 1").setEntity(new Car()),
                w -> w.and(false, group -> group.eq(Car::getId, 1)),
                w -> w.nested(group -> group.not(inner -> inner.isNull(false, Car::getId))),
                w -> w.func(false, same -> same.eq(Car::getId, 1)),
                w -> w.allEq(Collections.singletonMap(Car::getId, null), false),
                w -> w.notIn(Car::getId, List.of()),
                w -> w.eq(Car::getId, 1).or().not(group -> group.in(Car::getId, List.of())),
                w -> w.gt(Car::getId, 0).and(group -> group.eq(false, Car::getId, 1)));
        Fleet.with(db, cars -> {
            for (Consumer<LambdaUpdateWrapper<Car>> way : ways) {
                LambdaUpdateWrapper<Car> wrapper =
                        Wrappers.<Car>lambdaUpdate().set(Car::getPlateText, "x").func(way);
                for (Function<Wrapper<Car>, Integer> write : List.<Function<Wrapper<Car>, Integer>>of(
                        cars::update, cars::delete, cars::change, cars::scrap)) {
                    assertThatThrownBy(() -> write.apply(wrapper)).hasMessageContaining("Nothing was written");
                    assertThatThrownBy(() -> write.apply(wrapper.clone())).hasMessageContaining("Nothing was written");
                }
            }
            assertThatThrownBy(() ->
                            ChainWrappers.updateChain(cars).eq(false, "id", 1).remove())
                    .hasMessageContaining("switched off");
        });
        assertThat(db.column(String.class, "select plate_text from car order by id"))
                .containsExactly("a", "b", null);
    }

    @DatabaseTest(H2)
    void aWriteRunsIfItKeepsAConditionOrNeverHadOne(TestDatabase db) {
        Fleet.with(db, cars -> {
            Car second = new Car();
            second.id = 2;
            assertThat(cars.update(plates().set(false, "id", 9).or(false).last(false, "limit 1")))
                    .isEqualTo(3);
            assertThat(cars.change(plates())).isEqualTo(3);
            assertThat(cars.update(plates().eq(false, "id", 2).eq("id", 1))).isOne();
            assertThat(cars.update(plates().eq(false, "id", 1).setEntity(second)))
                    .isOne();
            assertThat(cars.update(plates().eq("id", 1).notIn("id", List.of()))).isOne();
            assertThat(cars.scrapOne(1, plates().eq(false, "id", 2))).isOne();

            UpdateWrapper<Car> reused = plates().eq(false, "id", 1);
            reused.clear();
            assertThat(cars.delete(reused)).isEqualTo(2);
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anEmptyInMatchesNothing(TestDatabase db) {
        Fleet.with(db, cars -> {
            assertThat(cars.selectList(Fleet.query().in(Car::getId, List.of()))).isEmpty();
            assertThat(cars.ids(
                            Fleet.query().in(Car::getId, (List<?>) null).or().eq(Car::getId, 2)))
                    .containsExactly(2);
            assertThat(cars.delete(Fleet.query().in(Car::getId))).isZero();
            assertThat(cars.selectCount(Fleet.query().notIn(Car::getPlateText, List.of())))
                    .isEqualTo(3);
        });
    }

    @DatabaseTest(H2)
    void aSelectLeavesOutAGroupOnlyIfItsConditionsWereSwitchedOff(TestDatabase db) {
        Fleet.with(db, cars -> assertThat(
                        cars.ids(Fleet.query().eq(Car::getId, 1).or(group -> group.eq(false, Car::getId, 2))))
                .containsExactly(1));
        assertThatThrownBy(() -> Fleet.query().and(group -> {})).hasMessageContaining("was given no condition");
        assertThatThrownBy(() -> plates().and(group -> group.eq("id", 1).set("id", 2)))
                .hasMessageContaining("Call set() on the outer wrapper");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void textIsSqlAndNeverAnExpression(TestDatabase db) {
        String text = "${1 + 1} #{ew.targetSql} <if test=\"true\">";
        Fleet.with(db, cars -> {
            assertThat(cars.update(Wrappers.<Car>update()
                            .setSql("plate_text = '" + text + "'")
                            .eq("id", 1)))
                    .isOne();
            assertThat(cars.change(Wrappers.<Car>update()
                            .setSql("plate_text = '" + text + "'")
                            .eq("id", 2)))
                    .isOne();
            LambdaQueryWrapper<Car> applied = Fleet.query().apply("plate_text = '" + text + "' and id > {0}", 0);
            LambdaQueryWrapper<Car> ended = Fleet.query().gt(Car::getId, 0).last("and plate_text = '" + text + "'");
            for (Wrapper<Car> wrapper : List.of(applied, ended)) {
                assertThat(cars.selectCount(wrapper)).isEqualTo(2);
                assertThat(cars.ids(wrapper)).containsExactlyInAnyOrder(1, 2);
                assertThatThrownBy(() -> cars.provided(wrapper))
                        .hasStackTraceContaining("would be evaluated in a provider's text");
            }
            assertThatThrownBy(() -> cars.provided(Fleet.query().last("<bind name='a' value='1'/>")))
                    .hasStackTraceContaining("would be evaluated");
            assertThat(cars.provided(Fleet.query().apply("plate_text like '%#{ew.targetSql}%'")))
                    .hasSize(2);
            assertThat(cars.provided(Fleet.query().apply("plate_text = {0}", text)))
                    .hasSize(2);
            assertThat(cars.selectCount(Fleet.query().eq(Car::getId, 1).comment("*/ or 1 = 1 /* /")))
                    .isOne();
        });
        assertThat(db.column(String.class, "select plate_text from car order by id"))
                .containsExactly(text, text, null);
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aCountLeavesOutTheOrder(TestDatabase db) {
        Fleet.with(db, cars -> assertThat(
                        cars.selectCount(Fleet.query().orderByAsc(Car::getId).last("limit 1")))
                .isEqualTo(3));
    }

    @DatabaseTest(H2)
    void mistakesAreNamed(TestDatabase db) {
        assertThatThrownBy(() -> plates().setSql("id = #{et.id}")).hasMessageContaining("Write {0}");
        assertThatThrownBy(() -> plates().apply("id = {0}", 1, "secret"))
                .hasMessageContaining("has no {1}")
                .hasMessageNotContaining("secret");
        assertThatThrownBy(() -> plates().checkSqlInjection().and(group -> group.eq("id; --", 1)))
                .hasMessageContaining("SQL injection");
        assertThatThrownBy(() -> Fleet.query().eq(car -> car.id, 1)).hasMessageContaining("names no property");
        Fleet.with(db, cars -> {
            assertThatThrownBy(() -> cars.selectList(Fleet.query().isNull(Car::getColour)))
                    .hasMessageContaining("no column for a property 'colour'");
            assertThatThrownBy(() -> cars.selectList(Fleet.query().apply("id = #{ew.paramNameValuePairs.least}")))
                    .hasMessageContaining("'least'");
            assertThatThrownBy(() -> cars.update(plates().set("id", 1, "jdbcType=INTEGR")))
                    .hasMessageContaining("INTEGER");
        });
    }

    private static UpdateWrapper<Car> plates() {
        return Wrappers.<Car>update().set("plate_text", "x");
    }
}
