package io.sqlprovider.verification;

import static io.sqlprovider.testkit.Engine.HSQLDB;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verification.Shop.Item;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.Finding.Severity;
import io.sqlprovider.verify.Report;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;

class DatabaseCheckTest {
    private static final String ITEM = " resultType='" + Item.class.getName() + "'";

    /** Checks through each driver that reaches the database. */
    private static List<Report> reports(TestDatabase db, String children) {
        db.executeScript(Shop.TABLES);
        List<DataSource> sources = db.engine() == Engine.MARIADB
                ? List.of(db.dataSource(), db.mysqlDataSource())
                : List.of(db.dataSource());
        return sources.stream().map(source -> check(source, children)).toList();
    }

    private static Report check(DataSource source, String children) {
        Configuration configuration = Factories.configuration(source);
        Factories.addXml(configuration, "a", children);
        return Factories.build(configuration).verifyAgainstDatabase();
    }

    private static Consumer<Finding> finding(String id, Severity severity, Kind kind, String text) {
        return finding -> {
            assertThat(finding)
                    .extracting(Finding::statement, Finding::severity, Finding::kind)
                    .containsExactly(id, severity, kind);
            assertThat(finding.message()).containsIgnoringCase(text).doesNotContain("\n");
        };
    }

    @DatabaseTest
    void unknownTablesAndColumnsAreErrorsWithTheNearestName(TestDatabase db) {
        // HSQLDB's driver takes braces in a comment for a JDBC escape, and words its syntax errors otherwise.
        String commented = db.engine() == HSQLDB ? "ignored" : "#{ignored}";
        String syntax = db.engine() == HSQLDB ? "unexpected token" : "syntax";
        assertThat(reports(db, """
            <select id='table' resultType='int'>select id from itme where id = #{id}</select>
            <select id='column' resultType='int'>select i.nmae from item i</select>
            <insert id='insert'>insert into item (id, nmae) values (#{id}, #{name})</insert>
            <update id='update'>update item set name = #{name} where unit_prise = #{price}</update>
            <select id='syntax' resultType='int'>select id from item where (id = 1 order</select>
            <select id='sound' resultType='int'>select id from item where name = #{name} -- %s
            </select>""".formatted(commented))).allSatisfy(report -> {
            assertThat(report.findings())
                    .satisfiesExactly(
                            finding("a.table", Severity.ERROR, Kind.UNKNOWN_TABLE, "Did you mean 'item'?"),
                            finding("a.column", Severity.ERROR, Kind.UNKNOWN_COLUMN, "Did you mean 'name'?"),
                            finding("a.insert", Severity.ERROR, Kind.UNKNOWN_COLUMN, "Did you mean 'name'?"),
                            finding("a.update", Severity.ERROR, Kind.UNKNOWN_COLUMN, "Did you mean 'unit_price'?"),
                            finding("a.syntax", Severity.WARNING, Kind.INVALID_SQL, syntax));
            assertThat(report.coverage()).contains(new Report.Coverage(6, 0, List.of()));
        });
    }

    @DatabaseTest
    void aMisspeltFirstWordIsFoundWithoutAsking(TestDatabase db) {
        assertThat(reports(db, """
            <select id='slip' resultType='int'>selec id from item</select>
            <update id='other'>upsert into item (id) values (1)</update>
            <update id='several'>update item set id = 2; update item set id = 3</update>""")).allSatisfy(report -> assertThat(report.findings())
                .satisfiesExactly(finding("a.slip", Severity.WARNING, Kind.INVALID_SQL, "Did you mean 'select'?")));
    }

    record Priced(int id, int unitPrice, String nmae) {}

    @DatabaseTest
    void aRecordThatIsFilledAgainstItsNamesIsWarnedOf(TestDatabase db) {
        assertThat(reports(db, """
            <select id='swapped' resultType='%1$s'>select unit_price, id, name from item</select>
            <select id='inOrder' resultType='%1$s'>select id, unit_price, name from item</select>""".formatted(Priced.class.getName())))
                .allSatisfy(report -> assertThat(report.findings())
                        .satisfiesExactly(finding(
                                "a.swapped",
                                Severity.WARNING,
                                Kind.MISPLACED_COLUMN,
                                "after 'nmae'. So 'id' gets the column 'unit_price'. Did you mean 'name'?")));
    }

