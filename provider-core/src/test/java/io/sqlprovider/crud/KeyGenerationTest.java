package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.entity.GenId;
import io.sqlprovider.entity.GenSql;
import io.sqlprovider.entity.KeySql;
import io.sqlprovider.entity.code.ORDER;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyGenerationTest {
    @DatabaseTest
    void aKeyThatTheCallerSetIsKept(TestDatabase db) {
        PersonMapper people = Person.filled(db);
        List<Person> given = LongStream.of(100, 90, 80, 70)
                .mapToObj(id -> new Person(id, "p" + id, null, null))
                .toList();

        people.insert(given.get(0));
        people.insertSelective(given.get(1));
        people.insertUseGeneratedKeys(given.get(2));
        people.insertList(List.of(given.get(3)));

        assertThat(given).map(Person::getId).containsExactly(100L, 90L, 80L, 70L);
        assertThat(db.column(Long.class, "select id from person where id > 4 order by id"))
                .containsExactly(70L, 80L, 90L, 100L);
    }

    @Table(name = "thing")
    static class Sequenced {
        @Id
        @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "things")
        @SequenceGenerator(name = "things", sequenceName = "thing_seq")
        Long id;
    }

    interface SequencedMapper extends CrudMapper<Sequenced> {}

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void fromASequence(TestDatabase db) {
        db.skipOnMySql("sequences");
        db.execute("create table thing (id bigint primary key)", "create sequence thing_seq start with 10");
        SequencedMapper things = Mappers.on(db, SequencedMapper.class);
        List<Sequenced> many = Stream.generate(Sequenced::new).limit(1500).toList();
        many.get(5).id = 1L;
        Sequenced one = new Sequenced();

        things.insertSelective(one);
        things.insertList(many);

        assertThat(one.id).isEqualTo(10);
        assertThat(many.get(5).id).isOne();
        assertThat(many.get(1499).id).isEqualTo(1509);
        assertThat(db.count("thing")).isEqualTo(1501);
        assertThat(db.calls())
                .filteredOn(call -> call.sql().contains("thing_seq"))
                .hasSizeLessThan(20);
    }

    record Token(
            @Id @GeneratedValue UUID id,
            @GeneratedValue(strategy = GenerationType.UUID) String code,
            @GeneratedValue(generator = "UUID") String compact) {}

    interface TokenMapper extends CrudMapper<Token> {}

    @DatabaseTest
    void fromAUuid(TestDatabase db) {
        db.execute("create table token (id {uuid} primary key, code varchar(36), compact varchar(36))");
        TokenMapper tokens = Mappers.on(db, TokenMapper.class);

        Token stored = tokens.insertAndGet(new Token(null, null, null));
        tokens.insertList(List.of(new Token(null, "mine", null), new Token(null, null, null)));

        assertThat(stored.code()).hasSize(36);
        assertThat(stored.compact()).hasSize(32);
        assertThat(tokens.selectByPrimaryKey(stored.id())).isEqualTo(stored);
        assertThat(tokens.selectAll())
                .hasSize(3)
                .map(Token::code)
                .doesNotContainNull()
                .contains("mine");
    }

    @Table(name = "thing")
    static class Before {
        @Id
        @KeySql(sql = "select coalesce(max(id), 0) + #{step} from thing", order = ORDER.BEFORE)
        Long id;

        Integer step = 5;
    }

    @Table(name = "thing")
    static class After {
        @Id
        @KeySql(genSql = Highest.class)
        long id;

        Integer step;
    }

    static class Highest implements GenSql {
        @Override
        public String genSql(EntityTable table, EntityColumn column) {
            return "select max(" + column.getColumn() + ") from " + table.getName();
        }
    }

    interface BeforeMapper extends CrudMapper<Before> {}

    interface AfterMapper extends CrudMapper<After> {}

    @DatabaseTest
    void fromAQueryBefore(TestDatabase db) {
        db.execute("create table thing (id bigint primary key, step int)");
        BeforeMapper things = Mappers.on(db, BeforeMapper.class);
        List<Before> three = List.of(new Before(), new Before(), new Before());

        things.insert(three.get(0));
        things.insertList(three.subList(1, 3));

        assertThat(three).map(thing -> thing.id).containsExactly(5L, 10L, 15L);
    }

    @DatabaseTest
    void fromAQueryAfter(TestDatabase db) {
        db.execute("create table thing (id {identity}, step int)");
        AfterMapper things = Mappers.on(db, AfterMapper.class);
        List<After> four = List.of(new After(), new After(), new After(), new After());
        four.get(3).id = -1;

        things.insert(four.get(0));
        things.insertList(four.subList(1, 4));

        assertThat(four).map(thing -> thing.id).containsExactly(1L, 2L, 3L, -1L);
    }

    static class Counter implements GenId<String> {
        private final AtomicLong last = new AtomicLong();

        @Override
        public String genId(String table, String column) {
            return table + "." + column + last.incrementAndGet();
        }
    }

    static class Coded {
        @Id
        @KeySql(genId = Counter.class)
        String code;
    }

    interface CodedMapper extends CrudMapper<Coded> {}

    @DatabaseTest
    void fromAGenIdOfWhichAFactoryHasOne(TestDatabase db) {
        db.execute("create table coded (code varchar(20) primary key)");
        CodedMapper coded = Mappers.on(db, CodedMapper.class);
        List<Coded> three = List.of(new Coded(), new Coded(), new Coded());

        coded.insert(three.get(0));
        coded.save(three.get(1));
        coded.insertList(three.subList(2, 3));

        assertThat(three).map(each -> each.code).containsExactly("coded.code1", "coded.code2", "coded.code3");
        assertThat(db.count("coded")).isEqualTo(3);
    }

    @Table(name = "thing")
    static class Unmarked {
        @Id
        Integer id;
    }

    interface UnmarkedMapper extends CrudMapper<Unmarked>, MySqlMapper<Unmarked> {}

    @DatabaseTest
    void listsAndInsertUseGeneratedKeysTakeAnUnmarkedKeyForAnIdentity(TestDatabase db) {
        db.execute("create table thing (id {identity})");
        UnmarkedMapper things = Mappers.on(db, UnmarkedMapper.class);
        List<Unmarked> four = Stream.generate(Unmarked::new).limit(4).toList();

        things.insert(four.get(0));
        things.insertUseGeneratedKeys(four.get(1));
        things.insertList(four.subList(2, 4));

        assertThat(four).map(thing -> thing.id).containsExactly(null, 2, 3, 4);
    }

    record Twice(
            @Id @GeneratedValue Long id,
            @KeySql(useGeneratedKeys = true) Long number) {}

    interface TwiceMapper extends CrudMapper<Twice> {}

    @Test
    void twoIdentityColumnsAreRefusedAtStartUp() {
        assertThatThrownBy(() -> Mappers.offline(CrudSettings.defaults(), TwiceMapper.class))
                .isInstanceOf(BuilderException.class)
                .hasMessageContaining("Twice#number: An entity can have one identity column, and 'id' is one too");
    }
}
