package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.ibatis.annotations.Delete;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.session.SqlSession;

/** Writes an entity that is filled and has a version, through the base mapper and through the application's statements. */
public class FillsAndVersions implements Scenario {
    public static class Audited {
        @TableField(fill = FieldFill.INSERT)
        public String madeBy;

        @TableField(fill = FieldFill.INSERT_UPDATE)
        public String changedBy;
    }

    public static class Note extends Audited {
        public Long id;
        public String text;
        public String unmarked;

        @TableField(
                fill = FieldFill.INSERT_UPDATE,
                insertStrategy = FieldStrategy.NEVER,
                updateStrategy = FieldStrategy.NEVER)
        public Integer otherType;

        @Version
        public Integer version;

        @TableLogic
        public Integer deleted;

        @Override
        public String toString() {
            return Arrays.asList(id, text, unmarked, otherType, version, madeBy, changedBy)
                    .toString();
        }
    }

    public static class SpecialNote extends Note {}

    /** No mapper has it as its entity. */
    public static class Stranger extends Audited {
        public Long id;

        @Override
        public String toString() {
            return id + " " + madeBy;
        }
    }

    public interface Notes extends BaseMapper<Note> {
        String NOTHING = "update note set text = 'x' where id < 0";

        @Insert(
                "<script>insert into note (<if test='id != null'>id, </if>made_by<if test='changedBy != null'>, changed_by</if>) "
                        + "values (<if test='id != null'>#{id}, </if>#{madeBy}<if test='changedBy != null'>, #{changedBy}</if>)</script>")
        int selective(Note note);

        @Insert(
                "<script>insert into note (id, made_by) values <foreach collection='list' item='n' separator=','>(#{n.id}, #{n.madeBy})</foreach></script>")
        int several(List<Note> notes);

        @InsertProvider(type = Sql.class, method = "insert")
        int provided(Note note);

        @Insert(NOTHING)
        int lone(Object argument);

        @Insert(NOTHING)
        int named(@Param("x") Object argument);

        @Insert(NOTHING)
        int unfilled(Note note);

        @Update("update note set changed_by = #{n.changedBy} where id = #{n.id}")
        int touch(@Param("n") Note note);

        @Update(
                "update note set version = #{et.version} where id = #{et.id} and version = #{MP_OPTLOCK_VERSION_ORIGINAL}")
        int locked(@Param("et") Note note);

        @Delete(NOTHING)
        int ownDelete(Note note);
    }

    public static final class Sql {
        private Sql() {}

        public static String insert(Note note) {
            return "insert into note (id, made_by, text) values (#{id}, #{madeBy}, '" + note.madeBy + "')";
        }
    }

    private static final class Auditor implements MetaObjectHandler {
        int calls;

        @Override
        public boolean openInsertFill(MappedStatement statement) {
            return !statement.getId().endsWith(".unfilled");
        }

        @Override
        public void insertFill(MetaObject entity) {
            calls++;
            strictInsertFill(entity, "madeBy", String.class, "for " + getFieldValByName("id", entity));
            strictInsertFill(entity, "changedBy", () -> "maker", String.class);
            strictInsertFill(entity, "otherType", Long.class, 1L);
            strictInsertFill(entity, "text", String.class, "not marked");
            strictUpdateFill(entity, "madeBy", String.class, "not on updates");
            setFieldValByName("unmarked", "filled", entity);
            setFieldValByName("noSuchProperty", "x", entity);
        }

        @Override
        public void updateFill(MetaObject entity) {
            calls++;
            strictUpdateFill(entity, "changedBy", String.class, "changer");
            fillStrategy(entity, "otherType", 4);
        }
    }

    private static final String ROWS = "select * from note order by id";

