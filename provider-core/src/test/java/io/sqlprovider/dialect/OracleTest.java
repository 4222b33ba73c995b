package io.sqlprovider.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.crud.Example;
import io.sqlprovider.dialect.Shop.Item;
import io.sqlprovider.dialect.Shop.Items;
import io.sqlprovider.dialect.Shop.Own;
import io.sqlprovider.dialect.Shop.Ranks;
import io.sqlprovider.dialect.Shop.Tag;
import io.sqlprovider.dialect.Shop.Tags;
import io.sqlprovider.dialect.Shop.Ticket;
import io.sqlprovider.dialect.Shop.Tickets;
import io.sqlprovider.page.PageRequest;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is sent to a connection that says it is Oracle. The expectations come from the manuals; no server runs them. */
class OracleTest {
    private static final String SECOND_PAGE = " OFFSET 2 ROWS FETCH NEXT 2 ROWS ONLY";

    private final Imitation oracle = new Imitation("Oracle");

    private List<String> secondPageOf(String sql) {
        return oracle.sql(Own.class, own -> own.rows(sql, PageRequest.of(1, 2)));
    }

    @Test
    void aPageNeedsNoOrder() {
        assertThat(secondPageOf("select * from item")).containsExactly("select * from item" + SECOND_PAGE);
    }

    @Test
    void aDelimitedStringHidesItsQuotesAndKeywords() {
        String sql = "select id from item where name = q'[it's for update]'";

        assertThat(secondPageOf(sql)).containsExactly(sql + SECOND_PAGE);
    }

    @Test
    void aLockingQueryIsCutWhileItIsRead() {
        oracle.rows = List.of(1L, 2L, 3L, 4L, 5L);

        List<Long> page =
                oracle.call(Own.class, own -> own.rows("select id from item for update", PageRequest.of(1, 2)));

        assertThat(page).containsExactly(3L, 4L);
        assertThat(oracle.sent).containsExactly("select id from item for update");
    }

    @Test
    void aQueryWithOneLabelTwiceGetsNoLimitAndIsCountedUnderOtherNames() {
        oracle.rows = List.of(1L, 2L, 3L, 4L, 5L);
        String sql = "select distinct a.id, b.id from a, b";

        assertThat(oracle.sql(Own.class, own -> own.page(sql, PageRequest.of(1, 2))))
                .containsExactly(
                        sql,
                        "WITH paging_rows (paging_1, paging_2) AS (" + sql + ") SELECT COUNT(*) FROM paging_rows t");
    }

    @Test
    void theLabelsOfAJoinsStarAreAskedForWithoutALimit() {
        oracle.labels = List.of("ID", "NAME");
        String sql = "select * from a, b";
        assertThat(secondPageOf(sql)).containsExactly(sql, sql + SECOND_PAGE);

        oracle.labels = List.of("ID", "ID");
        assertThat(secondPageOf(sql)).containsExactly(sql, sql);
    }

    @Test
    void aTableAliasHasNoAs() {
        oracle.rows = List.of(1L, 2L);

        assertThat(oracle.sql(Own.class, own -> own.page("select distinct id from item", PageRequest.of(0, 2))))
                .endsWith("SELECT COUNT(*) FROM (select distinct id from item) t");
    }

    @Test
    void anIdentityIsAskedForByItsNameAndEachRowOfAListGoesAlone() {
        List<Item> list = List.of(Item.of(null, "a"), Item.of(null, "b"));

        assertThat(oracle.sql(Items.class, items -> items.insertList(list)))
                .containsOnly("INSERT INTO item (name) VALUES (?) -> [ID]");
        assertThat(list).extracting(item -> item.id).containsExactly(41L, 42L);
        assertThat(oracle.calls).contains("setSavepoint").doesNotContain("releaseSavepoint");
    }

    /** The driver would otherwise report the ROWID, which a text property would take without a word. */
    @Test
    void aKeyWithoutAColumnIsNamedAfterItsProperty() {
        oracle.call(
                configuration -> configuration.setMapUnderscoreToCamelCase(true),
                Own.class,
                own -> own.add(new Shop.Order()));

        assertThat(oracle.sent).containsExactly("insert into orders (a) values (1) -> [ORDER_NO]");
    }

    @Test
    void aRowOfDefaultsNamesItsKey() {
        assertThat(oracle.sql(Items.class, items -> items.insertSelective(new Item())))
                .containsExactly("INSERT INTO item (id) VALUES (DEFAULT) -> [ID]");
    }

    @Test
    void aSequenceGivesTheKeysOfAListInOneQuery() {
        oracle.rows = List.of(7L, 8L);
        List<Ticket> list = List.of(new Ticket(), new Ticket());

        assertThat(oracle.sql(Tickets.class, tickets -> tickets.insertList(list)))
                .containsExactly(
                        "SELECT ticket_seq.NEXTVAL FROM DUAL CONNECT BY LEVEL <= 2",
                        "INSERT INTO ticket (id, scan) VALUES (?, ?)");
        assertThat(list).extracting(ticket -> ticket.id).containsExactly(7L, 8L);
    }

