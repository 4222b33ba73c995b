package io.sqlprovider.results;

import static io.sqlprovider.results.Blogs.BLOGS;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.peer.Differential;
import io.sqlprovider.testkit.Engine;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each driver's column types end up as on MyBatis. */
class ResultsOnEachDatabaseTest {
    static class Loose {
        String small;
        Integer big;
        Double price;
        Boolean flag;
        String note;
        Object data;
        Number ratio;
    }

    static class Dated {
        Date born;
        Date seen;
        java.time.LocalDate again;
    }

    private static Differential types(Engine engine) {
        String bytes =
                switch (engine) {
                    case POSTGRESQL -> "'ab'";
                    case DERBY -> "cast(X'6162' as blob)";
                    case ORACLE -> "hextoraw('6162')";
                    case SQLSERVER -> "0x6162";
                    default -> "X'6162'";
                };
        return Differential.on(
                        "create table t (small smallint, big bigint, price decimal(5,2), ratio real, flag boolean, letter char(1), note {clob}, data {blob}, born date, seen {timestamp})",
                        "insert into t values (1, 2, 3.25, 0.5, true, 'x', 'text', "
                                + bytes
                                + ", '2001-02-03', '2020-01-02 03:04:05')",
                        "insert into t (small) values (0)")
                .engine(engine);
    }

    @ParameterizedTest
    @MethodSource("io.sqlprovider.testkit.Engine#inUse")
    void mapsAndBeansGetTheSameValues(Engine engine) {
        String dates = engine == Engine.SQLITE ? "" : ", data, born, seen";
        // MyBatis cannot read a LocalDate from Derby, so there is nothing to compare with.
        String again = engine == Engine.DERBY ? "" : ", born again";
        String mapper =
                "<select id='map' resultType='map'>select small, big, price, ratio, flag, letter, note, small + 1 as total"
                        + dates + " from t order by small ${order}</select>"
                        + "<select id='loose' resultType='" + Loose.class.getName()
                        + "'>select small, big, price, ratio, flag, note" + dates
                        + " from t order by small ${order}</select>"
                        + "<select id='dated' resultType='" + Dated.class.getName() + "'>select small"
                        + (dates.isEmpty() ? "" : dates + again) + " from t order by small ${order}</select>";

        try (Differential.Pair pair = types(engine).mapper(mapper).open()) {
            for (String id : List.of("map", "loose", "dated")) {
                pair.select(id, Map.of("order", "desc"));
                pair.select(id, Map.of("order", "asc"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.sqlprovider.testkit.Engine#inUse")
    void joinsAndNestedSelectsGiveTheSameObjects(Engine engine) {
        String children = """
                <id property='id' column='id'/>
                <association property='author' resultMap='author' columnPrefix='author_'/>
                <association property='editor' column='editor_id' select='author'/>
                <collection property='posts' resultMap='post' columnPrefix='post_'/>""";

        assertThat(BLOGS.engine(engine)
                        .mapper(Blogs.blogMapper(children, Blogs.JOIN))
                        .select("s")
                        .rows())
                .hasSize(3);
    }
}