    private static Note note(Long id, Integer version) {
        Note note = new Note();
        note.id = id;
        note.version = version;
        note.text = "v" + version;
        return note;
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table note (id {identity}, text varchar(20), unmarked varchar(20), other_type int default 9, version int, deleted int default 0, made_by varchar(20), changed_by varchar(20))");
        Journal journal = new Journal(db);
        Auditor auditor = new Auditor();
        try (SqlSession session = journal.open(Journal.countingKeys().setMetaObjectHandler(auditor), Notes.class)) {
            Notes notes = session.getMapper(Notes.class);
            // First, while every database's own counter still gives 1.
            step(journal, "own insert", note(null, 1), notes::selective);
            generated(journal, notes);
            own(journal, notes);
            deletes(journal, notes);
        }
        journal.note("calls of the handler", () -> auditor.calls);
        return journal.seen;
    }

    private static <T> void step(Journal journal, String name, T argument, Function<T, Object> call) {
        journal.write(name, ROWS, () -> call.apply(argument) + " " + argument);
    }

    private static void generated(Journal journal, Notes notes) {
        step(journal, "insert", note(10L, 1), notes::insert);
        Note given = note(11L, 1);
        given.madeBy = "caller";
        given.unmarked = "caller";
        step(journal, "insert with values", given, notes::insert);
        step(journal, "insert many", List.of(note(null, 1), note(null, 1)), many -> Journal.counts(notes.insert(many)));
        step(journal, "current version", note(10L, 1), notes::updateById);
        step(journal, "stale version", note(10L, 1), notes::updateById);
        step(journal, "no version", note(10L, null), notes::updateById);
        step(
                journal,
                "version and wrapper",
                note(null, 2),
                note -> notes.update(note, new QueryWrapper<Note>().eq("id", 10)));
        step(
                journal,
                "stale version and wrapper",
                note(null, 2),
                note -> notes.update(note, new UpdateWrapper<Note>().eq("id", 10)));
        step(journal, "version and no wrapper", note(null, 3), note -> notes.update(note, null));
        step(
                journal,
                "versions in a batch",
                List.of(note(10L, 4), note(11L, 7)),
                many -> Journal.counts(notes.updateById(many)));
        journal.write(
                "wrapper alone",
                ROWS,
                () -> notes.update(new UpdateWrapper<Note>().set("text", "w").eq("id", 11)));
    }

    private static void own(Journal journal, Notes notes) {
        step(journal, "own insert of several", List.of(note(null, 1), note(20L, 1)), notes::several);
        step(journal, "own provider", note(null, 1), notes::provided);
        step(journal, "own update", note(20L, 1), notes::touch);
        step(journal, "own lock", note(10L, 5), notes::locked);
        step(journal, "own delete", note(null, 1), notes::ownDelete);
        step(journal, "switched off for a statement", note(null, 1), notes::unfilled);
        step(journal, "subclass", new SpecialNote(), notes::lone);
        step(journal, "no entity", new Stranger(), notes::lone);
        step(journal, "array", note(null, 1), note -> notes.lone(new Note[] {note}));
        step(journal, "map", note(null, 1), note -> notes.lone(new HashMap<>(Map.of("k", note))));
        step(journal, "named", note(null, 1), notes::named);
        step(journal, "named list", List.of(note(null, 1)), notes::named);
        step(journal, "named map", Map.of("k", note(null, 1)), notes::named);
        step(journal, "named map with et", Map.of("et", note(null, 1)), notes::named);
        step(journal, "nested list", List.of(List.of(note(null, 1))), notes::named);
    }

    private static void deletes(Journal journal, Notes notes) {
        for (long id = 30; id < 37; id++) {
            notes.insert(note(id, 1));
        }
        journal.write("delete by id", ROWS, () -> notes.deleteById(30L));
        journal.write("delete by id as text", ROWS, () -> notes.deleteById("31"));
        journal.write(
                "delete without filling",
                ROWS,
                () -> notes.deleteById(32L, false) + " " + notes.deleteByIds(List.of(33L), false));
        step(journal, "delete entity", note(34L, 99), notes::deleteById);
        journal.write("delete by ids", ROWS, () -> notes.deleteByIds(List.of(35L, 30L)));
        journal.write("delete by wrapper", ROWS, () -> notes.delete(new QueryWrapper<Note>().eq("id", 36)));
    }
}
