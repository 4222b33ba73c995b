package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Consumer;
import javax.sql.DataSource;
import tools.jackson.databind.json.JsonMapper;

/** Rows that a stream has fetched ahead of its reader become the same objects as in a list. */
class StreamedValuesTest {

    /** Enough for the row readers to be compiled, and for the recorded rows to go to a file. */
    private static final int ROWS = 3000;

    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultVisibility(shown -> shown.withFieldVisibility(Visibility.ANY))
            .build();

    static class Thing {
        long id;
        Integer sometimes;
        boolean even;
        short small;
        double ratio;
        BigDecimal price;
        String text;
        byte[] bytes;
        LocalDateTime at;
        Date date;
        String own;
        Integer number;
        Long twin;
        List<Thing> children;
    }

    /** Reads other columns, a stream and a calendar, and chooses among them by the data. */
    public static class Odd extends BaseTypeHandler<String> {
        @Override
        public String getNullableResult(ResultSet rows, String column) throws SQLException {
            if (rows.getInt("sometimes") == 0 && rows.wasNull()) {
                Calendar tokyo = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
                return rows.getTimestamp("at", tokyo).toInstant() + " of "
                        + rows.getMetaData().getColumnCount();
            }
            try {
                return rows.getBinaryStream("bytes").readAllBytes().length + rows.getString(column) + rows.getRow();
            } catch (IOException e) {
                throw new SQLException(e);
            }
        }

        @Override
        public String getNullableResult(ResultSet rows, int column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String getNullableResult(CallableStatement call, int parameter) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void setNonNullParameter(PreparedStatement statement, int i, String value, JdbcType type) {
            throw new UnsupportedOperationException();
        }
    }

    private static final String MAPPER = """
            <resultMap id='thing' type='%1$s' autoMapping='true'>
              <result property='date' column='at'/>
              <result property='own' column='text' typeHandler='%2$s'/>
              <discriminator column='kind' javaType='string'>
                <case value='number' resultType='%1$s'><result property='number' column='mixed'/></case>
              </discriminator>
            </resultMap>
            <resultMap id='parent' type='%1$s'>
              <id property='id' column='parent'/>
              <collection property='children' ofType='%1$s'>
                <id property='id' column='id'/><result property='text' column='text'/>
              </collection>
            </resultMap>
            <resultMap id='nested' type='%1$s'>
              <association property='twin' column='id' select='twin'/>
              <result property='text' column='text'/>
            </resultMap>
            <select id='things' resultMap='thing'>select * from thing order by id</select>
            <select id='maps' resultType='map'>select * from thing order by id</select>
            <select id='parents' resultMap='parent' resultOrdered='true'>
              select floor(id / 7) as parent, id, text from thing order by id
            </select>
            <select id='nested' resultMap='nested'>select id, text from thing where id &lt; 300 order by id</select>
            <select id='twin' resultType='long'>select id * 2 from thing where id = #{id}</select>
            <select id='numbers' resultType='int'>
              select case when id = 2500 then 'no number' else '1' end from thing order by id
            </select>""".formatted(Thing.class.getName(), Odd.class.getName());

    private static void fill(TestDatabase db) {
        db.execute(
                "create table thing (id bigint primary key, sometimes int, even boolean, small smallint,"
                        + " ratio double precision, price decimal(10, 2), text varchar(300), bytes {blob},"
                        + " at {timestamp}, kind varchar(9), mixed varchar(9), doc {json})",
                "insert into thing select id, nullif(id % 3, 0), id % 2 = 0, id % 100, id / 7.0, id * 0.25,"
                        + " concat(repeat('é', 200), id), 'abc', timestamp '2024-03-31 12:30:00.123456',"
                        + " case when id % 5 = 0 then 'number' end, case when id % 5 = 0 then '5' else 'five' end,"
                        + " '{\"a\": 1}' from (" + db.series(10_000) + ") ids where id <= " + ROWS);
    }

    private static void onEachDriver(TestDatabase db, Consumer<SqlSessionFactory> test) {
        fill(db);
        List<DataSource> drivers = db.engine() == Engine.MARIADB
                ? List.of(db.dataSource(), db.mysqlDataSource(), db.tunedMysqlDataSource())
                : List.of(db.dataSource());
        for (DataSource driver : drivers) {
            Configuration configuration = Factories.configuration(driver);
            Factories.addXml(configuration, "things", MAPPER);
            test.accept(Factories.build(configuration));
        }
    }

    /** A recursive comparison of this many objects is slow. */
    private static List<String> describe(Iterable<?> results) {
        List<String> lines = new ArrayList<>();
        results.forEach(result -> lines.add(JSON.writeValueAsString(result)));
        return lines;
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void aStreamGivesWhatAListGives(TestDatabase db) {
        onEachDriver(db, factory -> {
            for (String select : List.of("things", "maps", "parents", "nested")) {
                try (SqlSession session = factory.openSession(true)) {
                    // Once the application holds the connection too, a stream fetches its rows at once.
                    assertThat(session.getConnection()).isNotNull();
                    List<String> listed = describe(session.selectList(select));

                    assertThat(listed).hasSizeGreaterThan(200).doesNotHaveDuplicates();
                    assertThat(describe(session.selectCursor(select)))
                            .as(select)
                            .isEqualTo(listed);
                }
            }
        });
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void aStreamThatLetsGoOfItsConnectionHalfWayGivesWhatAListGives(TestDatabase db) {
        onEachDriver(db, factory -> {
            for (String select : List.of("things", "parents", "nested")) {
                try (SqlSession session = factory.openSession()) {
                    factory.getConfiguration().setDefaultFetchSize(null);
                    List<String> listed = describe(session.selectList(select));
                    factory.getConfiguration().setDefaultFetchSize(Integer.MIN_VALUE);
                    List<Object> streamed = new ArrayList<>();
                    for (Object result : session.selectCursor(select)) {
                        streamed.add(result);
                        if (streamed.size() == 150) {
                            session.commit(true);
                        }
                    }
                    assertThat(describe(streamed)).as(select).isEqualTo(listed);
                }
            }
        });
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void aValueThatCannotBeReadFailsAtItsOwnRow(TestDatabase db) {
        onEachDriver(db, factory -> {
            try (SqlSession session = factory.openSession(true)) {
                assertThat(session.getConnection()).isNotNull();
                Iterator<Object> numbers = session.selectCursor("numbers").iterator();
                for (int id = 1; id < 2500; id++) {
                    assertThat(numbers.next()).isEqualTo(1);
                }
                assertThatThrownBy(numbers::next)
                        .isInstanceOf(PersistenceException.class)
                        .hasMessageContaining("things.numbers");
            }
        });
    }
}
