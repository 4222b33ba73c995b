package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.OrderBy;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.session.SqlSession;

/** Calls each method of the base mapper, on an entity with each strategy and a deleted flag. */
public class ReadsAndWrites implements Scenario {
    public static class Named {
        public String name;
    }

    @TableName(value = "item", excludeProperty = "excluded")
    public static class Item extends Named {
        static String notAColumn;

        @TableId(value = "item_id", type = IdType.AUTO)
        public Long id;

        @TableField("nick_name")
        public String nick;

        @TableField(insertStrategy = FieldStrategy.NOT_EMPTY, updateStrategy = FieldStrategy.NOT_EMPTY)
        public String notEmpty;

        @TableField(insertStrategy = FieldStrategy.ALWAYS, updateStrategy = FieldStrategy.ALWAYS)
        public String alwaysSet;

        @TableField(insertStrategy = FieldStrategy.NEVER, updateStrategy = FieldStrategy.NEVER)
        public String neverSet;

        @TableField(select = false)
        public String secret;

        @TableField(update = "%s+1")
        public Integer hits;

        @OrderBy
        public int pos;

        @TableLogic
        public Integer deleted;

        @TableField(exist = false)
        public String absent = "x";

        public String excluded = "x";
        public transient String passing = "x";

        @Override
        public String toString() {
            return Arrays.asList(id, name, nick, notEmpty, alwaysSet, neverSet, secret, hits, pos, deleted)
                    .toString();
        }
    }

    @TableName("tag")
    public static class Tag {
        public Long id;
        public String name;
    }

    @TableName("tag")
    public static class Keyless {
        public String name;
    }

    public interface Items extends BaseMapper<Item> {
        @Select("select * from item where item_id = 1")
        Item ownSelect();
    }

    public interface Tags extends BaseMapper<Tag> {
        @Override
        @Select("select id, 'own' as name from tag where id = #{id}")
        Tag selectById(Serializable id);
    }

    public interface KeylessTags extends BaseMapper<Keyless> {}

    private static final String ROWS = "select * from item order by item_id";

    private static Item item(Long id, String text, int pos) {
        Item item = new Item();
        item.id = id;
        item.name = text;
        item.nick = text;
        item.notEmpty = text;
        item.alwaysSet = text;
        item.neverSet = text;
        item.secret = text;
        item.hits = text == null ? null : 5;
        item.pos = pos;
        return item;
    }

    private static QueryWrapper<Item> query() {
        return new QueryWrapper<>();
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table item (item_id {identity}, name varchar(9) default 'd', nick_name varchar(9), not_empty varchar(9) default 'd', "
                        + "always_set varchar(9) default 'd', never_set varchar(9) default 'd', secret varchar(9), hits int default 0, pos int, deleted int default 0)",
                "create table tag (id bigint primary key, name varchar(9))");
        Journal journal = new Journal(db);
        try (SqlSession session = journal.open(Journal.countingKeys(), Items.class, Tags.class, KeylessTags.class)) {
            Items items = session.getMapper(Items.class);
            inserts(journal, items);
            selects(journal, items, "");
            updates(journal, items);
            deletes(journal, items);
            selects(journal, items, " after deletes");
            plainTable(journal, session);
        }
        return journal.seen;
    }

    private static void inserts(Journal journal, Items items) {
        for (String text : Arrays.asList("a", "", null)) {
            Item item = item(null, text, text == null ? 7 : text.length());
            journal.write("insert " + text, ROWS, () -> items.insert(item) + " " + item.id);
        }
        List<Item> many = List.of(item(null, "b", 2), item(null, "b", 3), item(null, "b", 4), item(null, null, 5));
        journal.write("insert many", ROWS, () -> Journal.counts(items.insert(many, 2)) + " " + many);
        journal.note("insert none", () -> items.insert(List.<Item>of()));
        journal.write("insert with key", ROWS, () -> items.insert(item(50L, "k", 6)));
        journal.note("insert a duplicate", () -> items.insert(item(50L, "k", 6)));
    }

