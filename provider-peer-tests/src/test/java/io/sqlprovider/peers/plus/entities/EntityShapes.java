package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.ibatis.session.SqlSession;

/** Entities as applications write them: generic bases, Lombok's accessors, hidden fields, and columns that are not plain names. */
public class EntityShapes implements Scenario {
    public abstract static class Base<K extends Serializable> implements Serializable {
        private static final long serialVersionUID = 1L;
        private K id;
        private String hiddenByAnnotation = "base";
        private String hiddenByTransient = "base";
        private String hiddenByStatic = "base";

        public K getId() {
            return id;
        }

        public void setId(K id) {
            this.id = id;
        }
    }

    @TableName("`shape`")
    public static class Shape extends Base<Long> {
        private static final long serialVersionUID = 1L;
        private static String hiddenByStatic;

        @TableField(exist = false)
        private String hiddenByAnnotation;

        private transient String hiddenByTransient;
        private String eTag;
        private Long userID;
        private boolean isOpen;
        private Boolean isPaid;

        @TableField("is_shown")
        private Boolean shown;

        @TableField("`desc`")
        private String desc;

        @TableField("`order`")
        private Integer position;

        private String snake_name;
        private String line2Text;

        public String getETag() {
            return eTag;
        }

        public Shape setETag(String eTag) {
            this.eTag = eTag;
            return this;
        }

        public Long getUserID() {
            return userID;
        }

        public boolean isOpen() {
            return isOpen;
        }

        public void setOpen(boolean open) {
            isOpen = open;
        }

        public Boolean getIsPaid() {
            return isPaid;
        }

        public Boolean getShown() {
            return shown;
        }

        public String getDesc() {
            return desc == null ? "none" : desc;
        }

        public Integer getPosition() {
            return position;
        }

        @Override
        public String toString() {
            return Arrays.asList(getId(), eTag, userID, isOpen, isPaid, shown, desc, position, snake_name, line2Text)
                    .toString();
        }
    }

    public interface Root<T> extends BaseMapper<T> {}

    public interface Shapes extends Root<Shape> {}

    @TableName("part")
    public static class TextKeyed extends Base<String> {
        private static final long serialVersionUID = 1L;

        @TableField(exist = false)
        private String hiddenByAnnotation;

        @TableField(exist = false)
        private String hiddenByTransient;

        @TableField(exist = false)
        private String hiddenByStatic;
    }

    public interface TextKeyeds extends BaseMapper<TextKeyed> {}

    public static class Counted<K> {
        @TableId(type = IdType.AUTO)
        public K id;
    }

    @TableName(value = "part", autoResultMap = true)
    public static class Part extends Counted<Integer> {
        public String name;

        @TableField(value = "name", insertStrategy = FieldStrategy.NEVER, updateStrategy = FieldStrategy.NEVER)
        public String sameColumn;

        @TableField(
                value = "count(*)",
                select = false,
                insertStrategy = FieldStrategy.NEVER,
                updateStrategy = FieldStrategy.NEVER)
        public Long total;

        @TableField(exist = false)
        public String extraText;

        @TableField(typeHandler = JacksonTypeHandler.class)
        public List<Long> tags;

        @TableLogic(delval = "id")
        public Integer gone;

        public Long getTotal() {
            return total;
        }

        public String getName() {
            return name;
        }

        public List<Long> getTags() {
            return tags;
        }

        @Override
        public String toString() {
            return Arrays.asList(
                            id,
                            id == null ? null : ((Object) id).getClass().getSimpleName(),
                            name,
                            sameColumn,
                            total,
                            extraText,
                            tags,
                            gone)
                    .toString();
        }
    }

    public interface Parts extends BaseMapper<Part> {}

    @TableName("part p")
    public static class Summary {
        public Integer id;

        @TableField("p.name")
        public String label;

        @TableField("upper(name)")
        public String loud;

        @TableField(value = "count(*)", select = false)
        public Long total;

        @TableField(typeHandler = JacksonTypeHandler.class)
        public List<Long> tags;

        public String getLabel() {
            return label;
        }

        public Long getTotal() {
            return total;
        }

        @Override
        public String toString() {
            return Arrays.asList(id, label, loud, total, tags).toString();
        }
    }

    public interface Summaries extends BaseMapper<Summary> {}

    /** What Lombok's {@code @Builder} leaves: no constructor without parameters. */
    @TableName("part")
    public static class Built {
        private final Integer id;
        private final String name;

        @TableField("tags")
        private final String text;

        Built(Integer id, String name, String text) {
            this.id = id;
            this.name = name;
            this.text = text;
        }

        @Override
        public String toString() {
            return id + name + text;
        }
    }

    public interface Builts extends BaseMapper<Built> {}

    public static class PartForm implements Serializable {
        private static final long serialVersionUID = 1L;
        public Integer id;

        PartForm(Integer id) {
            this.id = id;
        }
    }

