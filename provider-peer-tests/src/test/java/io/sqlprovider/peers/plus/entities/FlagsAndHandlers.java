package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.EnumValue;
import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.ibatis.session.SqlSession;

/** The less common deleted flags, versions, enums and handlers, and generated keys that the caller has partly set. */
public class FlagsAndHandlers implements Scenario {
    public enum Presence {
        HERE(0),
        GONE(1);

        @EnumValue
        final Integer code;

        Presence(int code) {
            this.code = code;
        }
    }

    public enum Answer {
        NO(false),
        YES(true);

        @EnumValue
        final boolean value;

        Answer(boolean value) {
            this.value = value;
        }
    }

    public enum Code {
        ONE("01"),
        TEN("10"),
        BLANK("");

        @EnumValue
        final String value;

        Code(String value) {
            this.value = value;
        }
    }

    @TableName("entry")
    public static class Entry {
        public Long id;
    }

    public static class ByEnum extends Entry {
        @TableLogic
        public Presence num;
    }

    public static class ByBoolean extends Entry {
        @TableLogic
        public Boolean num;
    }

    public static class ByText extends Entry {
        @TableLogic
        public String txt;
    }

    public static class ByTextOrNull extends Entry {
        @TableLogic(delval = "NULL")
        public String txt;
    }

    public static class ByTextOfKey extends Entry {
        @TableLogic(delval = "id")
        public String txt;
    }

    public static class ByFormula extends Entry {
        @TableLogic(delval = "id * 2 + 1")
        public Long num;
    }

    public static class ByTime extends Entry {
        @TableLogic(value = "'2000-01-01 00:00:00'", delval = "'2001-01-01 00:00:00'")
        public LocalDateTime at;
    }

    public static class BySettingInOtherCase extends Entry {
        public Integer delFlag;
    }

    public interface ByEnums extends BaseMapper<ByEnum> {}

    public interface ByBooleans extends BaseMapper<ByBoolean> {}

    public interface ByTexts extends BaseMapper<ByText> {}

    public interface ByTextsOrNull extends BaseMapper<ByTextOrNull> {}

    public interface ByTextsOfKey extends BaseMapper<ByTextOfKey> {}

    public interface ByFormulas extends BaseMapper<ByFormula> {}

    public interface ByTimes extends BaseMapper<ByTime> {}

    public interface BySettingsInOtherCase extends BaseMapper<BySettingInOtherCase> {}

    public static class WithPayload<P> {
        @TableField(typeHandler = JacksonTypeHandler.class)
        public P payload;
    }

    @TableName(value = "parcel", autoResultMap = true)
    public static class Parcel extends WithPayload<List<String>> {
        @TableId(type = IdType.AUTO)
        public Long id;

        public Answer answer;
        public Code code;

        @TableField(typeHandler = JacksonTypeHandler.class, updateStrategy = FieldStrategy.ALWAYS)
        public Set<Long> numbers;

        @Version
        public long version;

        public Set<Long> getNumbers() {
            return numbers;
        }

        @Override
        public String toString() {
            return Arrays.asList(id, answer, code, payload, numbers, version).toString();
        }
    }

    public interface Parcels extends BaseMapper<Parcel> {}

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table entry (id bigint primary key, num int default 0, txt varchar(9) default '0', at timestamp default '2000-01-01 00:00:00', del_flag int default 0)",
                "create table parcel (id {identity}, answer boolean, code varchar(2), payload varchar(20), numbers varchar(20), version bigint)");
        Journal journal = new Journal(db);
        GlobalConfig settings = Journal.countingKeys();
        settings.getDbConfig().setLogicDeleteField("delflag");
        List<Class<? extends BaseMapper<?>>> flagged = List.of(
                ByEnums.class,
                ByBooleans.class,
                ByTexts.class,
                ByTextsOrNull.class,
                ByTextsOfKey.class,
                ByFormulas.class,
                ByTimes.class,
                BySettingsInOtherCase.class);
        try (SqlSession session = journal.open(settings, flagged.toArray(Class<?>[]::new))) {
            for (Class<? extends BaseMapper<?>> type : flagged) {
                db.execute("delete from entry", "insert into entry (id) values (1), (2)");
                BaseMapper<?> mapper = session.getMapper(type);
                journal.write(
                        type.getSimpleName(),
                        "select * from entry order by id",
                        () -> mapper.deleteById(2L) + " " + mapper.selectCount(null));
            }
        }
        try (SqlSession session = journal.open(Journal.countingKeys(), Parcels.class)) {
            parcels(journal, session.getMapper(Parcels.class));
        }
        return journal.seen;
    }

    private static Parcel parcel(Long id, Answer answer, Code code) {
        Parcel parcel = new Parcel();
        parcel.id = id;
        parcel.answer = answer;
        parcel.code = code;
        parcel.payload = List.of("p");
        parcel.numbers = Set.of(1L);
        return parcel;
    }

    private static void parcels(Journal journal, Parcels parcels) {
        String rows = "select * from parcel order by id";
        List<Parcel> many = List.of(
                parcel(null, Answer.NO, Code.ONE),
                parcel(null, Answer.YES, Code.BLANK),
                parcel(50L, Answer.YES, Code.TEN),
                parcel(40L, Answer.NO, Code.TEN),
                parcel(null, null, null));
        journal.write("some keys are set", rows, () -> Journal.counts(parcels.insert(many)) + " " + many);
        Parcel zero = parcel(0L, null, null);
        journal.write("key of zero", rows, () -> parcels.insert(zero) + " " + zero);
        journal.note("read", () -> parcels.selectList(new QueryWrapper<Parcel>().orderByAsc("id")));
        Parcel change = parcel(1L, Answer.YES, null);
        change.numbers = null;
        journal.write(
                "null for a handler",
                rows,
                () -> parcels.updateById(change) + " " + parcels.updateById(change) + change);
        journal.write(
                "handler in a wrapper",
                rows,
                () -> parcels.update(Wrappers.<Parcel>lambdaUpdate()
                        .set(Parcel::getNumbers, Set.of(7L), "typeHandler=" + JacksonTypeHandler.class.getName())
                        .apply("id = {0}", 2)));
        journal.write(
                "one entity twice",
                rows,
                () -> Journal.counts(parcels.updateById(List.of(change, change))) + " " + change);
    }
}
