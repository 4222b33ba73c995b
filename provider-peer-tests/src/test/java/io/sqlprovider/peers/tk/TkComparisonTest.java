package io.sqlprovider.peers.tk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.peers.tk.Side.Chain;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Runs the same calls on tk.mybatis and here, from the same rows. */
class TkComparisonTest {
    private static void fill(TestDatabase db) {
        db.dropTable("item");
        db.execute(
                "create table item (id {identity}, item_name varchar(9), qty int, origin varchar(9) default 'shop', version int, deleted int)",
                "insert into item (item_name, qty, version, deleted) values ('pen', 1, 1, 0), ('ink', 2, 1, 0), ('pad', 2, 1, 0),"
                        + " ('pin', null, 1, 0), (null, 4, 1, 0), ('old', 2, 1, 1)");
    }

    private static void assertSame(TestDatabase db, BiConsumer<Side, Consumer<Object>> scenario) {
        List<String> theirs = new ArrayList<>();
        List<String> ours = new ArrayList<>();
        fill(db);
        try (Side side = Side.tk(db.dataSource())) {
            scenario.accept(side, result -> theirs.add(String.valueOf(result)));
        }
        fill(db);
        try (Side side = Side.ours(db.dataSource())) {
            scenario.accept(side, result -> ours.add(String.valueOf(result)));
        }
        assertThat(ours).isNotEmpty().containsExactlyElementsOf(theirs);
    }

    @DatabaseTest
    void readsByProbeAndKey(TestDatabase db) {
        assertSame(db, (side, note) -> {
            note.accept(side.call("selectAll"));
            for (Item probe : List.of(new Item(), Item.of(null, null, 2, null), Item.of(6L, null, null, null))) {
                note.accept(side.call("select", probe));
                note.accept(side.call("selectCount", probe));
                note.accept(side.call("selectByRowBounds", probe, side.bounds(1, 2)));
            }
            note.accept(side.call("selectOne", Item.of(null, "ink", null, null)));
            for (Object key : List.of(1L, 2, 6L, 9L, Item.of(3L, "x", null, null))) {
                note.accept(side.call("selectByPrimaryKey", key));
                note.accept(side.call("existsWithPrimaryKey", key));
            }
            note.accept(side.call("selectByIds", "2, 9"));
            note.accept(side.call("selectByIdList", List.of(3L, 9L)));
        });
    }

    @DatabaseTest(except = Engine.DERBY, lacking = "a null of type OTHER, which tk.mybatis binds")
    void updatesAndDeletes(TestDatabase db) {
        assertSame(db, (side, note) -> {
            Item moved = Item.of(1L, "nib", null, 1);
            moved.origin = "ignored";
            note.accept(side.call("updateByPrimaryKey", moved));
            note.accept(side.call("updateByPrimaryKeySelective", Item.of(2L, null, 7, 1)));
            note.accept(side.call("selectAll"));
            note.accept(side.call("delete", Item.of(null, "pad", null, 1)));
            note.accept(side.call("deleteByPrimaryKey", 4L));
            note.accept(side.call("deleteByPrimaryKey", 6L));
            note.accept(side.call("selectAll"));
        });
    }