    private static final String PARTS = "select * from part order by id";

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table `shape` (id bigint primary key, e_tag varchar(9), user_i_d bigint, is_open boolean, is_paid boolean, is_shown boolean, `desc` varchar(9), `order` int, snake_name varchar(9), line2_text varchar(9), hidden_by_static varchar(9))",
                "create table part (id {identity}, name varchar(9), tags varchar(20), gone int default 0)");
        Journal journal = new Journal(db);
        try (SqlSession session = journal.open(
                Journal.countingKeys(), Shapes.class, Parts.class, Summaries.class, Builts.class, TextKeyeds.class)) {
            accessors(journal, session.getMapper(Shapes.class));
            Parts parts = session.getMapper(Parts.class);
            columns(journal, parts, session.getMapper(Summaries.class));
            journal.note("constructor", () -> session.getMapper(Builts.class).selectById(1));
            keys(journal, parts);
            TextKeyed keyed = new TextKeyed();
            journal.note(
                    "generic text key",
                    () -> session.getMapper(TextKeyeds.class).insert(keyed) + keyed.getId());
        }
        journal.note("base mapper that is scanned too", () -> {
            try (SqlSession session = journal.open(Journal.countingKeys(), Root.class, Shapes.class)) {
                return session.getMapper(Shapes.class).selectCount(null);
            }
        });
        return journal.seen;
    }

    private static <T extends Base<Long>> LambdaQueryWrapper<T> withKey(long id) {
        return Wrappers.<T>lambdaQuery().eq(Base::getId, id);
    }

    private static void accessors(Journal journal, Shapes shapes) {
        Shape shape = new Shape().setETag("e");
        shape.userID = 7L;
        shape.isOpen = true;
        shape.isPaid = true;
        shape.shown = true;
        shape.position = 3;
        shape.snake_name = "s";
        shape.line2Text = "l";
        String rows = "select * from `shape`";
        journal.write("insert", rows, () -> shapes.insert(shape) + " " + shape);
        journal.note("read", () -> shapes.selectById(1001L));
        journal.note("maps", () -> new TreeMap<>(shapes.selectMaps(null).get(0)));
        journal.note(
                "getters",
                () -> shapes.selectList(Wrappers.<Shape>lambdaQuery()
                        .select(Shape::getId, Shape::getETag, Shape::getShown, Shape::getPosition, Shape::getDesc)
                        .eq(Shape::getETag, "e")
                        .eq(Shape::getUserID, 7)
                        .eq(Shape::getIsPaid, true)
                        .orderByDesc(Shape::getPosition)));
        journal.note(
                "getter of an is-field",
                () -> shapes.selectCount(Wrappers.<Shape>lambdaQuery().eq(Shape::isOpen, true)));
        journal.note(
                "getter of the base",
                () -> shapes.selectCount(EntityShapes.<Shape>withKey(1001).setEntityClass(Shape.class)));
        journal.note(
                "entity as condition",
                () -> shapes.selectCount(Wrappers.query(shape)) + " "
                        + shapes.selectCount(Wrappers.query(new Shape())));
        Shape change = new Shape();
        change.setId(1001L);
        journal.write("update", rows, () -> shapes.updateById(change));
    }

    private static void columns(Journal journal, Parts parts, Summaries summaries) {
        List<Part> many = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            Part part = new Part();
            part.name = i < 2 ? "a" : "b";
            part.tags = i % 2 == 0 ? List.of(1L, 2L) : null;
            many.add(part);
        }
        journal.write(
                "generic generated key",
                PARTS,
                () -> parts.insert(many.get(0)) + " "
                        + parts.insert(many.subList(1, 9)).size() + many);
        journal.note("one column twice", () -> parts.selectById(1));
        journal.note(
                "extra column",
                () -> parts.selectList(new QueryWrapper<Part>()
                        .select("id", "tags", "name as extra_text")
                        .eq("id", 1)));
        journal.note(
                "aggregate in a result map",
                () -> parts.selectList(Wrappers.<Part>lambdaQuery()
                        .select(Part::getName, Part::getTotal)
                        .groupBy(Part::getName)
                        .orderByAsc(Part::getName)));
        Part example = new Part();
        example.tags = List.of(1L, 2L);
        journal.note("handler in a condition", () -> parts.selectCount(Wrappers.query(example)));
        journal.note("expressions", () -> summaries.selectById(1));
        journal.note(
                "aggregate",
                () -> summaries.selectList(Wrappers.<Summary>lambdaQuery()
                        .select(Summary::getLabel, Summary::getTotal)
                        .groupBy(Summary::getLabel)
                        .orderByDesc(Summary::getTotal)));
    }

    private static void keys(Journal journal, Parts parts) {
        journal.note("key as text", () -> parts.selectById("1"));
        journal.note("key as long", () -> parts.selectById(1L));
        journal.note("key too large", () -> parts.selectById((1L << 32) + 1));
        journal.note("key with a fraction", () -> parts.selectById(1.5));
        journal.note(
                "keys as text", () -> parts.selectBatchIds(List.of("1", "2")).size());
        journal.note("key in a form", () -> parts.selectById(new PartForm(1)));
        journal.note("key in a map", () -> parts.selectById(new HashMap<>(Map.of("id", 1))));
        journal.write(
                "delete a key too large",
                PARTS,
                () -> parts.deleteById((1L << 32) + 1) + " " + parts.deleteByIds(List.of((1L << 32) + 1)));
        journal.write("delete by a form", PARTS, () -> parts.deleteById(new PartForm(2)));
        journal.write("delete by forms", PARTS, () -> parts.deleteByIds(List.of(new PartForm(3))));
        journal.write("delete by text", PARTS, () -> parts.deleteByIds(Arrays.asList("4", "5")));
    }
}