    @DatabaseTest
    void columnsThatMapNowhereAreWarnedOf(TestDatabase db) {
        assertThat(reports(
                        db,
                        "<select id='lost'" + ITEM + ">select id, name as nmae, unit_price from item</select>"
                                + "<select id='sound'" + ITEM
                                + ">select id, name, unit_price as unitPrice from item</select>"
                                + "<select id='map' resultType='map'>select * from item</select>"))
                .allSatisfy(report -> assertThat(report.findings())
                        .satisfiesExactly(
                                finding(
                                        "a.lost",
                                        Severity.WARNING,
                                        Kind.UNMAPPED_COLUMN,
                                        "'nmae' maps to nothing in " + Item.class.getName() + ". Did you mean 'name'?"),
                                finding(
                                        "a.lost",
                                        Severity.WARNING,
                                        Kind.UNMAPPED_COLUMN,
                                        "To fill 'unitPrice', map it or set mapUnderscoreToCamelCase.")));
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void typesThatCannotConvertAreWarnedOf(TestDatabase db) {
        assertThat(reports(
                        db,
                        "<select id='date'" + ITEM + ">select made as id from item</select>"
                                + "<select id='number' resultType='java.time.LocalDate'>select id from item</select>"
                                + "<select id='sound'" + ITEM + ">select name as id, made as name from item</select>"))
                .allSatisfy(report -> assertThat(report.findings())
                        .satisfiesExactly(
                                finding(
                                        "a.date",
                                        Severity.WARNING,
                                        Kind.COLUMN_TYPE,
                                        "'id' is a date, which does not convert to java.lang.Integer"),
                                finding(
                                        "a.number",
                                        Severity.WARNING,
                                        Kind.COLUMN_TYPE,
                                        "does not convert to java.time.LocalDate")));
    }

    @DatabaseTest
    void dynamicSqlIsTriedInTheRenderingsThatCanBeDerived(TestDatabase db) {
        assertThat(reports(db, """
            <select id='always' resultType='int'>select nmae from item <where><if test='a'>and id = #{a}</if></where></select>
            <select id='branch' resultType='int'>select id from item <where><if test='a'>and nmae = #{a}</if></where></select>
            <select id='case' resultType='int'>select id from item order by
              <choose><when test='a'>id</when><when test='b'>nmae</when><otherwise>name</otherwise></choose></select>
            <select id='exclusive' resultType='int'>select id from item <if test='a'>order by id</if><if test='!a'>order by name</if></select>
            <select id='joined' resultType='int'>select i.id from item i <if test='a'>join item j on j.id = i.id</if>
              where i.id in <foreach collection='ids' item='i' open='(' separator=',' close=')'>#{i}</foreach>
              <if test='b'>and j.name = #{b}</if> <if test='sort'>order by ${sort}</if></select>
            <update id='set'>update item <set><if test='a'>name = #{a},</if></set> where id = #{id}</update>
            <select id='spliced' resultType='int'>select id from ${table}</select>
            <select id='call' statementType='CALLABLE' resultType='int'>{call gone()}</select>""")).allSatisfy(report -> {
            assertThat(report.findings())
                    .satisfiesExactly(
                            finding("a.always", Severity.ERROR, Kind.UNKNOWN_COLUMN, "nmae"),
                            finding("a.branch", Severity.WARNING, Kind.UNKNOWN_COLUMN, "nmae"),
                            finding("a.case", Severity.WARNING, Kind.UNKNOWN_COLUMN, "nmae"));
            assertThat(report.coverage()).contains(new Report.Coverage(0, 6, List.of("a.call", "a.spliced")));
            assertThat(report.toString()).contains("0 in full, 6 in part, 2 not at all");
        });
    }

    @DatabaseTest
    void aTableThatAStatementCreatesMayBeMissing(TestDatabase db) {
        assertThat(
                        reports(
                                db,
                                "<update id='make'>create temporary table if not exists scratch (id int)</update><delete id='use'>delete from scratch</delete>"))
                .allSatisfy(report -> assertThat(report.findings())
                        .satisfiesExactly(
                                finding("a.use", Severity.WARNING, Kind.UNKNOWN_TABLE, "Another statement creates")));
    }

    @DatabaseTest
    void parametersOfUnknownTypeAreNoFinding(TestDatabase db) {
        assertThat(
                        reports(
                                db,
                                db.engine()
                                        .rewriteLimits(
                                                "<select id='s' resultType='int'>select id from item where #{a} is null or name like concat('%', #{b}) or #{c} + #{d} > 1 limit #{n}</select>")))
                .allSatisfy(report -> assertThat(report.findings()).isEmpty());
    }

    @DatabaseTest
    void nothingIsRun(TestDatabase db) {
        String next = db.engine() == Engine.POSTGRESQL ? "nextval('ticket')" : "next value for ticket";
        if (db.engine() == Engine.SQLITE) {
            next = "1";
        } else if (db.isMySql()) {
            next = "next_ticket()";
            db.execute("create table ticket (id {identity})", """
                    create function next_ticket() returns bigint
                    begin insert into ticket values (); return last_insert_id(); end""");
        } else {
            db.execute("create sequence ticket start with 1");
        }

        assertThat(reports(
                        db, "<select id='next' resultType='long'>" + db.engine().select(next) + "</select>" + """
            <delete id='delete'>delete from item</delete>
            <insert id='insert'>insert into item (id) values (2)</insert>
            <update id='two'>delete from item; delete from item</update>
            <update id='drop'>drop table item</update>"""))
                .allSatisfy(report ->
                        assertThat(report.coverage()).contains(new Report.Coverage(3, 0, List.of("a.drop", "a.two"))));

        assertThat(db.calls()).isEmpty();
        assertThat(db.column(Long.class, "select id from item")).containsExactly(1L);
        assertThat(db.value(Long.class, db.engine().select(next))).isOne();
    }

    /** Hands out one connection, and keeps it open. */
    private static DataSource lending(Connection connection) {
        ClassLoader loader = DatabaseCheckTest.class.getClassLoader();
        Object lent = Proxy.newProxyInstance(loader, new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
            try {
                return method.getName().equals("close") ? null : method.invoke(connection, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
        return (DataSource)
                Proxy.newProxyInstance(loader, new Class<?>[] {DataSource.class}, (proxy, method, arguments) -> lent);
    }

    @DatabaseTest
    void aRunningTransactionGoesOn(TestDatabase db) throws SQLException {
        db.executeScript(Shop.TABLES);
        try (Connection connection = db.dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("insert into item (id) values (2)");

            assertThat(check(
                                    lending(connection),
                                    "<delete id='a'>delete from gone</delete><delete id='b'>delete from lost</delete>")
                            .errors())
                    .hasSize(2);

            statement.execute("insert into item (id) values (3)");
            connection.commit();
        }
        assertThat(db.count("item")).isEqualTo(3);
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aProtocolThatCannotDescribeIsNotAsked(TestDatabase db) throws SQLException {
        db.executeScript(Shop.TABLES);
        try (Connection connection = DriverManager.getConnection(db.url() + "&preferQueryMode=simple")) {
            assertThat(check(lending(connection), "<delete id='d'>delete from item</delete>")
                            .coverage())
                    .contains(new Report.Coverage(0, 0, List.of("a.d")));
        }
        assertThat(db.count("item")).isOne();
    }

    interface Provided {
        @SelectProvider(type = Texts.class, method = "fixed")
        int fixed(int id);

        @SelectProvider(type = Texts.class, method = "varying")
        int varying(String table);
    }

    interface Mistaken {
        @SelectProvider(type = Texts.class, method = "misspelt")
        int misspelt(int id, String name);

        @SelectProvider(type = Texts.class, method = "quoted")
        int quoted(int id, String name);
    }

    @DatabaseTest(Engine.H2)
    void thePlaceholdersOfThatTextAreCheckedToo(TestDatabase db) {
        db.executeScript(Shop.TABLES);

        assertThat(Factories.on(db, Mistaken.class).verifyAgainstDatabase().findings())
                .satisfiesExactly(
                        finding(
                                Mistaken.class.getName() + ".misspelt",
                                Severity.WARNING,
                                Kind.UNKNOWN_PARAMETER,
                                "Did you mean 'name'?"),
                        finding(
                                Mistaken.class.getName() + ".quoted",
                                Severity.WARNING,
                                Kind.QUOTED_PLACEHOLDER,
                                "stands inside quotes"));
    }

    public static final class Texts {
        private Texts() {}

        public static String misspelt() {
            return "select id from item where name = #{nmae}";
        }

        public static String quoted() {
            return "select id from item where name = '#{name}'";
        }

        public static String fixed() {
            return "select nmae from item where id = #{id}";
        }

        public static String varying(String table) {
            throw new AssertionError("Called with " + table);
        }
    }

    @DatabaseTest
    void onlyAProviderWithoutArgumentsIsAskedForItsText(TestDatabase db) {
        db.executeScript(Shop.TABLES);
        Report report = Factories.on(db, Provided.class).verifyAgainstDatabase();

        assertThat(report.findings())
                .satisfiesExactly(
                        finding(Provided.class.getName() + ".fixed", Severity.WARNING, Kind.UNKNOWN_COLUMN, "nmae"));
        assertThat(report.coverage())
                .contains(new Report.Coverage(0, 1, List.of(Provided.class.getName() + ".varying")));
    }

    @DatabaseTest(Engine.MARIADB)
    void aValueThatTheDriverWritesIntoTheTextIsNoSyntaxError(TestDatabase db) {
        assertThat(reports(db, """
            <select id='like' resultType='int'>select id from item where name like "%"#{name}"%"</select>
            <select id='joined' resultType='string'>select group_concat(name separator #{gap}) from item</select>
            <select id='elsewhere' resultType='int'>select id from no_such_database.item</select>""")).allSatisfy(report -> {
            assertThat(report.findings())
                    .singleElement()
                    .satisfies(finding("a.elsewhere", Severity.ERROR, Kind.UNKNOWN_TABLE, "no_such_database"));
            assertThat(report.coverage()).contains(new Report.Coverage(1, 0, List.of("a.joined", "a.like")));
        });
    }
}
