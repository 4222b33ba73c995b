package io.sqlprovider.pagehelper;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.io.ByteArrayInputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.ibatis.builder.xml.XMLMapperBuilder;
import org.junit.jupiter.api.AfterEach;
import tools.jackson.databind.json.JsonMapper;

/** Makes the same calls of PageHelper on MyBatis and of our classes, by name, and compares all that they return. */
class PageHelperCompatibilityTest {
    private static final String STATEMENTS = """
        <select id="all" resultType="int">select id from item order by id</select>
        <select id="none" resultType="int">select id from item where id = 0</select>
        <select id="other" resultType="int">select id from item order by id desc</select>
        <select id="own"  resultType="int">select id from item order by id</select>
        <select id="own_COUNT" resultType="long">select max(42) from item</select>
        <select id="ownTotal" resultType="long">select max(43) from item</select>
        <resultMap id="parent" type="map"><id property="id" column="parent"/>
          <collection property="children" javaType="list" ofType="int"><id column="child"/></collection>
        </resultMap>
        <select id="joined" resultMap="parent">
          select p.id parent, c.id child from item p, item c where 4 > p.id and 4 > c.id order by 1, 2
        </select>
        """;

    @AfterEach
    void clear() {
        PageHelper.clearPage();
        com.github.pagehelper.PageHelper.clearPage();
    }

    @DatabaseTest
    void everyWayToNumberAPage(TestDatabase db) {
        compare(db, Map.of(), side -> {
            for (String statement : List.of("all", "none")) {
                for (int number : new int[] {-1, 0, 1, 2, 3, 9}) {
                    // Beyond the first page, the largest size overflows in PageHelper.
                    for (int size : new int[] {-1, 0, 1, 3, 7, number > 1 ? 1000 : Integer.MAX_VALUE}) {
                        for (int flags = 0; flags < 8; flags++) {
                            side.helper("startPage", number, size, (flags & 1) > 0, (flags & 2) > 0, (flags & 4) > 0);
                            side.select(statement);
                        }
                    }
                }
            }
        });
    }

    @DatabaseTest
    void offsetsAndOrders(TestDatabase db) {
        compare(db, Map.of(), side -> {
            for (int offset : new int[] {0, 1, 3, 20}) {
                for (int limit : new int[] {0, 3, Integer.MAX_VALUE}) {
                    side.helper("offsetPage", offset, limit);
                    side.select("all");
                    call(side.helper("offsetPage", offset, limit, false), "setReasonable", true);
                    side.select("all");
                }
            }
            for (String order :
                    List.of("id desc", "item.id desc, id", "case when id = 4 then 0 else 1 end, 0 - id", "")) {
                side.helper("startPage", 2, 2, order);
                side.select("all");
                side.helper("orderBy", order);
                side.select("all");
                side.helper("orderBy", order);
                side.helper("startPage", 1, 2);
                side.select("all");
                side.helper("offsetPage", 1, 2);
                side.helper("orderBy", order);
                side.select("all");
            }
        });
    }

    @DatabaseTest
    void counts(TestDatabase db) {
        compare(db, Map.of(), side -> {
            side.helper("startPage", 3, 3);
            side.select("own");
            // On Derby, PageHelper ignores the count column.
            if (db.engine() != DERBY) {
                boolean hasModulo = db.engine() != HSQLDB && db.engine() != ORACLE;
                call(
                        side.helper("startPage", 1, 2),
                        "countColumn",
                        hasModulo ? "distinct id % 2" : "distinct id - id / 2 * 2");
                side.select("other");
            }
            call(side.helper("startPage", 1, 0, true, false, false), "setPageSizeZero", true);
            side.select("all");
            side.note(side.helper("count", side.selecting("all")));
            side.note(call(side.helper("startPage", 2, 3), "doCount", side.selecting("all")));
            for (String method : List.of("doSelectPage", "doSelectPageInfo", "doSelectPageSerializable")) {
                side.note(call(
                        call(call(side.helper("startPage", 1, 2), "pageNum", 2), "pageSize", 3),
                        method,
                        side.selecting("all")));
            }
        });
    }

    @DatabaseTest(Engine.H2)
    void pageInfo(TestDatabase db) {
        compare(db, Map.of(), side -> {
            Class<?> info = side.type("PageInfo");
            for (int number = 1; number <= 8; number++) {
                side.helper("startPage", number, 1);
                List<?> page = side.select("all");
                for (int offered = 0; offered <= 8; offered++) {
                    side.note(call(info, "of", page, offered));
                }
                Object converter = side.lambda("Page$Function", results -> "no. " + results[0]);
                side.note(call(page, "toPageInfo", converter));
                side.note(call(page, "toPageSerializable", converter));
                side.note(call(call(page, "toPageInfo"), "convert", converter));
                side.note(call(info, "of", 25L, page));
            }
            side.note(call(info, "of", 25L, List.of(1, 2)));
            side.note(call(info, "emptyPageInfo"));
            side.select("all");
            side.select("none");
        });
    }

