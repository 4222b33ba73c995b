package io.sqlprovider.session;

import static io.sqlprovider.testkit.Engine.MARIADB;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Arg;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.nio.charset.StandardCharsets;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** A type handler gets the same large objects from rows that a stream has fetched ahead as from a list. */
class StreamedLargeObjectsTest {
    private static final String NOTES = "select body from note order by id";

    record Note(String body) {}

    interface Notes {
        @Select(NOTES)
        @Arg(column = "body", javaType = String.class, typeHandler = EveryGetter.class)
        List<Note> list();

        @Select(NOTES)
        @Arg(column = "body", javaType = String.class, typeHandler = EveryGetter.class)
        Cursor<Note> cursor();
    }

    public static class EveryGetter extends BaseTypeHandler<String> {
        @Override
        public String getNullableResult(ResultSet rows, String column) throws SQLException {
            return getNullableResult(rows, rows.findColumn(column));
        }

        @Override
        public String getNullableResult(ResultSet rows, int column) throws SQLException {
            Clob clob = rows.getClob(column);
            Blob blob = rows.getBlob(column);
            String text = clob.getSubString(1, (int) clob.length()) + "|"
                    + new String(blob.getBytes(1, (int) blob.length()), StandardCharsets.UTF_8);
            clob.free();
            blob.free();
            boolean hasXml = rows.getStatement()
                    .getConnection()
                    .getMetaData()
                    .getDriverName()
                    .startsWith("MySQL");
            return hasXml ? text + "|" + rows.getSQLXML(column).getString() : text;
        }

        @Override
        public String getNullableResult(CallableStatement call, int column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void setNonNullParameter(PreparedStatement statement, int index, String value, JdbcType type) {
            throw new UnsupportedOperationException();
        }
    }

    @DatabaseTest(MARIADB)
    void clobsBlobsAndXmlKeepTheirContentOnBothDrivers(TestDatabase db) {
        db.execute(
                "create table note (id int primary key, body text character set utf8mb4)",
                "insert into note with recursive s (n) as (select 1 union all select n + 1 from s where n < 130)"
                        + " select n, concat('<a>é', n, '</a>') from s");
        for (DataSource driver : List.of(db.dataSource(), db.tunedMysqlDataSource())) {
            Configuration configuration = Factories.configuration(driver);
            configuration.addMapper(Notes.class);
            try (SqlSession session = Factories.build(configuration).openSession()) {
                Notes notes = session.getMapper(Notes.class);
                List<Note> streamed = new ArrayList<>();
                try (Cursor<Note> cursor = notes.cursor()) {
                    List<Note> listed = notes.list();
                    cursor.forEach(streamed::add);
                    assertThat(streamed).isEqualTo(listed);
                }
                assertThat(streamed.get(129).body()).startsWith("<a>é130</a>|<a>é130</a>");
            }
        }
    }
}
