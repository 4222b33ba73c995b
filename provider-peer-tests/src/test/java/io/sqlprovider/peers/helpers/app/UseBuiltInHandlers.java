package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.chrono.JapaneseDate;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.type.BaseTypeHandler;
import org.apache.ibatis.type.BigDecimalTypeHandler;
import org.apache.ibatis.type.BigIntegerTypeHandler;
import org.apache.ibatis.type.BlobByteObjectArrayTypeHandler;
import org.apache.ibatis.type.BlobInputStreamTypeHandler;
import org.apache.ibatis.type.BlobTypeHandler;
import org.apache.ibatis.type.BooleanTypeHandler;
import org.apache.ibatis.type.ByteArrayTypeHandler;
import org.apache.ibatis.type.ByteObjectArrayTypeHandler;
import org.apache.ibatis.type.ByteTypeHandler;
import org.apache.ibatis.type.CharacterTypeHandler;
import org.apache.ibatis.type.ClobReaderTypeHandler;
import org.apache.ibatis.type.ClobTypeHandler;
import org.apache.ibatis.type.DateOnlyTypeHandler;
import org.apache.ibatis.type.DateTypeHandler;
import org.apache.ibatis.type.DoubleTypeHandler;
import org.apache.ibatis.type.FloatTypeHandler;
import org.apache.ibatis.type.InstantTypeHandler;
import org.apache.ibatis.type.IntegerTypeHandler;
import org.apache.ibatis.type.JapaneseDateTypeHandler;
import org.apache.ibatis.type.JdbcType;
import org.apache.ibatis.type.LocalDateTimeTypeHandler;
import org.apache.ibatis.type.LocalDateTypeHandler;
import org.apache.ibatis.type.LocalTimeTypeHandler;
import org.apache.ibatis.type.LongTypeHandler;
import org.apache.ibatis.type.MappedJdbcTypes;
import org.apache.ibatis.type.MonthTypeHandler;
import org.apache.ibatis.type.NClobTypeHandler;
import org.apache.ibatis.type.NStringTypeHandler;
import org.apache.ibatis.type.ObjectTypeHandler;
import org.apache.ibatis.type.OffsetDateTimeTypeHandler;
import org.apache.ibatis.type.OffsetTimeTypeHandler;
import org.apache.ibatis.type.ShortTypeHandler;
import org.apache.ibatis.type.SqlDateTypeHandler;
import org.apache.ibatis.type.SqlTimeTypeHandler;
import org.apache.ibatis.type.SqlTimestampTypeHandler;
import org.apache.ibatis.type.SqlxmlTypeHandler;
import org.apache.ibatis.type.StringTypeHandler;
import org.apache.ibatis.type.TimeOnlyTypeHandler;
import org.apache.ibatis.type.YearMonthTypeHandler;
import org.apache.ibatis.type.YearTypeHandler;
import org.apache.ibatis.type.ZonedDateTimeTypeHandler;

/** Writes and reads with each built-in handler, and maps with a subclass of one. */
public class UseBuiltInHandlers implements Scenario {
    private final Seen seen = new Seen();

    @MappedJdbcTypes(value = JdbcType.VARCHAR, includeNullJdbcType = true)
    public static class Shouting extends StringTypeHandler {
        @Override
        public void setNonNullParameter(PreparedStatement ps, int i, String value, JdbcType type) throws SQLException {
            super.setNonNullParameter(ps, i, value.toUpperCase(Locale.ROOT), type);
        }

        @Override
        public String getNullableResult(ResultSet rs, String column) throws SQLException {
            return super.getNullableResult(rs, column) + "!";
        }
    }

    public interface Echo {
        @Select("select cast(#{text} as varchar)")
        String registered(String text);

        @Select("select cast(#{text,typeHandler=org.apache.ibatis.type.StringTypeHandler} as varchar) as t")
        @Result(column = "t", property = "t", typeHandler = StringTypeHandler.class)
        Map<String, Object> named(String text);
    }

