package io.sqlprovider.script;

import static io.sqlprovider.script.Rendering.map;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A placeholder in a comment is left alone, and one that only seems to be in a comment is bound. */
class SqlCommentsTest {
    private static final Map<String, Object> VALUES = map("a", 1, "old", 2, "column", "c", "remark", "-- #{old}\n");

    interface Sums {
        @Select("select 1 -- + #{gone}\n + #{a} /* + #{ broken, } it's #{a} */ from one_row")
        int sum(@Param("a") int a);

        @Select("select 1\n # plus #{gone}\n + #{a}")
        int sumOnMySql(@Param("a") int a);

        @Select("select 6 # #{a}")
        int xor(@Param("a") int a);
    }

    @DatabaseTest(except = HSQLDB, lacking = "braces in comments, which its driver takes for JDBC escapes")
    void aStatementWithCommentedPlaceholdersRuns(TestDatabase db) {
        db.createOneRow();
        assertThat(Factories.<Sums, Integer>call(Factories.on(db, Sums.class), Sums.class, sums -> sums.sum(2)))
                .isEqualTo(3);
    }

    @DatabaseTest(Engine.MARIADB)
    void aLineThatStartsWithANumberSignIsAComment(TestDatabase db) {
        assertThat(Factories.<Sums, Integer>call(Factories.on(db, Sums.class), Sums.class, sums -> sums.sumOnMySql(2)))
                .isEqualTo(3);
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aNumberSignBetweenOperandsIsAnOperator(TestDatabase db) {
        assertThat(Factories.<Sums, Integer>call(Factories.on(db, Sums.class), Sums.class, sums -> sums.xor(3)))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-- #{old}\n#{a}",
                "#{a} --#{old}",
                "/* #{old}\n #{old} */ #{a}",
                "-- don't #{old}\n#{a} -- #{old}",
                "-- <if test='old'>and b = #{old}</if>\n#{a}",
                "-- <if test='old'>\n-- and b = #{old}\n-- </if>\n#{a}",
                "/* <foreach collection='{1}' item='i'>#{i}</foreach> */ #{a}",
                "-- ${column} = #{old}\n#{a}",
                "${remark} #{a}",
                "-- #{unclosed\n#{a}",
                "'it''s' -- #{old}\n#{a}",
                "like 'x' escape '\\' -- #{old}\n#{a}",
                "'--' #{a}",
                "'/*' #{a} '*/'",
                "\"a--b\" `c--d` [e--f] #{a}",
                "$$ -- $$ #{a}",
                "'it\\'s -- ' #{a}",
                "'\\'' '--' #{a}",
                "'${column} -- ' #{a}",
                "'<if test='a'>b</if> -- ' #{a}",
                "b #> '{c}' = #{a}",
                "1 - -#{a}",
                "/*! #{a} */",
                "1 # see /api/*\n#{a}",
                "1 # don't\n'--' #{a}",
                "1 # \"so\n#{a} -- #{old}",
                "#temp 'two\nlines' '--' #{a}",
                "<if test='missing'>-- remark</if>#{a}",
            })
    void onlyThePlaceholderOutsideCommentsIsBound(String script) {
        Rendering rendering = Rendering.ours(script, VALUES);

        assertThat(rendering.values()).containsExactly(1);
        assertThat(rendering.sql()).containsOnlyOnce("?").doesNotContain("#{a}");
    }

    @DatabaseTest(Engine.MARIADB)
    void theDialectSettingDecidesWhatIsAComment(TestDatabase db) throws SQLException {
        try (Connection connection = db.dataSource().getConnection()) {
            Dialect dialect = Dialect.of(connection);

            assertThat(Rendering.ours("5--#{a} # #{old}", VALUES, configuration -> configuration.setDialect(dialect)))
                    .isEqualTo(Rendering.of("5--? # #{old}", 1));
        }
    }

    interface Remarks {
        @Delete("delete from t where n > 0 # the old ones\n   and n = #{n}")
        int delete(int n);
    }

    @DatabaseTest(Engine.MARIADB)
    void shrinkingKeepsWhatFollowsARemarkInTheMiddleOfALine(TestDatabase db) {
        db.execute("create table t (n int)", "insert into t values (1), (2), (3)");
        SqlSessionFactory factory =
                Factories.on(db, configuration -> configuration.setShrinkWhitespacesInSql(true), Remarks.class);

        try (SqlSession session = factory.openSession(true)) {
            assertThat(session.getMapper(Remarks.class).delete(3)).isOne();
        }
        assertThat(db.lastCall().sql()).isEqualTo("delete from t where n > 0 # the old ones\nand n = ?");
    }
}
