package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.annotation.ResultType;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Streams far more than a heap can hold, in a JVM of its own. */
class SmallHeapStreamingTest {
    private static final long ROWS = 5_000_000;
    private static final long ROWS_IN_A_FILE = 2_000_000;

    record Row(long id, String body) {}

    record Group(long id, List<Row> rows) {}

    private static final String GROUPS = """
            <resultMap id='group' type='%s'>
              <id property='id' column='parent'/>
              <collection property='rows' ofType='%s'>
                <id property='id' column='id'/><result property='body' column='body'/>
              </collection>
            </resultMap>
            <select id='all' resultMap='group' resultOrdered='true'>
              select floor(id / 10) as parent, id, body from (${sql}) source
            </select>
            <resultMap id='withSelect' type='map'>
              <id property='id' column='id' javaType='long'/>
              <association property='one' column='body' javaType='int' select='one'/>
            </resultMap>
            <select id='withSelects' resultMap='withSelect'>${sql}</select>
            <select id='one' resultType='int'>select 1</select>""".formatted(Group.class.getName(), Row.class.getName());

    interface Rows {
        @Select("${sql}")
        Cursor<Row> cursor(String sql);

        @Select("${sql}")
        Stream<Row> stream(String sql);

        @Select("${sql}")
        @ResultType(Row.class)
        void each(String sql, ResultHandler<Row> handler);
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void fiveMillionRowsPassThrough64Megabytes(TestDatabase db) throws Exception {
        String sql = "select id, 'a row of some length' as body from (" + db.series(ROWS) + ") ids";
        assertThat(sums(db.url(), sql))
                .containsExactly(sum(ROWS), sum(ROWS), sum(ROWS), sum(ROWS), sum(ROWS_IN_A_FILE));
    }

    private static String sum(long rows) {
        return "sum " + rows * (rows + 1) / 2;
    }

    private static List<String> sums(String url, String sql) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        url,
                        sql)
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        return output.lines().filter(line -> line.startsWith("sum ")).toList();
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl(arguments[0]);
            pool.setMaximumPoolSize(1);
            SqlSessionFactory factory = Factories.on(pool);
            factory.getConfiguration().addMapper(Rows.class);
            Factories.addXml(factory.getConfiguration(), "groups", GROUPS);
            try (pool;
                    SqlSession session = factory.openSession(true)) {
                Rows rows = session.getMapper(Rows.class);
                LongAdder sum = new LongAdder();
                rows.cursor(arguments[1]).forEach(row -> sum.add(row.id()));
                System.out.println("sum " + sum.sumThenReset());
                rows.stream(arguments[1]).forEach(row -> sum.add(row.id()));
                System.out.println("sum " + sum.sumThenReset());
                rows.each(
                        arguments[1],
                        context -> sum.add(context.getResultObject().id()));
                System.out.println("sum " + sum.sumThenReset());

                session.<Group>selectCursor("groups.all", arguments[1])
                        .forEach(group -> group.rows().forEach(row -> sum.add(row.id())));
                System.out.println("sum " + sum.sumThenReset());

                // A nested select needs the connection, so these rows wait in a file.
                session.<Map<String, Number>>selectCursor(
                                "groups.withSelects", arguments[1] + " limit " + ROWS_IN_A_FILE)
                        .forEach(row -> sum.add(
                                row.get("id").longValue() * row.get("one").intValue()));
                System.out.println("sum " + sum.sumThenReset());
            }
        }
    }
}
