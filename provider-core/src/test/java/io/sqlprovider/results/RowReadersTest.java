package io.sqlprovider.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.MappedJdbcTypes;
import java.math.BigInteger;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;

/** A reader gives the same results and errors however long it has been in use, and follows the columns. */
class RowReadersTest {
    private static final int MANY = 2500;

    record Primitives(boolean z, byte b, short s, int i, long l, float f, double d, char c) {}

    static class Fields {
        private boolean z;
        private byte b;
        private short s;
        private int i;
        private long l;
        private float f;
        private double d;
        private char c;
    }

    record Positive(int n, String text) {
        Positive {
            if (n < 0) {
                throw new IllegalArgumentException("secret");
            }
        }
    }

    static class Strict {
        int n;
        String text;

        void setN(int n) throws Exception {
            if (n < 0) {
                throw new Exception("secret");
            }
            this.n = n;
        }
    }

    static class Witness {
        final boolean generated = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().contains("RowCode$Generated")));
        int i;
    }

    interface Rows {

        String PRIMITIVES =
                "select x > 1 z, mod(x, 100) b, x s, x i, x l, x / 2.0 f, x / 4.0 d, 'c' c from system_range(0, 2499)";
        String LAST =
                "select case when x = ${rows} then ${last} else '1' end n, 't' text from system_range(1, ${rows})";

        @Select(PRIMITIVES)
        List<Primitives> records();

        @Select(PRIMITIVES)
        List<Fields> fields();

        @Select(PRIMITIVES)
        List<Witness> witnesses();

        @Select(LAST)
        List<Positive> positive(@Param("rows") int rows, @Param("last") String last);

        @Select(LAST)
        List<Strict> strict(@Param("rows") int rows, @Param("last") String last);

        @Select("select ${columns} from t")
        Strict bean(@Param("columns") String columns);

        @Select("select ${columns} from t")
        Map<String, Object> map(@Param("columns") String columns);
    }

    private static <R> R call(SqlSessionFactory factory, Function<Rows, R> call) {
        return Factories.call(factory, Rows.class, call);
    }

    @DatabaseTest(Engine.H2)
    void codeIsGeneratedOnlyForAReaderInHeavyUse(TestDatabase db) {
        List<Witness> rows = call(Factories.on(db, Rows.class), Rows::witnesses);

        assertThat(rows.get(0).generated).isFalse();
        assertThat(rows.get(MANY - 1).generated).isTrue();
    }

    /** The base of a class with any number of properties. */
    public static class WideWitness extends Witness {}

    @DatabaseTest(Engine.H2)
    void codeIsGeneratedOnlyIfTheJvmWillCompileIt(TestDatabase db) throws ReflectiveOperationException {
        for (Class<?> type : List.of(long.class, Long.class, String.class)) {
            for (int width : new int[] {150, 400}) {
                DynamicType.Builder<WideWitness> wide =
                        new ByteBuddy().subclass(WideWitness.class).name("Wide");
                StringJoiner columns = new StringJoiner(", ");
                for (int i = 0; i < width; i++) {
                    wide = wide.defineField("p" + i, type, Visibility.PUBLIC);
                    columns.add("x + " + i + " p" + i);
                }
                Class<?> loaded = wide.make().load(getClass().getClassLoader()).getLoaded();
                SqlSessionFactory factory = Factories.on(db, Rows.class);
                factory.getConfiguration().getTypeAliasRegistry().registerAlias("wide", loaded);
                Factories.addXml(
                        factory.getConfiguration(),
                        "w",
                        "<select id='all' resultType='wide'>select " + columns + " from system_range(1, " + MANY
                                + ")</select>");

                try (SqlSession session = factory.openSession()) {
                    Witness last = session.<Witness>selectList("w.all").get(MANY - 1);

                    assertThat(last.generated).as("%d of %s", width, type).isEqualTo(width == 150);
                    assertThat(loaded.getField("p" + (width - 1)).get(last))
                            .hasToString(String.valueOf(MANY + width - 1));
                }
            }
        }
    }

    @DatabaseTest(Engine.H2)
    void everyPrimitiveIsReadWithoutAWarning(TestDatabase db) {
        SqlSessionFactory factory = Factories.on(db, Rows.class);
        List<Primitives> expected = IntStream.range(0, MANY)
                .mapToObj(x -> new Primitives(x > 1, (byte) (x % 100), (short) x, x, x, x / 2f, x / 4d, 'c'))
                .toList();

        try (CapturedLog log = new CapturedLog("io.sqlprovider.internal.result")) {
            assertThat(call(factory, Rows::records)).isEqualTo(expected);
            assertThat(call(factory, Rows::fields))
                    .map(row -> new Primitives(row.z, row.b, row.s, row.i, row.l, row.f, row.d, row.c))
                    .isEqualTo(expected);
            assertThat(log.lines()).isEmpty();
        }
    }

    @DatabaseTest(Engine.H2)
    void anErrorNamesItsColumnOrPropertyAndNoValue(TestDatabase db) {
        for (int rows : new int[] {1, MANY}) {
            SqlSessionFactory factory = Factories.on(db, Rows.class);
            Map<String, Function<Rows, ?>> failures = Map.of(
                    "Could not read column 'N' as int",
                    mapper -> mapper.strict(rows, "'secret'"),
                    "Could not set property 'n' (int)",
                    mapper -> mapper.strict(rows, "'-1'"),
                    "Column 'N' is null, but argument 1",
                    mapper -> mapper.positive(rows, "null"),
                    "Could not construct " + Positive.class.getName(),
                    mapper -> mapper.positive(rows, "'-1'"));

            failures.forEach((message, use) -> assertThatThrownBy(() -> call(factory, use))
                    .isInstanceOf(PersistenceException.class)
                    .hasMessageContainingAll("RowReadersTest$Rows", message)
                    .hasMessageNotContaining("secret"));
        }
    }

    @DatabaseTest
    void aChangeOfColumnsIsNoticed(TestDatabase db) {
        db.execute("create table t (n int, other int)", "insert into t values (1, 2)");
        SqlSessionFactory factory = Factories.on(db, Rows.class);

        assertThat(call(factory, rows -> rows.bean("n, other")).n).isEqualTo(1);
        assertThat(call(factory, rows -> rows.bean("other, n")).n).isEqualTo(1);
        assertThat(call(factory, rows -> rows.map("n as v")).values()).containsExactly(1);
        assertThat(call(factory, rows -> rows.map("'one' as v")).values()).containsExactly("one");
        assertThat(call(factory, rows -> rows.bean("*")).text).isNull();
        db.execute("alter table t add text varchar(9) default 'added'");
        assertThat(call(factory, rows -> rows.bean("t.*")).text).isEqualTo("added");
    }

    @MappedJdbcTypes(JdbcType.VARCHAR)
    public static class Lengths extends BaseTypeHandler<Integer> {
        @Override
        public void setNonNullParameter(PreparedStatement ps, int i, Integer value, JdbcType type) throws SQLException {
            ps.setString(i, "x".repeat(value));
        }

        @Override
        public Integer getNullableResult(ResultSet rs, String name) throws SQLException {
            return rs.getString(name).length();
        }

        @Override
        public Integer getNullableResult(ResultSet rs, int index) throws SQLException {
            return rs.getString(index).length();
        }

        @Override
        public Integer getNullableResult(CallableStatement cs, int index) throws SQLException {
            return cs.getString(index).length();
        }
    }

    record Counted(Integer n, String text) {}

    interface Counts {
        @Select("select ${n} n, 't' text")
        Counted read(@Param("n") String n);
    }

    @DatabaseTest(Engine.H2)
    void aChangeOfSqlTypeIsNoticedWhereItChoosesAnotherHandler(TestDatabase db) {
        SqlSessionFactory factory = Factories.on(db, configuration -> {
            configuration.getTypeHandlerRegistry().register(Lengths.class);
            configuration.addMapper(Counts.class);
        });

        assertThat(List.of("70", "'70'", "cast(70 as bigint)"))
                .map(n -> Factories.call(factory, Counts.class, counts -> counts.read(n))
                        .n())
                .containsExactly(70, 2, 70);
    }

    static class Parent {
        int id;
        String label;
        List<Child> children;
    }

    record Child(Long id, long again, Integer narrow) {}

    interface Families {
        List<Parent> all();
    }

    @DatabaseTest(Engine.H2)
    void theIdsOfALongJoinReachEachPropertyThatMapsThem(TestDatabase db) {
        SqlSessionFactory factory = Factories.on(
                db,
                configuration -> Factories.addXml(configuration, Families.class.getName(), """
                <resultMap id='parent' type='%s'>
                  <id property='id' column='p'/>
                  <result property='label' column='p'/>
                  <collection property='children' ofType='%s'>
                    <constructor>
                      <idArg column='c' javaType='long'/>
                      <arg column='c' javaType='_long'/>
                      <arg column='c' javaType='int'/>
                    </constructor>
                  </collection>
                </resultMap>
                <select id='all' resultMap='parent'>
                  select a.x p, b.x c from system_range(-2400, 99) a, system_range(-1, 1) b order by p, c
                </select>""".formatted(
                                Parent.class.getName(), Child.class.getName())));

        List<Parent> parents = Factories.call(factory, Families.class, Families::all);

        assertThat(parents)
                .map(parent -> parent.id)
                .isEqualTo(IntStream.range(-2400, 100).boxed().toList());
        assertThat(parents).allSatisfy(parent -> {
            assertThat(parent.label).isEqualTo(String.valueOf(parent.id));
            assertThat(parent.children)
                    .containsExactly(new Child(-1L, -1, -1), new Child(0L, 0, 0), new Child(1L, 1, 1));
        });
    }

    @DatabaseTest(Engine.MARIADB)
    void columnsOfOneSqlTypeAndTwoClassesAreToldApart(TestDatabase db) {
        db.execute(
                "create table t (plain bigint, huge bigint unsigned)",
                "insert into t values (1, 18446744073709551615)");
        SqlSessionFactory factory = Factories.on(db, Rows.class);

        assertThat(call(factory, rows -> rows.map("plain v")).get("v")).isEqualTo(1L);
        assertThat(call(factory, rows -> rows.map("huge v")).get("v"))
                .isEqualTo(new BigInteger("18446744073709551615"));
    }
}