    // On the others tk.mybatis cannot insert a null identity.
    @DatabaseTest({Engine.SQLITE, Engine.MARIADB})
    void insertsAndTheirKeys(TestDatabase db) {
        assertSame(db, (side, note) -> {
            for (String method : List.of("insert", "insertSelective")) {
                for (Item item : List.of(Item.of(null, "new", null, 1), Item.of(10L * method.length(), "own", 1, 1))) {
                    note.accept(side.call(method, item));
                    note.accept(item.id);
                }
            }
            note.accept(side.call("selectAll"));
        });
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.HSQLDB})
    void listsAndTheirKeys(TestDatabase db) {
        assertSame(db, (side, note) -> {
            List<Item> items = List.of(Item.of(null, "a", 1, 1), Item.of(null, "b", null, 1), Item.of(null, "c", 3, 1));
            items.forEach(item -> item.deleted = 0);
            note.accept(side.call("insertList", items.subList(0, 2)));
            note.accept(side.call("insertUseGeneratedKeys", items.get(2)));
            note.accept(items);
            note.accept(side.call("selectAll"));
        });
    }

    @DatabaseTest
    void randomExamplesFindTheSameRows(TestDatabase db) {
        assertSame(db, (side, note) -> {
            Random random = new Random(5);
            for (int i = 0; i < 150; i++) {
                Chain example = side.example();
                for (int group = random.nextInt(3); group >= 0; group--) {
                    Chain criteria = example.then(random.nextBoolean() ? "and" : "or");
                    for (int count = random.nextInt(3); count >= 0; count--) {
                        addCondition(criteria, random);
                    }
                }
                // tk.mybatis's SQL is valid only while one condition is left.
                example.then("and").then("andIsNotNull", "id");
                if (random.nextBoolean()) {
                    example.then("orderBy", "id").then("desc");
                }
                note.accept(side.call("selectByExample", example));
                note.accept(side.call("selectCountByExample", example));
            }
        });
    }

    private static void addCondition(Chain criteria, Random random) {
        String joint = random.nextBoolean() ? "and" : "or";
        Integer value = random.nextInt(6) == 0 ? null : random.nextInt(5);
        List<String> comparisons = List.of(
                "EqualTo", "NotEqualTo", "GreaterThan", "GreaterThanOrEqualTo", "LessThan", "LessThanOrEqualTo");
        String not = random.nextBoolean() ? "Not" : "";
        switch (random.nextInt(7)) {
            case 0 -> criteria.then(joint + "Is" + not + "Null", "amount");
            case 1 ->
                criteria.then(joint + not + "In", "id", new ArrayList<>(List.of(random.nextInt(7), random.nextInt(7))));
            case 2 -> criteria.then(joint + not + "Between", "amount", value, 3);
            case 3 -> criteria.then(joint + not + "Like", "itemName", "p%");
            case 4 -> criteria.then(joint + "Condition", "qty + 1 >", random.nextInt(5));
            default -> criteria.then(joint + comparisons.get(random.nextInt(6)), "amount", value);
        }
    }

    @DatabaseTest
    void columnsOrderDistinctAndTheBuilder(TestDatabase db) {
        assertSame(db, (side, note) -> {
            Chain example = side.example().thenEach("selectProperties", "amount");
            example.then("createCriteria").then("andIsNotNull", "amount");
            example.then("createCriteria").then("andEqualTo", "amount", 99);
            example.then("setDistinct", true);
            example.then("setOrderByClause", "qty desc");
            note.accept(side.call("selectByExample", example));
            note.accept(side.call("selectByCondition", example));
            note.accept(side.call("selectByExampleAndRowBounds", example, side.bounds(1, 1)));
            example.then("setOrderByClause", (Object) null);
            note.accept(side.call("selectCountByExample", example));
            example.then("setCountProperty", "amount");
            note.accept(side.call("selectCountByExample", example));

            Chain like = side.example().thenEach("excludeProperties", "origin");
            like.then("createCriteria").then("andEqualTo", Item.of(null, "ink", 2, null));
            note.accept(side.call("selectOneByExample", like));

            note.accept(side.call(
                    "selectByExample",
                    side.builder()
                            .thenEach("select", "id", "itemName")
                            .then(
                                    "where",
                                    side.sqls().then("andEqualTo", "amount", 2).then("andLike", "itemName", "p%"))
                            .then("orWhere", side.sqls().then("andIsNull", "amount"))
                            .thenEach("orderByDesc", "itemName")
                            .then("build")));
        });
    }

    @DatabaseTest(Engine.H2)
    void orderByAndTheOrderClauseBuildOneOrder(TestDatabase db) {
        assertSame(db, (side, note) -> {
            Random random = new Random(3);
            List<String> properties = List.of("amount", " itemName", "origin");
            for (int i = 0; i < 100; i++) {
                Chain example = side.example();
                for (int step = random.nextInt(5); step > 0; step--) {
                    Object clause = example.then("getOrderByClause").target();
                    String property = properties.get(random.nextInt(properties.size()));
                    switch (random.nextInt(6)) {
                        case 0 -> example.then("setOrderByClause", (Object) null);
                        case 1 -> example.then("setOrderByClause", "qty desc");
                        case 2 -> example.then("setOrderByClause", clause == null ? "version" : clause + ", version");
                        case 3 -> example.then("orderBy", property).then("desc").then("asc");
                        case 4 -> example.then("orderBy", property).then("asc");
                        default -> example.then("orderBy", property);
                    }
                }
                example.then("orderBy", "id").then("desc");
                note.accept(example.then("getOrderByClause").target().toString().replace(", ", ","));
                note.accept(side.call("selectByExample", example));
            }
        });
    }

    @DatabaseTest(except = Engine.DERBY, lacking = "a null of type OTHER, which tk.mybatis binds")
    void writesByExample(TestDatabase db) {
        assertSame(db, (side, note) -> {
            Chain withoutVersion = side.example().thenEach("excludeProperties", "version");
            withoutVersion.then("createCriteria").then("andGreaterThan", "id", 0);
            Chain two = side.example();
            two.then("createCriteria").then("andEqualTo", "amount", 2);
            Chain first = side.example();
            first.then("createCriteria").then("andIn", "id", new ArrayList<>(List.of(1, 6)));

            note.accept(side.call("updateByExampleSelective", Item.of(null, "two", null, null), two));
            note.accept(side.call("updateByExample", Item.of(null, "one", null, null), first));
            note.accept(side.call("selectByExample", withoutVersion));
            note.accept(side.call("deleteByExample", two));
            note.accept(side.call("selectByExample", withoutVersion));
        });
    }

    @DatabaseTest(Engine.H2)
    void whereTkLosesDataWeRefuseOrKeepIt(TestDatabase db) {
        fill(db);
        try (Side tk = Side.tk(db.dataSource())) {
            assertThat(tk.call("updateByPrimaryKey", Item.of(1L, "late", null, 0)))
                    .isEqualTo(0);
            assertThat(tk.call("deleteByIds", "0) or (1 = 1")).isEqualTo(6);
        }
        try (Side tk = Side.tk(db.dataSource())) {
            assertThat(tk.call("deleteByExample", withNullCondition(tk))).isEqualTo(5);
        }
        try (Side ours = Side.ours(db.dataSource())) {
            assertThatThrownBy(() -> ours.call("updateByPrimaryKey", Item.of(1L, "late", null, 0)))
                    .hasCauseInstanceOf(VersionConflictException.class);
            assertThatThrownBy(() -> ours.call("deleteByIds", "0) or (1 = 1"))
                    .cause()
                    .hasMessageContaining("not a list of keys");
            assertThatThrownBy(() -> ours.call("deleteByExample", withNullCondition(ours)))
                    .cause()
                    .hasMessageContaining("null value");
            assertThat(ours.call("selectCount", new Item())).isEqualTo(5);
        }
    }

    private static Chain withNullCondition(Side side) {
        Chain example = side.example();
        example.then("createCriteria").then("andEqualTo", "itemName", null);
        return example;
    }
}
