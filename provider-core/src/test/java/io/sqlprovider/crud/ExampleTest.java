package io.sqlprovider.crud;

import static io.sqlprovider.crud.Person.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.page.Sort;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ExampleTest {
    private static Example where(Consumer<Example.Criteria> conditions) {
        Example example = new Example(Person.class);
        conditions.accept(example.createCriteria());
        example.orderBy("id");
        return example;
    }

    @DatabaseTest
    void everyOperatorPicksItsRows(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        Function<Consumer<Example.Criteria>, String> found =
                conditions -> String.join(" ", names(people.selectByExample(where(conditions))));

        assertThat(found.apply(c -> c.andIsNull("age"))).isEqualTo("Di");
        assertThat(found.apply(c -> c.andIsNotNull(Person::getAge))).isEqualTo("Ann Bob Cy");
        assertThat(found.apply(c -> c.andEqualTo(Person::getFullName, "Bob"))).isEqualTo("Bob");
        assertThat(found.apply(c -> c.andNotEqualTo("city", "Rome"))).isEqualTo("Cy");
        assertThat(found.apply(c -> c.andGreaterThan("age", 40))).isEqualTo("Cy");
        assertThat(found.apply(c -> c.andGreaterThanOrEqualTo("age", 40L))).isEqualTo("Bob Cy");
        assertThat(found.apply(c -> c.andLessThan("age", 40))).isEqualTo("Ann");
        assertThat(found.apply(c -> c.andLessThanOrEqualTo("age", 40))).isEqualTo("Ann Bob");
        assertThat(found.apply(c -> c.andIn("id", List.of(1, 4)))).isEqualTo("Ann Di");
        assertThat(found.apply(c -> c.andNotIn("id", Set.of(1L, 4L)))).isEqualTo("Bob Cy");
        assertThat(found.apply(c -> c.andBetween("age", 30, 40))).isEqualTo("Ann Bob");
        assertThat(found.apply(c -> c.andNotBetween("age", 30, 40))).isEqualTo("Cy");
        assertThat(found.apply(c -> c.andLike("fullName", "B%"))).isEqualTo("Bob");
        assertThat(found.apply(c -> c.andNotLike("city", "R%"))).isEqualTo("Cy");
        assertThat(found.apply(c -> c.andCondition("length(full_name) = 2"))).isEqualTo("Cy Di");
        assertThat(found.apply(c -> c.andCondition("age + 1 =", 41).orCondition("id in", List.of(3, 4))))
                .isEqualTo("Bob Cy Di");
        assertThat(found.apply(c -> c.andEqualTo(Person.named("Cy")))).isEqualTo("Cy");
        assertThat(found.apply(c -> c.andAllEqualTo(new Person(4L, "Di", null, null))))
                .isEqualTo("Di");
        assertThat(found.apply(c -> c.orEqualTo(Map.of("age", 30, "city", "Bern"))))
                .isEqualTo("Ann Cy");
        assertThat(found.apply(c -> c.andIn("id", List.of()))).isEmpty();
        assertThat(found.apply(c -> c.andCondition("id in", List.of()))).isEmpty();
        assertThat(found.apply(c -> c.andNotIn("id", List.of()))).isEqualTo("Ann Bob Cy Di");
        assertThat(found.apply(c -> c.andEqualTo("age", null).orEqualTo("city", "Bern")))
                .isEqualTo("Cy");
    }

    @DatabaseTest
    void groupsOrderAndColumns(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        Example example = new Example(Person.class);
        example.createCriteria().andEqualTo(Person::getCity, "Rome").andGreaterThan(Person::getAge, 35);
        example.or().andLike(Person::getFullName, "C%");
        example.orderBy(Person::getAge).desc();

        assertThat(names(people.selectByExample(example))).containsExactly("Cy", "Bob");
        assertThat(people.selectCountByExample(example)).isEqualTo(2);
        assertThat(names(people.selectByExampleAndRowBounds(example, new RowBounds(1, 1))))
                .containsExactly("Bob");
        assertThat(people.selectByExample(example.exclude(Person::getId, Person::getCity)))
                .map(Person::toString)
                .containsExactly("null Cy 50 null", "null Bob 40 null");
        example.setOrderByClause("full_name");
        assertThat(names(people.selectByExample(example))).containsExactly("Bob", "Cy");
        assertThat(people.selectByExample(null)).hasSize(4);
    }

    @DatabaseTest
    void generatedSelectsCanBePaged(TestDatabase db) {
        PersonMapper people = Person.filled(db);

        Page<Person> page = people.selectPageByExample(
                where(c -> c.andIsNotNull("age")), PageRequest.of(0, 2, Sort.by("fullName")));
        PageHelper.startPage(2, 2, "id");
        List<Person> second =
                people.selectByIdList(LongStream.range(0, 1500).boxed().toList());

        assertThat(names(page.content())).containsExactly("Ann", "Bob");
        assertThat(page.total()).isEqualTo(3);
        assertThat(names(second)).containsExactly("Cy", "Di");
    }

    @DatabaseTest
    void distinctRowsAndCounts(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        Example example = new Example(Person.class).selectProperties("city");
        example.createCriteria().andIsNotNull("city");
        example.setCountProperty("city");
        assertThat(people.selectCountByExample(example)).isEqualTo(3);

        example.setDistinct(true);

        assertThat(people.selectByExample(example)).map(Person::getCity).containsExactlyInAnyOrder("Rome", "Bern");
        assertThat(people.selectCountByExample(example)).isEqualTo(2);
    }

    @DatabaseTest
    void forUpdateLocksTheRowsReadOrCounted(TestDatabase db) throws SQLException {
        Person.filled(db);
        Example bob = where(c -> c.andEqualTo("id", 2L));
        bob.setForUpdate(true);
        Example cy = where(c -> c.andEqualTo("id", 3L));
        cy.setForUpdate(true);

        try (SqlSession session = Factories.on(db, PersonMapper.class).openSession()) {
            assertThat(session.getMapper(PersonMapper.class).selectOneByExample(bob).fullName)
                    .isEqualTo("Bob");
            assertThat(session.getMapper(PersonMapper.class).selectCountByExample(cy))
                    .isOne();

            switch (db.engine()) {
                // SQLite has no locks on rows, and HSQLDB with row versions takes none for a query.
                case SQLITE, HSQLDB -> {}
                case DERBY ->
                    assertThat(
                                    db.column(
                                            String.class,
                                            "select mode from syscs_diag.lock_table where type = 'ROW' and tablename = 'PERSON'"))
                            .containsExactly("S", "S");
                default ->
                    assertThat(db.column(Long.class, "select id from person order by id for update skip locked"))
                            .containsExactly(1L, 4L);
            }
        }
    }

    @DatabaseTest
    void builderWeekendAndCondition(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        Example built = Example.builder(Person.class)
                .select("fullName")
                .where(Sqls.custom().andEqualTo("city", "Rome"))
                .andWhere(WeekendSqls.<Person>custom().andLessThan(Person::getAge, 35))
                .orWhere(Sqls.custom().andIsNull("age"))
                .orderByDesc("fullName")
                .build();
        Weekend<Person> weekend = Weekend.of(Person.class).selectProperties(Person::getFullName);
        WeekendCriteria<Person, Object> criteria = weekend.weekendCriteria().andEqualTo(Person::getCity, "Bern");
        criteria.andBetween(Person::getAge, 1, 99);
        Condition condition = new Condition(Person.class);
        condition.createCriteria().andEqualTo("city", "Rome");

        assertThat(people.selectByExample(built))
                .map(Person::toString)
                .containsExactly("null Di null null", "null Ann null null");
        assertThat(people.selectOneByExample(weekend)).hasToString("null Cy null null");
        assertThat(people.selectCountByCondition(condition)).isEqualTo(2);
        assertThat(people.updateByConditionSelective(new Person(null, null, 1, null), condition))
                .isEqualTo(2);
        assertThat(people.selectByCondition(condition)).map(Person::getAge).containsExactly(1, 1);
        assertThat(people.deleteByCondition(condition)).isEqualTo(2);
    }

    @DatabaseTest
    void writesByExample(TestDatabase db) {
        PersonMapper people = Person.filled(db);

        assertThat(people.updateByExample(new Person(99L, "Ada", null, null), where(c -> c.andEqualTo("id", 1))))
                .isOne();
        assertThat(people.updateByExampleSelective(
                        new Person(null, null, 7, null), where(c -> c.andGreaterThan("age", 35))))
                .isEqualTo(2);
        assertThat(people.deleteByExample(where(c -> c.andEqualTo("fullName", "Di"))))
                .isOne();
        assertThat(people.deleteByExample(where(c -> c.andIn("id", List.of())))).isZero();

        assertThat(people.selectAll())
                .map(Person::toString)
                .containsExactlyInAnyOrder("1 Ada null null", "2 Bob 7 Rome", "3 Cy 7 Bern");
    }

    @DatabaseTest
    void aWriteThatCouldReachEveryRowSendsNoSql(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        Example forgotten = where(c -> c.andEqualTo("city", "Rome"));
        forgotten.createCriteria().andEqualTo("age", 30);
        Example lenient = new Example(Person.class, false);
        lenient.createCriteria().andEqualTo("city", "Rome").andEqualTo("agee", 30);
        Example allButNull = Example.allRows(Person.class);
        allButNull.createCriteria().andEqualTo("city", null);
        List<Example> unsafe = Arrays.asList(
                null,
                new Example(Person.class),
                where(c -> {}),
                where(c -> c.andEqualTo("city", null)),
                where(c -> c.andEqualTo("city", "Rome").andLike("fullName", null)),
                where(c -> c.andIn("id", null)),
                where(c -> c.andIn("id", Arrays.asList(1, null))),
                where(c -> c.andBetween("age", 1, null)),
                where(c -> c.andCondition("age =", null)),
                where(c -> c.andNotIn("id", List.of())),
                where(c -> c.andCondition("id not in", List.of())),
                where(c -> c.andEqualTo("id", 1).orNotIn("id", List.of())),
                where(c -> c.andEqualTo(new Person())),
                where(c -> c.andEqualTo(Map.of("city", "Rome", "agee", 30))),
                where(c -> c.andEqualTo("city", "Rome").andEqualTo(Collections.singletonMap("age", null))),
                Example.builder(Person.class)
                        .where(Sqls.custom().andEqualTo("city", null))
                        .build(),
                forgotten,
                lenient,
                allButNull);

        for (Example example : unsafe) {
            assertThatThrownBy(() -> people.deleteByExample(example))
                    .isInstanceOf(BindingException.class)
                    .hasMessageContaining("PersonMapper.deleteByExample");
            assertThatThrownBy(() -> people.updateByExample(new Person(), example))
                    .isInstanceOf(BindingException.class);
            assertThatThrownBy(() -> people.updateByExampleSelective(Person.named("x"), example))
                    .isInstanceOf(BindingException.class);
        }
        assertThatThrownBy(() -> people.delete(new Person())).hasMessageContaining("Example.allRows(Person.class)");
        assertThatThrownBy(() -> people.delete(null)).hasMessageContaining("every row");
        assertThatThrownBy(() -> people.deleteByPrimaryKey(null))
                .hasMessageContaining("'id' of Person has a null value");
        assertThatThrownBy(() -> people.deleteByIdList(Arrays.asList(1L, null))).hasMessageContaining("null value");
        assertThatThrownBy(() -> people.updateByPrimaryKey(Person.named("x"))).hasMessageContaining("null value");
        assertThatThrownBy(() -> people.updateList(List.of(new Person(1L, "x", 1, null), new Person())))
                .hasMessageContaining("null value");

        assertThat(db.calls()).isEmpty();
    }

    @DatabaseTest
    void oneCallSaysAllRows(TestDatabase db) {
        PersonMapper people = Person.filled(db);

        assertThat(people.deleteByExample(where(c -> c.andEqualTo("id", 1).andNotIn("id", List.of()))))
                .isOne();
        assertThat(people.updateByExampleSelective(new Person(null, null, 1, null), Example.allRows(Person.class)))
                .isEqualTo(3);
        assertThat(people.deleteByExample(Example.allRows(Person.class))).isEqualTo(3);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Mappers.sql(
                        PersonMapper.class, people -> people.selectByExample(where(c -> c.andIsNull("fulName")))))
                .hasMessageContaining("Did you mean 'fullName'?");
        assertThatThrownBy(() ->
                        Mappers.sql(PersonMapper.class, people -> people.selectByExample(new Example(String.class))))
                .hasMessageContaining("given one of java.lang.String");
        assertThatThrownBy(() -> Mappers.sql(PersonMapper.class, people -> people.selectByExample(new Person())))
                .hasMessageContaining("is not an example");
        assertThatThrownBy(() -> where(c -> c.andIsNull((Person person) -> person.age)))
                .hasMessageContaining("method reference");
        assertThatThrownBy(() ->
                        new Example(Person.class, true, true).createCriteria().andEqualTo("age", null))
                .hasMessageContaining("notNull");
    }

    @Test
    void aTableNameMustBeAName() {
        Example example = new Example(Person.class).selectProperties("id");
        example.setTableName("archive.person_2020");
        assertThat(Mappers.sql(PersonMapper.class, people -> people.selectByExample(example)))
                .isEqualTo("SELECT id FROM archive.person_2020");

        example.setTableName("person where 1 = 1");
        assertThatThrownBy(() -> Mappers.sql(PersonMapper.class, people -> people.selectByExample(example)))
                .hasMessageContaining("is not a name");
    }

    record GeneratedExample(List<Group> oredCriteria, String orderByClause, boolean distinct) {}

    record Group(List<Part> criteria) {}

    record Part(
            String condition,
            Object value,
            Object secondValue,
            boolean noValue,
            boolean betweenValue,
            boolean listValue) {}

    @DatabaseTest
    void takesTheExampleClassesOfMyBatisGenerator(TestDatabase db) {
        Group first = new Group(List.of(
                new Part("age between", 35, 55, false, true, false),
                new Part("city =", "Rome", null, false, false, false)));
        Group second = new Group(List.of(
                new Part("age is null", null, null, true, false, false),
                new Part("id in", List.of(1, 4), null, false, false, true)));

        assertThat(names(Person.filled(db)
                        .selectByExample(new GeneratedExample(List.of(first, second), "id desc", false))))
                .containsExactly("Di", "Bob");
    }
}