    @DatabaseTest(Engine.H2)
    void settings(TestDatabase db) {
        db.execute(
                "create table item (id int primary key)", "insert into item values (1), (2), (3), (4), (5), (6), (7)");
        for (String setting : List.of(
                "banner=false",
                "reasonable=true",
                "pageSizeZero=true",
                "defaultCount=false",
                "rowBoundsWithCount=true",
                "offsetAsPageNum=true",
                "countSuffix=Total")) {
            compareOnRows(db, Map.of(setting.split("=", -1)[0], setting.split("=", -1)[1]), side -> {
                for (int[] two : new int[][] {{0, 3}, {2, 3}, {9, 3}, {1, 0}}) {
                    side.helper("startPage", two[0], two[1]);
                    side.select("all");
                    side.select("all", null, side.create(side.bounds, two[0], two[1]));
                    Object counted = side.create(side.type("PageRowBounds"), two[0], two[1]);
                    side.select("all", null, counted);
                    side.note(call(counted, "getTotal"));
                }
                side.helper("startPage", 1, 2, true);
                side.select("own");
            });
        }
    }

    @DatabaseTest(Engine.H2)
    void pagesInArguments(TestDatabase db) {
        compare(db, Map.of("supportMethodsArguments", "true"), side -> {
            Map<String, Object> described =
                    Map.of("pageNum", "9", "pageSize", 2, "orderBy", "id desc", "reasonable", true);
            side.helper("startPage", described);
            side.select("all");
            side.helper("startPage", side.create(side.type("PageParam"), 2, 2, "id desc"));
            side.select("all");
            for (Map<String, ?> arguments : List.of(
                    described,
                    Map.of("pageNum", 2, "pageSize", 2, "countSql", false),
                    Map.of("pageNum", 2),
                    Map.of("orderBy", "id desc"))) {
                side.select("all", new HashMap<>(arguments));
            }
        });
    }

    @DatabaseTest(Engine.H2)
    void argumentsMayGoByOtherNames(TestDatabase db) {
        db.execute("create table item (id int primary key)", "insert into item values (1), (2), (3)");
        // Not compared: PageHelper keeps these names in static state, which would outlive this test.
        try (SqlSession session =
                ours(db, Map.of("supportMethodsArguments", "true", "params", "pageNum=page;pageSize=rows"))) {
            assertThat(session.selectList("all", Map.of("page", 2, "rows", 2))).containsExactly(3);
            PageHelper.startPage(Map.of("page", 2, "rows", 1));
            assertThat(session.selectList("all")).containsExactly(2);
            PageHelper.startPage(Map.of("page", 2));
            assertThatThrownBy(() -> session.selectList("all"))
                    .isInstanceOf(PageException.class)
                    .hasMessageContaining("a page and a rows");
        }
    }

    @DatabaseTest
    void onlyPageHelperCutsAParentShort(TestDatabase db) {
        db.execute("create table item (id int primary key)", "insert into item values (1), (2), (3)");
        try (SqlSession ours = ours(db, Map.of());
                var theirs = theirs(db, Map.of())) {
            var cut = com.github.pagehelper.PageHelper.startPage(1, 2).doSelectPage(() -> theirs.selectList("joined"));
            var whole = PageHelper.startPage(1, 2).doSelectPage(() -> ours.selectList("joined"));

            assertThat(List.copyOf(cut)).hasToString("[{children=[1, 2], id=1}]");
            assertThat(cut.getTotal()).isEqualTo(9);
            assertThat(List.copyOf(whole)).hasToString("[{children=[1, 2, 3], id=1}, {children=[1, 2, 3], id=2}]");
            assertThat(whole.getTotal()).isEqualTo(3);
        }
    }

    private static void compare(TestDatabase db, Map<String, String> settings, Consumer<Side> calls) {
        db.execute(
                "create table item (id int primary key)", "insert into item values (1), (2), (3), (4), (5), (6), (7)");
        compareOnRows(db, settings, calls);
    }

    private static void compareOnRows(TestDatabase db, Map<String, String> settings, Consumer<Side> calls) {
        try (SqlSession ours = ours(db, settings);
                var theirs = theirs(db, settings)) {
            Side actual = new Side("io.sqlprovider.pagehelper.", SqlSession.class, ours, RowBounds.class);
            Side expected = new Side(
                    "com.github.pagehelper.",
                    org.apache.ibatis.session.SqlSession.class,
                    theirs,
                    org.apache.ibatis.session.RowBounds.class);
            calls.accept(actual);
            calls.accept(expected);

            assertThat(actual.notes).isNotEmpty().hasSameSizeAs(expected.notes);
            for (int i = 0; i < actual.notes.size(); i++) {
                assertThat(actual.notes.get(i)).as("with %s", settings).isEqualTo(expected.notes.get(i));
            }
        }
    }

