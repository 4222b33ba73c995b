package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.EnumValue;
import com.baomidou.mybatisplus.annotation.IEnum;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Field;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.ResultMap;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.type.EnumOrdinalTypeHandler;

/** Stores enums, JSON, deleted flags and keys of each kind, and reads them again. */
public class StoredValues implements Scenario {
    public enum Grade {
        LOW(1),
        HIGH(2) {
            @Override
            public String toString() {
                return "with a body";
            }
        };

        @EnumValue
        private final int code;

        Grade(int code) {
            this.code = code;
        }
    }

    public enum Colour implements IEnum<String> {
        RED,
        BLUE;

        @Override
        public String getValue() {
            return name().substring(0, 1);
        }
    }

    public enum Plain {
        FIRST,
        SECOND
    }

    public static class Label {
        public String text = "é\"";
        public Date at = new Date(5);
        public String nothing;

        @Override
        public String toString() {
            return "label " + text + at.getTime();
        }
    }

    public static class OwnJsonHandler extends JacksonTypeHandler {
        public OwnJsonHandler(Class<?> type) {
            super(type);
        }

        public OwnJsonHandler(Class<?> type, Field field) {
            super(type, field);
        }
    }

    @TableName(value = "thing", autoResultMap = true)
    public static class Thing {
        public String id;
        public Grade grade;
        public Colour colour;
        public Plain plain;

        @TableField(value = "labels_json", typeHandler = JacksonTypeHandler.class)
        public List<Label> labels;

        @TableField(typeHandler = OwnJsonHandler.class)
        public Map<String, Label> byName;

        @TableLogic(value = "N", delval = "Y")
        public String gone;

        @Override
        public String toString() {
            return Arrays.asList(id, grade, colour, plain, labels, byName, gone).toString();
        }
    }

    /** Without {@code autoResultMap} the handler only writes. */
    @TableName("thing")
    public static class WriteOnly {
        @TableId(type = IdType.ASSIGN_UUID)
        public String id;

        @TableField(value = "labels_json", typeHandler = JacksonTypeHandler.class)
        public String labels;

        @TableLogic(value = "null", delval = "current_timestamp")
        public Date goneAt;
    }

    @TableName("thing")
    public static class Flagged {
        @TableId(type = IdType.INPUT)
        public String id;

        @TableLogic(value = "false", delval = "true")
        public Boolean hidden;
    }

    @TableName(value = "thing", resultMap = "ownMap")
    public static class Mapped {
        public String id;

        @TableField("by_name")
        public String text;

        @TableField(value = "labels_json", select = false)
        public String redirected;

        @Version
        @TableField("gone_at")
        public LocalDateTime changedAt;
    }

    public interface Mappeds extends BaseMapper<Mapped> {
        @Select("select * from thing")
        @Results(
                id = "ownMap",
                value = {
                    @Result(column = "by_name", property = "redirected"),
                    @Result(column = "gone_at", property = "changedAt")
                })
        List<Mapped> all();
    }

    public interface Things extends BaseMapper<Thing> {
        @Select("select grade from thing where colour = #{colour}")
        List<Grade> grades(Colour colour);

        @Select("select * from thing where grade = #{grade}")
        @ResultMap("mybatis-plus_Thing")
        List<Thing> withGrade(@Param("grade") Grade grade);
    }

    public interface WriteOnlys extends BaseMapper<WriteOnly> {}

    public interface Flaggeds extends BaseMapper<Flagged> {}

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table thing (id varchar(40) primary key, grade int, colour char(3), plain int, labels_json varchar(200), by_name varchar(200), gone char(1) default 'N', gone_at {timestamp}, hidden boolean default false)");
        String rows =
                "select length(id), grade, trim(colour), plain, labels_json, by_name, gone, case when gone_at is null then 0 else 1 end, hidden from thing order by length(id), id";
        Journal journal = new Journal(db);
        MybatisConfiguration configuration = journal.configuration(Journal.countingKeys());
        configuration.setDefaultEnumTypeHandler(EnumOrdinalTypeHandler.class);
        try (SqlSession session =
                journal.open(configuration, Things.class, WriteOnlys.class, Flaggeds.class, Mappeds.class)) {
            Things things = session.getMapper(Things.class);
            Thing thing = new Thing();
            thing.id = "";
            thing.grade = Grade.HIGH;
            thing.colour = Colour.BLUE;
            thing.plain = Plain.SECOND;
            thing.labels = List.of(new Label());
            thing.byName = Map.of("k", new Label());
            journal.write("insert", rows, () -> things.insert(thing) + " " + thing.id);
            db.execute("insert into thing (id, grade, colour, labels_json) values ('odd', 7, 'X', ' ')");
            journal.note("read", () -> things.selectById("1001"));
            journal.note("values of no constant", () -> things.selectById("odd"));
            journal.note(
                    "in a wrapper",
                    () -> things.selectCount(
                            new QueryWrapper<Thing>().eq("grade", Grade.HIGH).in("colour", Colour.BLUE)));
            journal.note("own statements", () -> things.grades(Colour.BLUE) + " " + things.withGrade(Grade.HIGH));
            journal.write("text flag", rows, () -> things.deleteById("1001") + " " + things.selectCount(null));

            WriteOnlys writeOnly = session.getMapper(WriteOnlys.class);
            WriteOnly quoted = new WriteOnly();
            quoted.labels = "text";
            journal.write(
                    "write only",
                    rows,
                    () -> writeOnly.insert(quoted) + " " + quoted.id.matches("[0-9a-f]{32}") + " "
                            + writeOnly.selectById(quoted.id).labels);
            journal.write("time flag", rows, () -> writeOnly.deleteById(quoted.id) + " " + writeOnly.selectCount(null));

            Flaggeds flagged = session.getMapper(Flaggeds.class);
            journal.note("no key given", () -> flagged.insert(new Flagged()));
            journal.write("boolean flag", rows, () -> flagged.deleteById("odd") + " " + flagged.selectCount(null));

            Mappeds mappeds = session.getMapper(Mappeds.class);
            Mapped mapped = new Mapped();
            mapped.text = "text";
            mapped.redirected = "redirected";
            mapped.changedAt = LocalDateTime.of(2020, 1, 1, 0, 0);
            journal.write("insert for an own result map", rows, () -> mappeds.insert(mapped));
            journal.note("own result map", () -> mappeds.selectById(mapped.id).redirected);
            journal.note(
                    "time as version",
                    () -> mappeds.updateById(mapped) + " " + mappeds.updateById(mappeds.selectById(mapped.id)) + " "
                            + mappeds.updateById(mapped));
        }
        return journal.seen;
    }
}