    @Override
    public Object run(TestDatabase db) throws SQLException {
        OffsetDateTime time = OffsetDateTime.of(2020, 1, 2, 3, 4, 5, 0, ZoneOffset.ofHours(2));
        Date moment = Date.from(time.toInstant());
        roundTrip(db, new BigDecimalTypeHandler(), "decimal(5, 2)", new BigDecimal("1.50"));
        roundTrip(db, new BigIntegerTypeHandler(), "decimal(5)", BigInteger.TEN);
        roundTrip(db, new BlobByteObjectArrayTypeHandler(), "blob", new Byte[] {1});
        roundTrip(db, new BlobInputStreamTypeHandler(), "blob", new ByteArrayInputStream(new byte[] {1}));
        roundTrip(db, new BlobTypeHandler(), "blob", new byte[] {1});
        roundTrip(db, new BooleanTypeHandler(), "boolean", false);
        roundTrip(db, new ByteArrayTypeHandler(), "varbinary", new byte[] {1});
        roundTrip(db, new ByteObjectArrayTypeHandler(), "varbinary", new Byte[] {1});
        roundTrip(db, new ByteTypeHandler(), "tinyint", (byte) 0);
        roundTrip(db, new CharacterTypeHandler(), "char", 'a');
        roundTrip(db, new ClobReaderTypeHandler(), "clob", new StringReader("a"));
        roundTrip(db, new ClobTypeHandler(), "clob", "a");
        roundTrip(db, new DateOnlyTypeHandler(), "date", moment);
        roundTrip(db, new DateTypeHandler(), "timestamp", moment);
        roundTrip(db, new DoubleTypeHandler(), "double precision", 0.5);
        roundTrip(db, new FloatTypeHandler(), "real", 0.5f);
        roundTrip(db, new InstantTypeHandler(), "timestamp", moment.toInstant());
        roundTrip(db, new IntegerTypeHandler(), "int", 0);
        roundTrip(db, new JapaneseDateTypeHandler(), "date", JapaneseDate.from(time));
        roundTrip(db, new LocalDateTimeTypeHandler(), "timestamp", time.toLocalDateTime());
        roundTrip(db, new LocalDateTypeHandler(), "date", time.toLocalDate());
        roundTrip(db, new LocalTimeTypeHandler(), "time", time.toLocalTime());
        roundTrip(db, new LongTypeHandler(), "bigint", 0L);
        roundTrip(db, new MonthTypeHandler(), "int", Month.MAY);
        roundTrip(db, new NClobTypeHandler(), "nclob", "a");
        roundTrip(db, new NStringTypeHandler(), "nvarchar", "a");
        roundTrip(db, new ObjectTypeHandler(), "int", 1);
        roundTrip(db, new OffsetDateTimeTypeHandler(), "timestamp with time zone", time);
        roundTrip(db, new OffsetTimeTypeHandler(), "time with time zone", time.toOffsetTime());
        roundTrip(db, new ShortTypeHandler(), "smallint", (short) 0);
        roundTrip(db, new SqlDateTypeHandler(), "date", java.sql.Date.valueOf("2020-01-02"));
        roundTrip(db, new SqlTimeTypeHandler(), "time", Time.valueOf("03:04:05"));
        roundTrip(db, new SqlTimestampTypeHandler(), "timestamp", Timestamp.from(time.toInstant()));
        roundTrip(db, new SqlxmlTypeHandler(), "clob", "<a/>");
        roundTrip(db, new StringTypeHandler(), "varchar", "a");
        roundTrip(db, new TimeOnlyTypeHandler(), "time", moment);
        roundTrip(db, new YearMonthTypeHandler(), "varchar", YearMonth.from(time));
        roundTrip(db, new YearTypeHandler(), "int", Year.from(time));
        roundTrip(db, new ZonedDateTimeTypeHandler(), "timestamp with time zone", time.toZonedDateTime());

        Configuration configuration = Seen.configuration(db.dataSource());
        configuration.getTypeHandlerRegistry().register(Shouting.class);
        configuration.addMapper(Echo.class);
        try (SqlSession session =
                new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            seen.note("subclass", () -> session.getMapper(Echo.class).registered("a"));
            seen.note("named", () -> session.getMapper(Echo.class).named("a").get("t"));
        }
        return seen.values;
    }

    private <T> void roundTrip(TestDatabase db, BaseTypeHandler<T> handler, String sqlType, T value)
            throws SQLException {
        String sql = "select cast(? as " + sqlType + ") as given, cast(? as " + sqlType + ") as absent";
        try (Connection connection = db.dataSource().getConnection();
                PreparedStatement select = connection.prepareStatement(sql)) {
            handler.setParameter(select, 1, value, null);
            handler.setParameter(select, 2, null, JdbcType.NULL);
            try (ResultSet row = select.executeQuery()) {
                row.next();
                seen.note(
                        handler.getClass().getSimpleName(),
                        () -> show(handler.getResult(row, "given")) + " " + handler.getResult(row, 2));
            }
        }
    }

    private static String show(Object value) throws IOException {
        if (value instanceof InputStream stream) {
            return "stream " + stream.read();
        }
        if (value instanceof Reader reader) {
            return "reader " + reader.read();
        }
        return value.getClass().getName() + Arrays.deepToString(new Object[] {value});
    }
}