    private static Properties properties(Map<String, String> settings) {
        Properties properties = new Properties();
        // PageHelper keeps defaultCount in static state, so each factory sets it.
        properties.putAll(Map.of("banner", "false", "defaultCount", "true"));
        properties.putAll(settings);
        return properties;
    }

    private static SqlSession ours(TestDatabase db, Map<String, String> settings) {
        PageInterceptor plugin = new PageInterceptor();
        plugin.setProperties(properties(settings));
        return Factories.on(db, configuration -> {
                    configuration.addInterceptor(plugin);
                    Factories.addXml(configuration, "items", STATEMENTS);
                })
                .openSession();
    }

    private static org.apache.ibatis.session.SqlSession theirs(TestDatabase db, Map<String, String> settings) {
        var configuration = new org.apache.ibatis.session.Configuration(new org.apache.ibatis.mapping.Environment(
                "test", new org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory(), db.dataSource()));
        var plugin = new com.github.pagehelper.PageInterceptor();
        plugin.setProperties(properties(settings));
        configuration.addInterceptor(plugin);
        String xml =
                "<!DOCTYPE mapper PUBLIC '-//mybatis.org//DTD Mapper 3.0//EN' 'https://mybatis.org/dtd/mybatis-3-mapper.dtd'><mapper namespace='items'>"
                        + STATEMENTS + "</mapper>";
        new XMLMapperBuilder(
                        new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
                        configuration,
                        "items.xml",
                        configuration.getSqlFragments())
                .parse();
        return new org.apache.ibatis.session.SqlSessionFactoryBuilder()
                .build(configuration)
                .openSession();
    }

    /** Calls the public method that takes these arguments: a static one if the target is a class. */
    private static Object call(Object target, String name, Object... arguments) {
        return call(target instanceof Class<?> type ? type : target.getClass(), target, name, arguments);
    }

    private static Object call(Class<?> type, Object target, String name, Object[] arguments) {
        Method method = Arrays.stream(type.getMethods())
                .filter(each -> each.getName().equals(name) && takes(each.getParameterTypes(), arguments))
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(target, arguments);
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new IllegalStateException(method + " with " + Arrays.toString(arguments), e);
        }
    }

    private static boolean takes(Class<?>[] types, Object[] arguments) {
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> arguments[i] == null
                                || MethodType.methodType(types[i])
                                        .wrap()
                                        .returnType()
                                        .isInstance(arguments[i]));
    }

    private static final class Side {
        private static final JsonMapper JACKSON_3 = new JsonMapper();
        private static final ObjectMapper JACKSON_2 = new ObjectMapper();

        private final String packagePrefix;
        private final Class<?> sessionType;
        private final Object session;
        private final Class<?> bounds;
        private final List<String> notes = new ArrayList<>();
        private String lastCall = "";

        Side(String packagePrefix, Class<?> sessionType, Object session, Class<?> bounds) {
            this.packagePrefix = packagePrefix;
            this.sessionType = sessionType;
            this.session = session;
            this.bounds = bounds;
        }

        Class<?> type(String name) {
            try {
                return Class.forName(packagePrefix + name);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }

        Object create(Class<?> type, Object... arguments) {
            try {
                return Arrays.stream(type.getConstructors())
                        .filter(each -> takes(each.getParameterTypes(), arguments))
                        .findFirst()
                        .orElseThrow()
                        .newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }

        Object lambda(String typeName, Function<Object[], Object> body) {
            Class<?> type = type(typeName);
            return Proxy.newProxyInstance(
                    type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> body.apply(arguments));
        }

        Object selecting(String statement) {
            return lambda("ISelect", none -> call(sessionType, session, "selectList", new Object[] {statement}));
        }

        Object helper(String method, Object... arguments) {
            lastCall = method
                    + Arrays.stream(arguments)
                            .filter(each -> each instanceof Comparable<?>)
                            .toList();
            return call(type("PageHelper"), method, arguments);
        }

        List<?> select(Object... arguments) {
            List<?> results = (List<?>) call(sessionType, session, "selectList", arguments);
            note(results);
            note(call(type("PageInfo"), "of", results));
            return results;
        }

        void note(Object value) {
            notes.add(lastCall + " " + value + "\n" + JACKSON_3.writeValueAsString(value) + "\n"
                    + JACKSON_2.valueToTree(value));
        }
    }
}