    @Test
    void anUpsertMergesFromDualAndNeverUpdatesItsKey() {
        String source = " USING (SELECT 1 AS upsert_one FROM DUAL) upsert_source ON ";
        assertThat(oracle.sql(Items.class, items -> items.upsert(Item.of(1L, "a"))))
                .containsExactly(
                        "MERGE INTO item" + source
                                + "(id = ?) WHEN MATCHED THEN UPDATE SET name = ? WHEN NOT MATCHED THEN INSERT (id, name) VALUES (?, ?)");

        oracle.updateCount = 0;
        int count = oracle.call(Tags.class, tags -> tags.upsert(new Tag()));
        assertThat(count).isOne();
        assertThat(oracle.sent)
                .endsWith("MERGE INTO tag" + source + "(code = ?) WHEN NOT MATCHED THEN INSERT (code) VALUES (?)");
    }

    @Test
    void rowsCanBeLockedButNotByACount() {
        Example example = new Example(Item.class);
        example.setForUpdate(true);

        assertThat(oracle.sql(Items.class, items -> items.selectByExample(example)))
                .containsExactly("SELECT id, name FROM item FOR UPDATE");
        assertThatThrownBy(() -> oracle.sql(Items.class, items -> items.selectCountByExample(example)))
                .hasMessageContaining("cannot lock the rows of a count");
        assertThat(oracle.sent).isEmpty();
    }

    @Test
    void aListOfMoreThanAThousandValuesIsSplit() {
        List<Long> ids = LongStream.range(0, 1001).boxed().toList();
        String thousand = String.join(", ", Collections.nCopies(1000, "?"));
        Example example = new Example(Item.class);
        example.createCriteria().andIn("id", ids).andNotIn("id", ids);

        assertThat(oracle.sql(Items.class, items -> items.selectByExample(example)))
                .containsExactly("SELECT id, name FROM item WHERE (((id IN (" + thousand
                        + ") OR id IN (?)) AND (id NOT IN (" + thousand + ") AND id NOT IN (?))))");
        assertThat(oracle.calls).contains("setLong[1001, 1000]", "setLong[2002, 1000]");
    }

    @Test
    void nullsAndUuidsAreBoundAsTheDriverTakesThem() {
        UUID uuid = new UUID(1, 2);
        oracle.call(Own.class, own -> own.set(null) + own.setFlag(null) + own.setFlag(true) + own.set(uuid));

        String untyped = "setNull[1, " + Types.NULL + "]";
        assertThat(oracle.calls).containsExactly(untyped, untyped, "setBoolean[1, true]", "setString[1, " + uuid + "]");
    }

    @Test
    void itsOwnReservedWordsAreQuotedOnceTheDialectIsSet() {
        oracle.call(configuration -> configuration.setDialect(Dialect.named("oracle")), Ranks.class, Ranks::selectAll);

        assertThat(oracle.sent).containsExactly("SELECT id, \"LEVEL\", plan FROM \"RANK\"");
    }

    @Test
    void anUnknownColumnIsNamedInTheMessage() {
        oracle.failure = new SQLException("ORA-00904: \"I\".\"NAEM\": invalid identifier", "42000", 904);

        assertThatThrownBy(() -> oracle.call(Items.class, Items::selectAll)).hasMessageContaining("no column 'NAEM'");
    }

    @ParameterizedTest
    @CsvSource({"1,DUPLICATE_KEY", "2291,BAD_DATA", "54,LOCK_NOT_ACQUIRED", "60,DEADLOCK", "8177,SERIALIZATION_FAILURE"
    })
    void anErrorCodeCountsOnlyInOraclesOwnFailures(int code, ErrorRules.Meaning meaning) {
        ErrorRules rules = ErrorRules.inEffect(null);

        assertThat(rules.meaningOf(new SQLException("ORA-%05d: …".formatted(code), "72000", code)))
                .isEqualTo(meaning);
        assertThat(rules.meaningOf(new SQLException("another driver", "72000", code)))
                .isNull();
    }

    @Test
    void onlyQueriesAreDescribed() throws SQLException {
        DescribeRules rules = Dialect.of(oracle.connection()).describing();

        assertThat(rules.prepareOnly(oracle.connection(), "delete from item")).isNull();
        assertThat(rules.prepareOnly(oracle.connection(), "select id from item"))
                .isNotNull();
        assertThat(oracle.sent).containsExactly("select id from item");
        assertThat(rules.refusalOf(new SQLException("ORA-00942", "42000", 942), ""))
                .isEqualTo(DescribeRules.Refusal.UNKNOWN_TABLE);
    }
}
