package io.sqlprovider.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.crud.Example;
import io.sqlprovider.dialect.Shop.Item;
import io.sqlprovider.dialect.Shop.Items;
import io.sqlprovider.dialect.Shop.Own;
import io.sqlprovider.dialect.Shop.Ranks;
import io.sqlprovider.dialect.Shop.Ticket;
import io.sqlprovider.dialect.Shop.Tickets;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.page.Sort;
import java.sql.SQLException;
import java.sql.Types;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is sent to a connection that says it is SQL Server. The expectations come from the manuals; no server runs them. */
class SqlServerTest {
    private static final String SECOND_PAGE = " OFFSET 2 ROWS FETCH NEXT 2 ROWS ONLY";

    private final Imitation server = new Imitation("Microsoft SQL Server");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select id from item                                      | ORDER BY (SELECT NULL)
            select row_number() over (order by id) from item         | ORDER BY (SELECT NULL)
            select [order by] from item with (nolock)                | ORDER BY (SELECT NULL)
            with a as (select distinct id from item) select id from a | ORDER BY (SELECT NULL)
            select distinct id from item                             | ORDER BY 1
            select id from a union select id from b                  | ORDER BY 1
            """)
    void aPageWithoutAnOrderGetsOneThatTheServerAllows(String sql, String order) {
        assertThat(server.sql(Own.class, own -> own.rows(sql, PageRequest.of(1, 2))))
                .containsExactly(sql + " " + order + SECOND_PAGE);
    }

    @Test
    void theLimitFollowsTheOrderAndPrecedesTheHints() {
        assertThat(server.sql(
                        Own.class,
                        own -> own.rows("select id from item order by id option (recompile)", PageRequest.of(1, 2))))
                .containsExactly("select id from item ORDER BY id" + SECOND_PAGE + " option (recompile)");
    }

    @Test
    void aQueryWithTopGetsNoOffsetAndKeepsItsOrderInTheCount() {
        server.rows = List.of(1L, 2L, 3L, 4L, 5L);

        assertThat(server.sql(
                        Own.class, own -> own.page("select top 5 id from item order by id", PageRequest.of(1, 2))))
                .containsExactly(
                        "select top 5 id from item order by id",
                        "SELECT COUNT(*) FROM (select top 5 id from item ORDER BY id) t");
    }

    @Test
    void aCountHasNoOrderInItsSubqueryAndNamesEveryColumn() {
        server.rows = List.of(1L, 2L);

        assertThat(server.sql(
                        Own.class,
                        own -> own.page("select max(id) from item group by name order by 1", PageRequest.of(0, 2))))
                .endsWith("SELECT COUNT(*) FROM (select max(id) from item group by name) t (paging_1)");
    }

    @Test
    void aSortNamesNoColumnTwice() {
        PageRequest request = PageRequest.of(1, 2, Sort.by("id"));

        assertThat(server.sql(Own.class, own -> own.rows("select id, name from item order by name, id desc", request)))
                .containsExactly(
                        "SELECT t.id, t.name FROM (select id, name from item) t ORDER BY t.id, t.name" + SECOND_PAGE);
    }

    @Test
    void eachRowOfAListGetsItsOwnIdentityAndNoSavepointIsReleased() {
        List<Item> list = List.of(Item.of(null, "a"), Item.of(null, "b"));

        assertThat(server.sql(Items.class, items -> items.insertList(list)))
                .containsOnly("INSERT INTO item (name) VALUES (?) -> [id]");
        assertThat(list).extracting(item -> item.id).containsExactly(41L, 42L);
        assertThat(server.calls).contains("setSavepoint").doesNotContain("releaseSavepoint");
    }

    @Test
    void aSequenceGivesTheKeysOfAListInOneQuery() {
        server.rows = List.of(7L, 8L);

        assertThat(server.sql(Tickets.class, tickets -> tickets.insertList(List.of(new Ticket(), new Ticket()))))
                .startsWith("SELECT NEXT VALUE FOR ticket_seq FROM (VALUES (1), (1)) wanted (one)");
    }

    @Test
    void anUpsertIsALockingMergeWithASemicolon() {
        Ticket ticket = new Ticket();
        ticket.id = 1L;

        assertThat(server.sql(Tickets.class, tickets -> tickets.upsert(ticket)))
                .containsExactly(
                        "MERGE INTO ticket WITH (HOLDLOCK) USING (VALUES (1)) upsert_source (upsert_one) ON (id = ?)"
                                + " WHEN MATCHED THEN UPDATE SET scan = ? WHEN NOT MATCHED THEN INSERT (id, scan) VALUES (?, ?);");
    }

    @Test
    void anUpsertNamesAnIdentityOnlyIfTheRowIsMissing() {
        String update = "UPDATE item SET name = ? WHERE id = ?";
        assertThat(server.sql(Items.class, items -> items.upsert(Item.of(1L, "a"))))
                .containsExactly(update);

        server.updateCount = 0;
        assertThat(server.sql(Items.class, items -> items.upsert(Item.of(1L, "a"))))
                .containsExactly(update, "INSERT INTO item (id, name) VALUES (?, ?)");
    }

    @Test
    void aLockIsAHintOnTheTable() {
        Example example = new Example(Item.class);
        example.setForUpdate(true);
        example.createCriteria().andEqualTo("name", "a");
        String from = " FROM item WITH (UPDLOCK, ROWLOCK) WHERE ((name = ?))";

        assertThat(server.sql(Items.class, items -> items.selectByExample(example)))
                .containsExactly("SELECT id, name" + from);
        server.rows = List.of(1L);
        assertThat(server.sql(Items.class, items -> items.selectCountByExample(example)))
                .containsExactly("SELECT COUNT(*)" + from);
    }

    @Test
    void manyKeysAreLookedUpWithinTheLimitOnParameters() {
        List<Long> ids = LongStream.range(0, 2500).boxed().toList();

        assertThat(server.sql(Items.class, items -> items.selectByIdList(ids)))
                .extracting(sql -> sql.chars().filter(c -> c == '?').count())
                .containsExactly(1000L, 1000L, 500L);
    }

    @Test
    void aBracketInSearchedTextIsNoWildcardAndIsEscapedOnlyHere() {
        Example example = new Example(Item.class);
        example.createCriteria().andContains("name", "[a]%");
        Imitation other = new Imitation("Oracle");

        server.call(Items.class, items -> items.selectByExample(example));
        other.call(Items.class, items -> items.selectByExample(example));

        assertThat(server.calls).containsExactly("setString[1, %![a]!%%]");
        assertThat(other.calls).containsExactly("setString[1, %[a]!%%]");
    }

    @Test
    void aNullIsTextUnlessItsPropertyIsBinary() {
        Ticket ticket = new Ticket();
        ticket.id = 1L;

        server.call(Own.class, own -> own.set(null));
        server.call(Tickets.class, tickets -> tickets.insert(ticket));

        assertThat(server.calls).contains("setNull[1, " + Types.VARCHAR + "]", "setNull[2, " + Types.VARBINARY + "]");
    }

    @Test
    void aZonedTimeIsBoundWithItsOffset() {
        server.call(Own.class, own -> own.set(ZonedDateTime.parse("2020-01-02T03:04+01:00[Europe/Paris]")));

        assertThat(server.calls).containsExactly("setObject[1, 2020-01-02T03:04+01:00]");
    }

    @Test
    void reservedWordsStandInBrackets() {
        server.call(
                configuration -> configuration.setDialect(Dialect.named("sql-server")), Ranks.class, Ranks::selectAll);

        assertThat(server.sent).containsExactly("SELECT id, level, [plan] FROM [rank]");
        assertThat(Dialect.named("sqlserver").quote("a]b")).isEqualTo("[a]]b]");
    }

    @ParameterizedTest
    @CsvSource({
        "23000,2627,DUPLICATE_KEY",
        "23000,547,BAD_DATA",
        "S00045,1222,LOCK_NOT_ACQUIRED",
        "S0002,208,BAD_SQL",
        "HY000,1222,"
    })
    void anErrorCodeCountsOnlyWithTheDriversState(String state, int code, ErrorRules.Meaning meaning) {
        assertThat(ErrorRules.inEffect(null).meaningOf(new SQLException("", state, code)))
                .isEqualTo(meaning);
    }

    @Test
    void aQueryThatFillsATableIsNotDescribedAndATemporaryTableIsNoMistake() throws SQLException {
        DescribeRules rules = Dialect.of(server.connection()).describing();
        SQLException unknown = new SQLException("Invalid object name", "S0002", 208);

        assertThat(rules.prepareOnly(server.connection(), "select id into copy from item"))
                .isNull();
        assertThat(rules.refusalOf(unknown, "select id from #work")).isNull();
        assertThat(rules.refusalOf(unknown, "select id from work")).isEqualTo(DescribeRules.Refusal.UNKNOWN_TABLE);
    }
}
