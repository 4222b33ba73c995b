package io.sqlprovider.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.peer.Differential;
import io.sqlprovider.session.Cursor;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.JapaneseDate;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInHandlersTest {
    private static final Instant MOMENT = Instant.parse("2024-02-29T10:11:12.123Z");
    private static final UUID KEY = UUID.fromString("00112233-4455-6677-8899-aabbccddeeff");

    /** A property of each type. */
    static final class Cell {
        Boolean booleanValue;
        Byte byteValue;
        Short shortValue;
        Integer integer;
        Long longValue;
        Float floatValue;
        Double doubleValue;
        BigDecimal bigDecimal;
        BigInteger bigInteger;
        Character character;
        String string;
        byte[] bytes;
        Byte[] boxedBytes;
        Date date;
        java.sql.Date sqlDate;
        Time time;
        Timestamp timestamp;
        Instant instant;
        LocalDate localDate;
        LocalTime localTime;
        LocalDateTime localDateTime;
        OffsetDateTime offsetDateTime;
        OffsetTime offsetTime;
        ZonedDateTime zonedDateTime;
        Year year;
        Month month;
        YearMonth yearMonth;
        JapaneseDate japaneseDate;
        DayOfWeek dayOfWeek;
        UUID uuid;
        String[] strings;
        int[] ints;
    }

    /** A value, the column that holds it, and the options of its placeholder. */
    record Sample(Object value, String column, String options) {
        Sample(Object value, String column) {
            this(value, column, "");
        }

        Field field() {
            return Stream.of(Cell.class.getDeclaredFields())
                    .filter(field -> field.getType() == value.getClass())
                    .findFirst()
                    .orElseThrow();
        }

        String xml() {
            return """
                    <insert id="put">insert into cell values (#{value,javaType=%s%s})</insert>
                    <resultMap id="row" type="%s"><result column="v" property="%s" %s/></resultMap>
                    <select id="get" resultMap="row">select v from cell</select>
                    """.formatted(
                            value.getClass().getName(),
                            options,
                            Cell.class.getName(),
                            field().getName(),
                            options.replaceAll(",(\\w+)=([\\w.]+)", " $1='$2'"));
        }

        @Override
        public String toString() {
            return value.getClass().getSimpleName() + " in " + column + options;
        }
    }

    static Stream<Sample> samples() {
        return Stream.of(
                new Sample(true, "boolean"),
                new Sample(false, "boolean"),
                new Sample((byte) -7, "smallint"),
                new Sample((short) 0, "smallint"),
                new Sample(Integer.MIN_VALUE, "int"),
                new Sample(Long.MAX_VALUE, "bigint"),
                new Sample(1.5f, "real"),
                new Sample(0.1, "double precision"),
                new Sample(new BigDecimal("12.34"), "decimal(9, 2)"),
                new Sample(BigInteger.valueOf(1L << 40), "decimal(20)"),
                new Sample('x', "char(1)"),
                new Sample("Grüße, 世界", "varchar(40)"),
                new Sample("", "varchar(40)"),
                new Sample("long text", "{clob}", ",jdbcType=CLOB"),
                new Sample("long text", "{clob}", ",jdbcType=LONGVARCHAR"),
                new Sample("long text", "{clob}", ",jdbcType=NCLOB"),
                new Sample("national", "varchar(40)", ",jdbcType=NVARCHAR"),
                new Sample(new byte[] {0, -1, 2}, "{blob}"),
                new Sample(new byte[] {0, -1, 2}, "{blob}", ",jdbcType=BLOB"),
                new Sample(new Byte[] {0, -1, 2}, "{blob}"),
                new Sample(new Byte[] {0, -1, 2}, "{blob}", ",jdbcType=BLOB"),
                new Sample(Date.from(MOMENT), "{timestamp}"),
                new Sample(new Date(java.sql.Date.valueOf("2024-02-29").getTime()), "date", ",jdbcType=DATE"),
                new Sample(new Date(Time.valueOf("10:11:12").getTime()), "time", ",jdbcType=TIME"),
                new Sample(java.sql.Date.valueOf("2024-02-29"), "date"),
                new Sample(Time.valueOf("10:11:12"), "time"),
                new Sample(Timestamp.from(MOMENT), "{timestamp}"),
                new Sample(MOMENT, "{timestamp}"),
                new Sample(LocalDate.of(2024, 2, 29), "date"),
                new Sample(LocalTime.of(10, 11, 12), "time"),
                new Sample(LocalDateTime.ofInstant(MOMENT, ZoneOffset.UTC), "{timestamp}"),
                new Sample(Year.of(2024), "int"),
                new Sample(Month.FEBRUARY, "int"),
                new Sample(YearMonth.of(2024, 2), "varchar(7)"),
                new Sample(JapaneseDate.of(2024, 2, 29), "date"),
                new Sample(DayOfWeek.MONDAY, "varchar(9)"),
                new Sample(DayOfWeek.FRIDAY, "int", ",typeHandler=org.apache.ibatis.type.EnumOrdinalTypeHandler"));
    }

    static Stream<Sample> samplesWithZones() {
        return Stream.concat(
                samples(),
                Stream.of(
                        new Sample(MOMENT.atOffset(ZoneOffset.ofHours(2)), "timestamp with time zone"),
                        new Sample(MOMENT.atZone(ZoneOffset.ofHours(2)), "timestamp with time zone"),
                        new Sample(OffsetTime.of(10, 11, 12, 0, ZoneOffset.ofHours(2)), "time with time zone")));
    }

    private static List<Object> storeAndRead(SqlSession session, Object value) {
        session.insert("put", Collections.singletonMap("value", value));
        return session.selectList("get");
    }

    private static Object roundTrip(TestDatabase db, Sample sample, Object value) {
        db.dropTable("cell");
        db.execute("create table cell (v " + sample.column + ")");
        SqlSessionFactory factory =
                Factories.on(db, configuration -> Factories.addXml(configuration, "test", sample.xml()));
        try (SqlSession session = factory.openSession(true)) {
            Object cell = storeAndRead(session, value).get(0);
            return cell == null ? null : sample.field().get(cell);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The fields of a cell are in this package", e);
        }
    }

    @DatabaseTest
    void everyTypeAndItsNullComeBackAsTheyWereStored(TestDatabase db) {
        String bytes =
                switch (db.engine()) {
                    case H2, HSQLDB, SQLSERVER -> "binary(16)";
                    case DERBY -> "char(16) for bit data";
                    case ORACLE -> "raw(16)";
                    default -> "{blob}";
                };
        Stream<Sample> keys = Stream.of(
                new Sample(KEY, "{uuid}"),
                new Sample(KEY, "varchar(36)", ",jdbcType=VARCHAR"),
                new Sample(KEY, bytes, ",jdbcType=BINARY"));
        assertThat(Stream.concat(samples(), keys)).allSatisfy(sample -> {
            assertThat(roundTrip(db, sample, sample.value)).isEqualTo(sample.value);
            assertThat(roundTrip(db, sample, null)).isNull();
        });
    }

    @ParameterizedTest
    @MethodSource("samplesWithZones")
    void columnsAreWrittenAndReadAsOnMyBatis(Sample sample) {
        Object value = sample.value;
        Differential.on("create table cell (v " + sample.column + ")")
                .mapper(sample.xml())
                .run(session -> List.of(storeAndRead(session, value), storeAndRead(session, null)));
    }

    @DatabaseTest
    void aMomentWithAZoneKeepsItsInstant(TestDatabase db) {
        String column =
                switch (db.engine()) {
                    case MARIADB, DERBY -> "{timestamp}";
                    case SQLSERVER -> "datetimeoffset";
                    default -> "timestamp with time zone";
                };
        OffsetDateTime offset = MOMENT.atOffset(ZoneOffset.ofHours(2));
        ZonedDateTime zoned = MOMENT.atZone(ZoneId.of("Asia/Tokyo"));
        assertThat((OffsetDateTime) roundTrip(db, new Sample(offset, column), offset))
                .isAtSameInstantAs(offset);
        assertThat(((ZonedDateTime) roundTrip(db, new Sample(zoned, column), zoned)).toInstant())
                .isEqualTo(MOMENT);
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.HSQLDB})
    void arraysAreStoredInArrayColumns(TestDatabase db) {
        String handler = ",typeHandler=org.apache.ibatis.type.ArrayTypeHandler";
        for (Sample sample : List.of(
                new Sample(new String[] {"a", null}, "varchar(9) array", handler),
                new Sample(new int[] {1, 2}, "int array", ",jdbcType=ARRAY"))) {
            assertThat(roundTrip(db, sample, sample.value)).isEqualTo(sample.value);
        }
    }

    interface Streams {
        @Insert("insert into cell values (#{bytes}, #{text})")
        void put(InputStream bytes, Reader text);

        @Select("select b from cell")
        Cursor<InputStream> bytes();

        @Select("select t from cell")
        Cursor<Reader> text();
    }

    @DatabaseTest
    void streamsAndReadersAreStoredWhole(TestDatabase db) throws IOException {
        db.execute("create table cell (b {blob}, t {clob})");
        try (SqlSession session = Factories.on(db, Streams.class).openSession()) {
            Streams streams = session.getMapper(Streams.class);
            streams.put(new ByteArrayInputStream(new byte[] {1, 2}), new StringReader("text"));
            assertThat(streams.bytes().iterator().next()).hasBinaryContent(new byte[] {1, 2});
            StringWriter text = new StringWriter();
            streams.text().iterator().next().transferTo(text);
            assertThat(text).hasToString("text");
        }
    }

    interface Keys {
        @Select("select v from cell where v = #{key}")
        UUID find(UUID key);

        @Select("select 'secret' as v")
        UUID notAKey();

        @Select("select 'secret' as v")
        DayOfWeek notADay();
    }

    @DatabaseTest
    void aLoneUuidBinds(TestDatabase db) {
        db.execute("create table cell (v {uuid})", "insert into cell values ('" + KEY + "')");
        UUID found = Factories.call(Factories.on(db, Keys.class), Keys.class, keys -> keys.find(KEY));
        assertThat(found).isEqualTo(KEY);
    }

    @DatabaseTest(Engine.H2)
    void aValueThatDoesNotConvertIsRefusedWithoutBeingShown(TestDatabase db) {
        SqlSessionFactory factory = Factories.on(db, Keys.class);
        assertThat(List.<Function<Keys, Object>>of(Keys::notAKey, Keys::notADay))
                .allSatisfy(call -> assertThatThrownBy(() -> Factories.call(factory, Keys.class, call))
                        .isInstanceOf(PersistenceException.class)
                        .hasMessageContaining("Keys.notA")
                        .hasMessageNotContaining("secret"));
    }
}
