package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.function.Consumer;

class LikeTest {
    private static final List<String> NAMES = List.of("50%", "500", "a_b", "axb", "a!b", "a\\b", "!%", "%50");

    interface People extends CrudMapper<Person> {
        @Select("select full_name from person where full_name like #{pattern} escape '!'")
        List<String> like(String pattern);
    }

    private static List<String> find(People people, Consumer<Example.Criteria> condition) {
        Example example = new Example(Person.class);
        condition.accept(example.createCriteria());
        example.orderBy("id");
        return Person.names(people.selectByExample(example));
    }

    @DatabaseTest
    void aSearchMatchesItsTextLiterally(TestDatabase db) {
        Person.createTable(db);
        People people = Mappers.on(db, People.class);
        people.insertList(NAMES.stream().map(Person::named).toList());

        for (String text : List.of("%", "_", "!", "\\", "!%", "50%", "a_", "b", "")) {
            assertThat(find(people, where -> where.andContains("fullName", text)))
                    .isEqualTo(
                            NAMES.stream().filter(name -> name.contains(text)).toList());
            assertThat(find(people, where -> where.andStartsWith(Person::getFullName, text)))
                    .isEqualTo(
                            NAMES.stream().filter(name -> name.startsWith(text)).toList());
            assertThat(find(people, where -> where.andIsNull("id").orEndsWith("fullName", text)))
                    .isEqualTo(
                            NAMES.stream().filter(name -> name.endsWith(text)).toList());
        }
        assertThat(people.like(Like.escape("a_b"))).containsExactly("a_b");
    }

    @DatabaseTest(Engine.H2)
    void theEmptyTextIsNoConditionForADelete(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        Example example = new Example(Person.class);
        example.createCriteria().andContains("fullName", "");

        assertThatThrownBy(() -> people.deleteByExample(example)).hasMessageContaining("no condition");
        assertThat(db.count("person")).isEqualTo(4);
    }
}
