package io.sqlprovider.plus.wrapper;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.plus.wrapper.Fleet.Car;
import io.sqlprovider.plus.wrapper.Fleet.Cars;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verify.Report;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.IntStream;

class OwnStatementsTest {
    @DatabaseTest(H2)
    void oneWrapperTakesTheColumnNamesOfEachFactory(TestDatabase db) {
        LambdaQueryWrapper<Car> wrapper =
                Fleet.query().select(Car::getId, Car::getPlateText).eq(Car::getPlateText, "b");
        Fleet.Search search = new Fleet.Search(wrapper.clone().setParamAlias("filter"));
        try (TestDatabase other = TestDatabase.create(H2)) {
            List<SqlSessionFactory> factories = List.of(Fleet.factory(db, true), Fleet.factory(other, false));
            IntStream.range(0, 40).parallel().forEach(call -> {
                try (SqlSession session = factories.get(call % 2).openSession()) {
                    Cars cars = session.getMapper(Cars.class);
                    assertThat(cars.selectList(wrapper))
                            .extracting(Car::getPlateText)
                            .containsExactly("b");
                    assertThat(cars.scripted(wrapper))
                            .extracting(Car::getPlateText)
                            .containsExactly("b");
                    assertThat(cars.above(1, wrapper))
                            .extracting(Car::getPlateText)
                            .containsExactly("b");
                    assertThat(List.of(
                                    cars.ids(wrapper),
                                    cars.idsByGetter(wrapper),
                                    cars.provided(wrapper),
                                    cars.providedByLambda(wrapper),
                                    cars.searched(search)))
                            .containsOnly(List.of(2));
                }
            });
        }
    }

    @DatabaseTest(H2)
    void outsideACallAWrapperTakesTheNamesOfTheFactoryThatMappedItsEntityLast(TestDatabase db) {
        LambdaQueryWrapper<Car> wrapper = Fleet.query().eq(Car::getPlateText, "b");
        try (TestDatabase other = TestDatabase.create(H2);
                SqlSession first = Fleet.factory(db, true).openSession()) {
            assertThat(first.getMapper(Cars.class).ids(wrapper)).containsExactly(2);
            assertThat(wrapper.getTargetSql()).isEqualTo("(plate_text = ?)");

            Fleet.factory(other, false).verify();

            assertThat(first.getMapper(Cars.class).ids(wrapper)).containsExactly(2);
            assertThat(wrapper.getTargetSql()).isEqualTo("(plateText = ?)");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void theStartUpCheckRaisesNoFalseAlarm(TestDatabase db) {
        SqlSessionFactory factory = Fleet.factory(db, true);
        for (Report report : List.of(factory.verify(), factory.verifyAgainstDatabase())) {
            // This one is right: given an empty wrapper, that delete does reach every row.
            assertThat(report.findings()).singleElement().asString().contains("Cars.scrap:", "reaches every row");
        }
    }

    @DatabaseTest(H2)
    void aWrapperSurvivesSerialization(TestDatabase db) throws Exception {
        LambdaQueryWrapper<Car> wrapper =
                Fleet.query().in(Car::getId, 2, 3).and(group -> group.eqOrIsNull(Car::getPlateText, null));
        assertThat(wrapper.getParamNameValuePairs()).hasSize(2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(wrapper);
        }
        @SuppressWarnings("unchecked") // it was just written
        Wrapper<Car> copy =
                (Wrapper<Car>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        Fleet.with(db, cars -> assertThat(cars.ids(copy)).containsExactly(3));
    }
}
