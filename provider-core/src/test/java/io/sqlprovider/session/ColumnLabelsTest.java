package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** MySQL labels an expression with its text, bound values included. No message may repeat such a label. */
class ColumnLabelsTest {
    private static final String SECRET = "hunter2";

    static class Row {
        Integer id;
        Integer total;
    }

    record Pair(int left, int right) {}

    record Two(String left, String right) {}

    record Token(String text) {}

    static class TokenHandler extends BaseTypeHandler<Token> {
        @Override
        public void setNonNullParameter(java.sql.PreparedStatement ps, int i, Token token, JdbcType type) {}

        @Override
        public Token getNullableResult(ResultSet rows, String column) throws SQLException {
            throw new SQLException("unreadable");
        }

        @Override
        public Token getNullableResult(ResultSet rows, int column) throws SQLException {
            throw new SQLException("unreadable");
        }

        @Override
        public Token getNullableResult(java.sql.CallableStatement call, int column) throws SQLException {
            throw new SQLException("unreadable");
        }
    }

    interface Queries {
        @Select("select #{text}")
        Integer scalar(String text);

        @Select("select * from (select concat(#{text}, id) from thing) t")
        Integer derived(String text);

        @Select("select * from (select #{text}) t")
        Integer derivedConstant(String text);

        @Select("select #{text}")
        Token handled(String text);

        @Select("select #{text}")
        Pair tooFew(String text);

        @Select("select nullif(#{text}, #{text}), 1")
        Pair nullArgument(String text);

        @Select("select #{text}, 'a' as `left`")
        Two misplaced(String text);

        @Select("select id, name, #{text} from thing")
        Row unknown(String text);

        @Select("select #{text} as total")
        Row aliased(String text);
    }

    private static SqlSession open(DataSource source, AutoMappingUnknownColumnBehavior unknown) {
        Configuration configuration = Factories.configuration(source, Queries.class);
        configuration.setAutoMappingUnknownColumnBehavior(unknown);
        configuration.getTypeHandlerRegistry().register(Token.class, new TokenHandler());
        return Factories.build(configuration).openSession();
    }

    @DatabaseTest(Engine.MARIADB)
    void messagesAndLogsNameAnExpressionByItsPosition(TestDatabase db) {
        db.execute("create table thing (id int, name varchar(9))", "insert into thing values (1, 'a')");
        for (DataSource source : List.of(db.dataSource(), db.mysqlDataSource())) {
            try (SqlSession session = open(source, AutoMappingUnknownColumnBehavior.WARNING);
                    CapturedLog log = new CapturedLog("io.sqlprovider")) {
                Queries queries = session.getMapper(Queries.class);
                for (Consumer<String> call : List.<Consumer<String>>of(
                        queries::scalar,
                        queries::derived,
                        queries::derivedConstant,
                        queries::handled,
                        queries::tooFew,
                        queries::nullArgument)) {
                    assertThatThrownBy(() -> call.accept(SECRET))
                            .hasMessageContaining("<expression 1>")
                            .hasMessageNotContaining(SECRET);
                }
                assertThatThrownBy(() -> queries.aliased(SECRET)).hasMessageContaining("column 'total'");
                queries.unknown(SECRET);
                queries.misplaced(SECRET);

                assertThat(log.lines().stream().filter(line -> line.startsWith("WARN")))
                        .hasSize(2)
                        .noneMatch(line -> line.contains(SECRET))
                        .anyMatch(line -> line.contains("[name, <expression 3>]"));
            }
        }
    }
}
