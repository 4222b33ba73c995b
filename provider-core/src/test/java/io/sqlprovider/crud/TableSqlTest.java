package io.sqlprovider.crud;

import static io.sqlprovider.sql.SqlCommandType.SELECT;
import static io.sqlprovider.sql.SqlCommandType.UPDATE;
import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.LogicDelete;
import io.sqlprovider.entity.code.Style;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.template.Template;
import io.sqlprovider.template.TemplateStatement;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import java.util.List;

/** An example in SQL that is not CrudMapper's. */
class TableSqlTest {
    record Note(
            @Id Integer id, String fullText, @LogicDelete Integer gone) {}

    interface BaseMapper<T> {
        @Template(type = BaseTemplates.class, command = SELECT)
        Integer selectMaxId(Example example);

        @Template(type = BaseTemplates.class, command = UPDATE)
        int renumber(Example example);
    }

    static class BaseTemplates {
        static void selectMaxId(TemplateStatement statement) {
            TableSql sql = TableSql.of(statement);
            statement.sql((example, out) -> {
                out.append("select max(id) from ").append(sql.tableName(example));
                sql.where(example, out);
            });
        }

        static void renumber(TemplateStatement statement) {
            TableSql sql = TableSql.of(statement);
            statement.sql((example, out) ->
                    sql.where(example, out.append("update " + sql.tableName(example) + " set id = id + 10")));
        }
    }

    interface Notes extends BaseMapper<Note> {
        @Select("""
                <script>select id from note where
                  <foreach collection="oredCriteria[0].criteria" item="c" separator="and">
                    ${c.condition} <if test="c.singleValue">#{c.value}</if>
                  </foreach>
                  order by ${orderByClause}
                </script>""")
        List<Integer> ids(Example example);

        @SelectProvider(type = Conditions.class, method = "dynamicSQL")
        String firstCondition(Example example);
    }

    public static class Conditions {
        public static String dynamicSQL(Example example) {
            return "select '"
                    + example.getOredCriteria().get(0).getCriteria().get(0).getCondition() + "'";
        }
    }

    private static Notes notes(TestDatabase db) {
        db.execute(
                "create table note (id int, fullText varchar(9), gone int)",
                "insert into note values (1, 'a', 0), (2, 'b', 0), (3, 'a', 1)",
                "create table old_note (id int, fullText varchar(9), gone int)",
                "insert into old_note values (7, 'a', 0)");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.setCrud(CrudSettings.defaults().withStyle(Style.normal));
        configuration.addMapper(Notes.class);
        return Mappers.of(new SqlSessionFactoryBuilder().build(configuration), Notes.class);
    }

    private static Example withText(String text) {
        Example example = new Example(Note.class);
        example.createCriteria().andEqualTo(Note::fullText, text);
        example.orderBy(Note::fullText).orderBy(Note::id).desc();
        return example;
    }

    @DatabaseTest(H2)
    void aTemplateGetsTheLiveRowsOfTheTableThatTheCallAsksFor(TestDatabase db) {
        Notes notes = notes(db);
        Example example = withText("a");
        assertThat(notes.selectMaxId(example)).isEqualTo(1);
        assertThat(notes.selectMaxId(null)).isEqualTo(2);
        example.setTableName("old_note");
        assertThat(notes.selectMaxId(example)).isEqualTo(7);
        example.setTableName("note n, old_note");
        assertThatThrownBy(() -> notes.selectMaxId(example)).hasMessageContaining("is not a name");
    }

    @DatabaseTest(H2)
    void aTemplatesWriteIsGuardedAsCrudMappersAre(TestDatabase db) {
        Notes notes = notes(db);
        assertThatThrownBy(() -> notes.renumber(withText(null))).hasMessageContaining("has a null value");
        assertThatThrownBy(() -> notes.renumber(new Example(Note.class))).hasMessageContaining("every row");
        assertThat(notes.renumber(withText("a"))).isOne();
    }

    @DatabaseTest(H2)
    void ownSqlReadsCriteriaWithTheColumnsOfItsConfiguration(TestDatabase db) {
        Notes notes = notes(db);
        Example example = withText("a");
        assertThat(notes.ids(example)).containsExactly(3, 1);
        assertThat(notes.firstCondition(example)).isEqualTo("fullText =");

        example.getOredCriteria().get(0).andIn(Note::id, List.of());
        assertThat(notes.ids(example)).isEmpty();
    }

    @DatabaseTest(H2)
    void ownSqlRefusesWhatIsNoColumnOrCannotBeWrittenAsACriterion(TestDatabase db) {
        Notes notes = notes(db);
        Example sorted = withText("a");
        sorted.orderBy("(select 1)");
        Example misspelt = withText("a");
        misspelt.getOredCriteria().get(0).andIsNull("fulText");
        Example literal = withText("a");
        literal.getOredCriteria().get(0).andContains(Note::fullText, "5%");

        assertThatThrownBy(() -> notes.ids(sorted)).hasStackTraceContaining("no column for a property");
        assertThatThrownBy(() -> notes.ids(misspelt)).hasStackTraceContaining("fullText");
        assertThatThrownBy(() -> notes.ids(literal)).hasStackTraceContaining("ESCAPE");
    }
}
