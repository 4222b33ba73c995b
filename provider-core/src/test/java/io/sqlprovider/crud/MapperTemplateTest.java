package io.sqlprovider.crud;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static io.sqlprovider.sql.SqlCommandType.DELETE;
import static io.sqlprovider.sql.SqlCommandType.INSERT;
import static io.sqlprovider.sql.SqlCommandType.SELECT;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.SQLSERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.ResultMap;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.template.Template;
import io.sqlprovider.template.TemplateStatement;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MapperTemplateTest {
    interface BaseMapper<T> extends CrudMapper<T> {
        @Template(type = BaseTemplates.class, command = SELECT)
        List<T> selectLatest(int count);
    }

    static class BaseTemplates {
        static String selectLatest(TemplateStatement statement) {
            EntityTable table = statement.table();
            return "select * from " + table.getName() + " where " + table.getLiveCondition() + " order by "
                    + table.getKeyColumns().get(0).getColumn() + " desc limit #{count}";
        }
    }

    interface LatestPeople extends BaseMapper<Person> {}

    interface LatestUsers extends BaseMapper<EntityMappingTest.User> {}

    @DatabaseTest(
            except = {DERBY, ORACLE, SQLSERVER},
            lacking = "LIMIT, which the template writes")
    void oneTemplateServesEachEntity(TestDatabase db) {
        Person.filled(db);
        String ddl = "create table \"user\" (\"key\" int, \"order\" int)";
        db.execute(db.engine() == Engine.MARIADB ? ddl.replace('"', '`') : ddl);
        SqlSessionFactory factory = Factories.on(db, BaseMapper.class, LatestPeople.class, LatestUsers.class);

        assertThat(Person.names(Mappers.of(factory, LatestPeople.class).selectLatest(2)))
                .containsExactly("Di", "Cy");
        assertThat(Mappers.of(factory, LatestUsers.class).selectLatest(2)).isEmpty();
        assertThat(factory.getConfiguration().hasMapper(BaseMapper.class)).isFalse();
    }

    interface Forms<T> {
        @Template(type = FormTemplates.class, command = SELECT)
        List<T> script(@Param("probe") T probe);

        @Template(type = FormTemplates.class, method = "tree", command = SELECT)
        long countOlder(@Param("age") Integer age);

        @Template(type = FormTemplates.class, command = INSERT)
        int generated(T entity);

        @Template(type = FormTemplates.class, command = INSERT)
        int queried(T entity);

        @Template(type = FormTemplates.class, command = SELECT)
        List<T> mapped();

        @Template(type = FormTemplates.class, command = DELETE)
        int inPairs(List<Long> ids);
    }

    static class FormTemplates {
        String script(TemplateStatement statement) {
            return "select * from " + statement.table().getName() + " <where>"
                    + statement.table().getColumns().stream()
                            .map(column -> "<if test='probe." + column.getProperty() + " != null'>and "
                                    + column.getColumn() + " = " + column.placeholder("probe") + "</if>")
                            .collect(Collectors.joining())
                    + "</where>";
        }

        SqlNode tree(TemplateStatement statement) {
            return SqlNode.sequence(
                    SqlNode.text("select count(*) from " + statement.table().getName()),
                    SqlNode.where(SqlNode.when("age != null", SqlNode.text("age > #{age}"))));
        }

        void generated(TemplateStatement statement) {
            statement.sql("insert into person (full_name) values (#{fullName})");
            statement.generatedKey(statement.table().getColumn("id"));
        }

        void queried(TemplateStatement statement) {
            statement.sql("insert into person (id, full_name) values (#{id}, #{fullName})");
            statement.keyQuery(statement.table().getColumn("id"), "select max(id) + 10 from person", true);
        }

        void mapped(TemplateStatement statement) {
            statement.sql("select city as place from person where id < 2");
            statement.resultMap("byPlace");
        }

        void inPairs(TemplateStatement statement) {
            statement.sql(
                    "delete from person where id in <foreach collection='list' item='id' open='(' separator=',' close=')'>#{id}</foreach>");
            statement.split(parameter -> {
                List<?> ids = (List<?>) ((Map<?, ?>) parameter).get("list");
                return List.of(ids.subList(0, 2), ids.subList(2, ids.size()));
            });
        }
    }

    interface PersonForms extends Forms<Person> {}

    @DatabaseTest
    void aTemplateReturnsTextOrATreeOrFillsInItsStatement(TestDatabase db) {
        Person.filled(db);
        PersonForms forms = Mappers.of(
                Factories.on(
                        db,
                        configuration -> Factories.addXml(
                                configuration,
                                PersonForms.class.getName(),
                                "<resultMap id='byPlace' type='" + Person.class.getName()
                                        + "'><result property='fullName' column='place'/></resultMap>")),
                PersonForms.class);
        Person eve = Person.named("Eve");
        Person fay = Person.named("Fay");

        assertThat(forms.script(Person.named("Cy"))).map(Person::toString).containsExactly("3 Cy 50 Bern");
        assertThat(List.of(forms.countOlder(35), forms.countOlder(null))).containsExactly(2L, 4L);
        assertThat(Person.names(forms.mapped())).containsExactly("Rome");
        assertThat(forms.generated(eve) + forms.queried(fay)).isEqualTo(2);
        assertThat(List.of(eve.id, fay.id)).containsExactly(5L, 15L);
        db.clearCalls();
        assertThat(forms.inPairs(List.of(1L, 2L, 3L))).isEqualTo(3);
        assertThat(db.calls()).hasSize(2);
    }

    interface Composed<T> {
        @Template(type = Composed.class, command = SELECT)
        int write(Object[] pieces);

        static void write(TemplateStatement statement) {
            EntityColumn age = statement.table().getColumn("age");
            statement.sql((parameter, out) -> {
                for (Object piece : (Object[]) ((Map<?, ?>) parameter).get("array")) {
                    if (piece instanceof String text) {
                        out.append(text);
                    } else {
                        out.bind(age, piece);
                    }
                }
            });
        }
    }

    interface ComposedPeople extends Composed<Person> {}

    @Test
    void aComposerGetsWhatItWroteWhateverItWroteBefore() {
        SqlSessionFactory factory = Mappers.offline(CrudSettings.defaults(), ComposedPeople.class);
        Object[] choices = {"a", "b", "?", "", 1, 2, 3L};
        Random random = new Random(7);
        List<Object> pieces = new ArrayList<>();

        for (int call = 0; call < 2000; call++) {
            pieces.subList(Math.max(0, pieces.size() - random.nextInt(4)), pieces.size())
                    .clear();
            random.ints(random.nextInt(4), 0, choices.length).forEach(i -> pieces.add(choices[i]));
            BoundSql sql = factory.render(ComposedPeople.class, mapper -> mapper.write(pieces.toArray()));

            assertThat(sql.getSql())
                    .isEqualTo(pieces.stream()
                            .map(piece -> piece instanceof String text ? text : "?")
                            .collect(Collectors.joining()));
            assertThat(sql.getValues())
                    .isEqualTo(pieces.stream().filter(Number.class::isInstance).toList());
        }
    }

    interface Counted<T> {
        @Template(type = CountingTemplate.class, command = SELECT)
        int run();
    }

    static class CountingTemplate {
        private int runs;

        String run(TemplateStatement statement) {
            return "select " + ++runs;
        }
    }

    interface FirstCounted extends Counted<Person> {}

    interface SecondCounted extends Counted<Person> {}

    @Test
    void aTemplateRunsOnceForEachMapper() {
        SqlSessionFactory factory = Mappers.offline(CrudSettings.defaults(), FirstCounted.class);

        factory.getConfiguration().addMapper(SecondCounted.class);

        assertThat(factory.render(FirstCounted.class, Counted::run).getSql()).isEqualTo("select 1");
        assertThat(factory.render(SecondCounted.class, Counted::run).getSql()).isEqualTo("select 2");
    }

    interface OwnStatements extends CrudMapper<Person> {
        @Insert("insert into mine values (1)")
        int insertList(List<Person> people);

        @Select("select * from person where age > 35")
        @ResultMap("EntityResultMap")
        List<Person> older();
    }

    @DatabaseTest(Engine.H2)
    void aMappersOwnStatementsWinAndMayUseTheEntitysResultMap(TestDatabase db) {
        Person.filled(db);
        SqlSessionFactory factory = Factories.on(
                db,
                configuration -> Factories.addXml(
                        configuration,
                        OwnStatements.class.getName(),
                        "<select id='selectAll' resultMap='EntityResultMap'>select * from person where id = 1</select>"));
        OwnStatements mapper = Mappers.of(factory, OwnStatements.class);

        assertThat(Person.names(mapper.selectAll())).containsExactly("Ann");
        assertThat(Person.names(mapper.older())).containsExactly("Bob", "Cy");
        assertThat(factory.render(OwnStatements.class, own -> own.insertList(List.of()))
                        .getSql())
                .contains("mine");
    }

    interface Faulty<T> {
        @Template(type = FaultyTemplates.class, command = SELECT)
        int number();

        @Template(type = FaultyTemplates.class, command = SELECT)
        int silent();

        @Template(type = FaultyTemplates.class, command = SELECT)
        int silnet();

        @Template(type = FaultyTemplates.class, command = SELECT)
        int column();
    }

    static class FaultyTemplates {
        static StringBuilder number(TemplateStatement statement) {
            return new StringBuilder("select 1");
        }

        static void silent(TemplateStatement statement) {}

        static String column(TemplateStatement statement) {
            return statement.table().getColumn("ciyt").getColumn();
        }
    }

    interface FaultyPeople extends Faulty<Person> {}

    @SuppressWarnings("rawtypes") // the mistake under test
    interface NoEntity extends CrudMapper {}

    @Test
    void faultyTemplatesAreRefusedByName() {
        assertThatThrownBy(() -> Mappers.offline(CrudSettings.defaults(), FaultyPeople.class, NoEntity.class))
                .isInstanceOf(BuilderException.class)
                .hasMessageContaining("FaultyTemplates#number returns java.lang.StringBuilder")
                .hasMessageContaining("It gave no SQL")
                .hasMessageContaining("Did you mean 'silent'?")
                .hasMessageContaining("Did you mean 'city'?")
                .hasMessageContaining("extends CrudMapper without an entity");
    }

    @Test
    void crudMapperUsesNothingOfTheEngineButReflection() {
        noClasses()
                .that()
                .resideInAPackage("io.sqlprovider.crud")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.sqlprovider\\.internal\\.(?!base\\.reflect).*")
                .check(new ClassFileImporter().importPackages("io.sqlprovider.crud"));
    }
}
