package io.sqlprovider.cache;

import static io.sqlprovider.cache.Library.isHit;
import static io.sqlprovider.cache.Library.read;
import static io.sqlprovider.cache.Library.write;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;

class CachedTablesTest {
    private static final String ANY = """
            <cache/>
            <select id='any' resultType='string'>${sql}</select>
            <select id='affecting' resultType='string' affectData='true' flushCache='false' useCache='false'>${sql}</select>
            """;

    private TestDatabase db;
    private SqlSessionFactory factory;
    private int names;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Library.SCHEMA);
        factory = Library.factory(db, ANY);
    }

    /** @param change gives the first author the name that stands for {@code %s} */
    private void assertSeen(String select, String change) {
        assertSeen(select, sql -> write(factory, "plain.run", sql), change);
    }

    private void assertSeen(String select, Consumer<Map<String, String>> run, String change) {
        Map<String, String> query = Map.of("sql", select);
        read(factory, "cached.any", query);
        assertThat(isHit(db, factory, "cached.any", query)).as(select).isTrue();
        String name = "Name " + ++names;
        run.accept(Map.of("sql", change.formatted("'" + name + "'")));

        assertThat(read(factory, "cached.any", query))
                .as(select + " after " + change)
                .isEqualTo(name);
    }

    private List<String> spellings() throws SQLException {
        try (Connection connection = db.dataSource().getConnection()) {
            return switch (db.engine()) {
                case H2, HSQLDB, DERBY, ORACLE ->
                    List.of(
                            "author",
                            "AuThOr",
                            "\"AUTHOR\"",
                            connection.getSchema() + ".author",
                            "\"" + connection.getSchema() + "\" . \"AUTHOR\"");
                case POSTGRESQL ->
                    List.of(
                            "author",
                            "AuThOr",
                            "\"author\"",
                            "only author",
                            "\"" + connection.getSchema() + "\".\"author\"",
                            "U&\"\\0061uthor\"");
                case MARIADB ->
                    List.of("author", "`author`", "`" + connection.getCatalog() + "`.author", "# note\n author");
                case SQLSERVER -> List.of("author", "AuThOr", "[author]", "\"author\"", "dbo.[author]");
                case SQLITE ->
                    List.of("author", "AUTHOR", "\"Author\"", "[author]", "`author`", "main.author", "'author'");
            };
        }
    }

    @DatabaseTest
    void aTableIsTheSameHoweverItIsSpelt() throws SQLException {
        for (String reading : spellings()) {
            for (String writing : spellings()) {
                assertSeen("select name from " + reading + " where id = 1", "update " + writing + " set name = %s");
            }
        }
    }

    @DatabaseTest
    void aTableIsFoundWhereverASelectNamesIt() {
        for (String select : List.of(
                "select a.name from note n, author a where a.id = 1",
                "select a.name from note n join book b on b.id = n.id, author a where a.id = 1",
                "select a.name from (note n left join author a on a.id = n.id)",
                "select x.name from (select * from author) x, note where x.id = 1",
                "select a.name from (select * from note) x, author a where a.id = 1",
                "select (select name from author where id = 1) from note",
                "select body from note where id = 0 union select name from author where id = 1",
                "select /* from note */ name from -- note\n author where id = 1 and name <> ' from note'")) {
            assertSeen(select, "update author set name = %s where id = 1");
        }
    }

    @DatabaseTest(
            except = {DERBY, ORACLE},
            lacking = "a semicolon after a statement")
    void aTableIsFoundInAWithClauseAndBeforeASemicolon() {
        for (String select : List.of(
                "with x as (select * from author) select name from x where id = 1",
                "select name from author where id = 1 and name <> ' from note';")) {
            assertSeen(select, "update author set name = %s where id = 1");
        }
    }

    @DatabaseTest
    void everyKindOfWriteIsSeen() {
        List<String> changes =
                switch (db.engine()) {
                    case H2 ->
                        List.of(
                                "merge into author key (id) values (1, %s)",
                                "merge into author a using note n on a.id = n.id when matched then update set name = %s",
                                "delete from author; insert into author values (1, %s)",
                                "execute immediate 'update author set name = ' || '''' || %s || ''''");
                    case POSTGRESQL ->
                        List.of(
                                "insert into author values (1, '') on conflict (id) do update set name = %s",
                                "with x as (update author set name = %s returning id) update note set body = 'x'",
                                "do $$ begin update author set name = %s; end $$",
                                "update note set body = 'x'; update author set name = %s");
                    case MARIADB ->
                        List.of(
                                "replace author values (1, %s)",
                                "insert ignore into author values (1, '') on duplicate key update name = %s",
                                "update low_priority note n join author a on a.id = n.id set a.name = %s",
                                "update note /*! , author */ set name = %s");
                    case HSQLDB, DERBY, ORACLE ->
                        List.of(
                                "merge into author a using note n on (a.id = n.id) when matched then update set name = %s");
                    case SQLSERVER ->
                        List.of(
                                "merge author a using note n on a.id = n.id when matched then update set name = %s;",
                                "update a set name = %s from note n join author a on a.id = n.id",
                                "update top (9) author set name = %s");
                    case SQLITE ->
                        List.of(
                                "insert or replace into author values (1, %s)",
                                "update or ignore author set name = %s");
                };
        changes.forEach(change -> assertSeen("select name from author where id = 1", change));
    }

    @DatabaseTest(POSTGRESQL)
    void functionsAndProceduresMayTouchAnyTable() {
        db.execute(
                "create function name_of(int) returns text as 'select name from author where id = $1' language sql",
                "create function christen(text) returns text as 'update author set name = $1 returning name' language sql",
                "create procedure baptize(text) as 'update author set name = $1' language sql");
        String select = "select name from author where id = 1";

        assertSeen("select name_of(id) from note", "update author set name = %s");
        assertSeen("select * from name_of(1)", "update author set name = %s");
        assertSeen(select, "call baptize(%s)");
        assertSeen(select, "select christen(%s)");
        assertSeen(select, "update note set body = christen(%s)");
        assertSeen(select, "insert into note (id, body) values (99, christen(%s))");
        assertSeen(select, sql -> read(factory, "cached.affecting", sql), "select christen(%s)");
        assertSeen(
                select,
                sql -> read(factory, "cached.any", sql),
                "with x as (update author set name = %s returning id) select max(id) from x");
    }

    @DatabaseTest(POSTGRESQL)
    void aWriteWithOnlyBuiltInFunctionsLeavesOtherTablesCached() {
        Map<String, String> query = Map.of("sql", "select name from author where id = 1");
        read(factory, "cached.any", query);
        for (String change : List.of(
                "insert into \"note\" (id, body) values (98, lower('A')) on conflict (id) do nothing",
                "insert into note as n (id, body) values (99, gen_random_uuid()::varchar(8))",
                "update note set (id, body) = (97, 'b') where id in (98)")) {
            write(factory, "plain.run", Map.of("sql", change));

            assertThat(isHit(db, factory, "cached.any", query)).as(change).isTrue();
        }
    }

    @DatabaseTest(MARIADB)
    void aProcedureIsCachedOnlyWithoutOutParameters() {
        db.execute(
                "create procedure name_of(i int) select name from author where id = i",
                "create procedure count_authors(out n int) begin select count(*) into n from author; select 'done'; end");
        factory = Library.factory(db, """
                <cache/>
                <select id='call' statementType='CALLABLE' resultType='string'>{call name_of(#{id})}</select>
                <select id='out' statementType='CALLABLE' resultType='string'>{call count_authors(#{n,mode=OUT,jdbcType=INTEGER})}</select>
                """);
        read(factory, "cached.call", 1);
        assertThat(isHit(db, factory, "cached.call", 1)).isTrue();
        write(factory, "plain.rename", "New");
        assertThat(read(factory, "cached.call", 1)).isEqualTo("New");

        for (int i = 0; i < 2; i++) {
            Map<String, Object> parameters = new HashMap<>();
            read(factory, "cached.out", parameters);
            assertThat(parameters).containsEntry("n", 3);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aLockingReadAlwaysReachesTheDatabase() {
        Map<String, String> query = Map.of("sql", "select name from author where id = 1 for update");
        read(factory, "cached.any", query);

        assertThat(isHit(db, factory, "cached.any", query)).isFalse();
    }

    @DatabaseTest
    void declaredViewsFollowTheirTablesThroughOtherViews() {
        db.execute(
                "create view writer as select * from author",
                "create view first_writer as select * from writer where id = 1");
        factory.getConfiguration()
                .setDependentTables(
                        Map.of("AUTHOR", List.of("app.\"writer\""), "writer", List.of("first_writer", "author")));

        assertSeen("select name from first_writer", "update author set name = %s");
    }

    @DatabaseTest(H2)
    void theConfigurationFileDeclaresThemToo() {
        db.execute("create view writer as select * from author");
        String file =
                "<configuration><settings><setting name='dependentTables' value='note: book; author: book, writer'/></settings></configuration>";
        Configuration configuration =
                new SqlSessionFactoryBuilder().build(new StringReader(file)).getConfiguration();
        factory.getConfiguration().setDependentTables(configuration.getDependentTables());

        assertSeen("select name from writer where id = 1", "update author set name = %s");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aDeclaredCascadeIsSeen() {
        db.execute("alter table book add foreign key (author_id) references author (id) on delete cascade");
        factory.getConfiguration().setDependentTables(Map.of("author", List.of("book")));
        Map<String, String> count = Map.of("sql", "select count(*) from book");
        read(factory, "cached.any", count);
        write(factory, "plain.run", Map.of("sql", "delete from author"));

        assertThat(read(factory, "cached.any", count)).isEqualTo("0");
    }
}