    private static void selects(Journal journal, Items items, String when) {
        Map<String, Object> columns = new HashMap<>();
        columns.put("name", "d");
        columns.put("nick_name", null);
        journal.note("by id" + when, () -> items.selectById(1));
        journal.note("by null id" + when, () -> items.selectById(null));
        journal.note("by ids" + when, () -> items.selectBatchIds(List.of(1L, 2L, 2L, 4L, 99L)).stream()
                .map(Item::toString)
                .sorted()
                .toList());
        journal.note("by map" + when, () -> items.selectByMap(columns));
        journal.note("by empty map" + when, () -> items.selectByMap(Map.of()));
        journal.note("all" + when, () -> items.selectList(null));
        journal.note("ordered" + when, () -> items.selectList(query().orderByAsc("item_id")));
        journal.note("renamed column" + when, () -> items.selectList(query().select("item_id", "nick_name", "pos")));
        journal.note("own select" + when, items::ownSelect);
        journal.note("one" + when, () -> items.selectOne(query().eq("pos", 6)));
        journal.note("one of many" + when, () -> items.selectOne(null));
        journal.note("first of many" + when, () -> items.selectOne(null, false));
        journal.note(
                "count" + when,
                () -> items.selectCount(null) + " " + items.selectCount(query().select("distinct name")));
        journal.note(
                "exists" + when,
                () -> items.exists(query().eq("item_id", 1)) + " " + items.exists(query().eq("pos", -1)));
        journal.note(
                "maps" + when,
                () -> items.selectMaps(null).stream().map(TreeMap::new).toList());
        journal.note(
                "objects" + when, () -> items.selectObjs(null) + " " + items.selectObjs(query().select("nick_name")));
        journal.note("page" + when, () -> {
            Page<Item> page = items.selectPage(new Page<>(2, 2), query().gt("pos", 0));
            return page.getTotal() + " " + page.getRecords();
        });
        journal.note("page of maps" + when, () -> {
            Page<Map<String, Object>> page = items.selectMapsPage(new Page<>(1, 2), query().select("pos"));
            return page.getTotal() + " " + page.getRecords();
        });
        journal.note("handlers" + when, () -> {
            List<Object> handled = new ArrayList<>();
            items.selectList(query().eq("pos", 6), row -> handled.add(row.getResultObject()));
            items.selectList(new Page<>(1, 1), null, row -> handled.add(row.getResultObject()));
            items.selectBatchIds(List.of(50L), row -> handled.add(row.getResultObject()));
            items.selectByMap(Map.of("pos", 6), row -> handled.add(row.getResultObject()));
            items.selectMaps(query().select("pos"), row -> handled.add(row.getResultObject()));
            items.selectObjs(null, row -> handled.add(row.getResultObject()));
            return handled;
        });
    }

    private static void updates(Journal journal, Items items) {
        for (String text : Arrays.asList("u", "", null)) {
            Item item = item(1L, text, 1);
            item.deleted = 1;
            journal.write("update by id " + text, ROWS, () -> items.updateById(item));
        }
        journal.note("update without key", () -> items.updateById(item(null, "z", 1)));
        journal.write(
                "update by entity and wrapper",
                ROWS,
                () -> items.update(
                        item(9L, null, 3),
                        new UpdateWrapper<Item>().set("name", "w").eq("item_id", 5)));
        journal.write(
                "update by wrapper",
                ROWS,
                () -> items.update(new UpdateWrapper<Item>().set("secret", null).gt("pos", 3)));
        journal.write(
                "update many",
                ROWS,
                () -> Journal.counts(items.updateById(List.of(item(4L, "m", 2), item(99L, "m", 9)))));
        journal.write(
                "insert or update",
                ROWS,
                () -> items.insertOrUpdate(item(60L, "i", 8)) + " " + items.insertOrUpdate(item(60L, "j", 8)));
        journal.write(
                "insert or update many",
                ROWS,
                () -> Journal.counts(
                        items.insertOrUpdate(List.of(item(60L, "l", 8), item(61L, "i", 9), item(61L, "j", 9)))));
        journal.write(
                "insert or update by test",
                ROWS,
                () -> Journal.counts(items.insertOrUpdate(
                        List.of(item(61L, "t", 9), item(62L, "t", 10)), (session, item) -> item.id > 61)));
    }

    @SuppressWarnings("deprecation") // applications still call the older name
    private static void deletes(Journal journal, Items items) {
        journal.write("delete by id", ROWS, () -> items.deleteById(1L) + " " + items.deleteById(1L));
        journal.write("delete entity", ROWS, () -> items.deleteById(item(2L, "x", 0)));
        journal.write(
                "delete by ids",
                ROWS,
                () -> items.deleteByIds(List.of(1L, item(60L, "x", 0))) + " " + items.deleteBatchIds(List.of(61L)));
        journal.write("delete by map", ROWS, () -> items.deleteByMap(Map.of("pos", 10)));
        journal.write(
                "delete by wrapper",
                ROWS,
                () -> items.delete(query().eq("pos", 3).or().eq("item_id", 1)));
        journal.note("update a deleted row", () -> items.updateById(item(1L, "z", 1)));
    }

    private static void plainTable(Journal journal, SqlSession session) {
        Tags tags = session.getMapper(Tags.class);
        KeylessTags keyless = session.getMapper(KeylessTags.class);
        String rows = "select * from tag order by id";
        journal.write(
                "assigned keys",
                rows,
                () -> Journal.counts(tags.insert(List.of(new Tag(), new Tag(), new Tag(), new Tag()))));
        journal.note("replaced statement", () -> tags.selectById(1001L).name);
        journal.note("no key, count", () -> keyless.selectCount(null));
        journal.note("no key, by id", () -> keyless.selectById(1001L));
        journal.write("remove", rows, () -> tags.deleteById(1001L) + " " + tags.deleteByIds(List.of(1002L, 5L)));
        journal.write("remove all", rows, () -> tags.delete(null));
    }
}
