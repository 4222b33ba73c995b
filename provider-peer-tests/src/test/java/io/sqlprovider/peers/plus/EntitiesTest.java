package io.sqlprovider.peers.plus;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import com.baomidou.mybatisplus.core.incrementer.DefaultIdentifierGenerator;
import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.entities.BatchesAndCaches;
import io.sqlprovider.peers.plus.entities.CallsInsideBatches;
import io.sqlprovider.peers.plus.entities.EntityShapes;
import io.sqlprovider.peers.plus.entities.FillsAndVersions;
import io.sqlprovider.peers.plus.entities.FlagsAndHandlers;
import io.sqlprovider.peers.plus.entities.GlobalSettings;
import io.sqlprovider.peers.plus.entities.Hazards;
import io.sqlprovider.peers.plus.entities.PluginsOverMappers;
import io.sqlprovider.peers.plus.entities.QueryShapes;
import io.sqlprovider.peers.plus.entities.ReadsAndWrites;
import io.sqlprovider.peers.plus.entities.SeenByPlugins;
import io.sqlprovider.peers.plus.entities.SequenceKeys;
import io.sqlprovider.peers.plus.entities.StoredValues;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Entities and their base mapper, on MyBatis-Plus and after the recipe. */
class EntitiesTest {
    @SuppressWarnings("unchecked") // each scenario returns its journal
    private static Map<String, String> steps(Object seen) {
        return (Map<String, String>) seen;
    }

    /** Compares step by step, so that a failure shows only the steps that differ. */
    private static Map<String, String> same(
            TestDatabase db, Class<? extends Scenario> scenario, String... wrongOnThePeer) throws Exception {
        Map<String, String> before;
        try (TestDatabase peers = TestDatabase.create(db.engine())) {
            before = steps(BeforeAndAfter.before(peers, scenario));
        }
        Map<String, String> after = steps(BeforeAndAfter.after(db, scenario));
        assertThat(before.keySet().stream()
                        .filter(step -> !List.of(wrongOnThePeer).contains(step))
                        .filter(step -> !before.get(step).equals(after.get(step)))
                        .map(step -> "\n" + step + "\n  peer: " + before.get(step) + "\n  ours: " + after.get(step)))
                .isEmpty();
        return after;
    }

    private static List<String> failed(Map<String, String> steps) {
        return steps.keySet().stream()
                .filter(step -> steps.get(step).equals("fails"))
                .toList();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void everyMethodReadsAndStoresTheSame(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, ReadsAndWrites.class);

        assertThat(failed(seen))
                .containsExactly("insert a duplicate", "one of many", "one of many after deletes", "no key, by id");
        assertThat(seen)
                .containsEntry("by id", "[1, a, a, a, a, d, null, 5, 1, 0]")
                .containsEntry("by id after deletes", "null")
                .containsEntry("replaced statement", "own");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void keysFillingAndVersionsApplyInTheSamePlaces(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, FillsAndVersions.class);

        assertThat(failed(seen)).isEmpty();
        assertThat(seen).containsEntry("own insert, stored", "[[1, null, null, 9, null, 0, for 1001, null]]");
        assertThat(seen.get("current version")).startsWith("1 ");
        assertThat(seen.get("stale version")).startsWith("0 ");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void enumsJsonAndDeletedFlagsAreStoredTheSame(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, StoredValues.class);

        assertThat(failed(seen)).containsExactly("no key given");
        assertThat(seen).containsEntry("read", "[1001, with a body, BLUE, SECOND, [label é\"5], {k=label é\"5}, N]");
        assertThat(seen.get("insert, stored"))
                .startsWith("[[4, 2, B, 1, [{\"text\":\"é\\\"\",\"at\":5,\"nothing\":null}]");
    }

    @DatabaseTest({H2, POSTGRESQL})
    void aSequenceGivesTheSameKeys(TestDatabase db) throws Exception {
        assertThat(same(db, SequenceKeys.class)).containsEntry("no generator, stored", "[[500], [501], [502], [1001]]");
    }

    @DatabaseTest(H2)
    void eachGlobalSettingGivesTheSameSql(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, GlobalSettings.class);

        assertThat(failed(seen)).isEmpty();
        assertThat(seen)
                .containsEntry(
                        "deleted flag: Lines.deleteById",
                        "UPDATE h_t_t_p_order_line SET is_gone=2 WHERE id=? AND is_gone=-1");
    }

    @DatabaseTest(H2)
    void pluginsFindTheArgumentsUnderTheSameNames(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, SeenByPlugins.class);

        assertThat(failed(seen)).isEmpty();
        assertThat(seen.get("calls"))
                .contains("updateById UPDATE [et]", "deleteByIds UPDATE [coll]", "selectList SELECT [ew]");
        assertThat(seen).containsEntry("rewritten insert, stored", "[[1001, A, maker, 0]]");
    }

    @DatabaseTest(H2)
    void entitiesOfEveryShapeAreMappedTheSame(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, EntityShapes.class);

        assertThat(failed(seen)).containsExactly("getter of an is-field");
        assertThat(seen)
                .containsEntry("key too large", "null")
                .containsEntry("key in a form", seen.get("one column twice"))
                .containsEntry("delete by forms", "1");
    }

    @DatabaseTest({H2, MARIADB})
    void rarerFlagsAndHandlersStoreTheSame(TestDatabase db) throws Exception {
        // In a batch that Connector/J rewrites, the peer replaces the keys 50 and 40 by the 40 and 41 that the driver
        // counts off.
        Map<String, String> seen = db.isMySql() && db.url().contains("rewriteBatchedStatements=true")
                ? same(db, FlagsAndHandlers.class, "some keys are set")
                : same(db, FlagsAndHandlers.class);

        assertThat(seen.get("some keys are set")).containsSubsequence("[1, NO", "[2, YES", "[50, YES", "[40, NO");

        assertThat(failed(seen)).isEmpty();
        assertThat(seen.get("BySettingsInOtherCase, stored")).doesNotContain("[2,");
    }

    @DatabaseTest(H2)
    void wrappersWhosePartsMeetGiveTheSameRows(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, QueryShapes.class);

        assertThat(failed(seen))
                .containsExactly("count of groups", "group that uses the outer wrapper", "order inside a group");
        assertThat(seen)
                .containsEntry("clone with an entity", "1")
                .containsEntry("clone of a list that is refilled", "[[1, a, 2, SHUT]] [[2, a, 2, SHUT]]")
                .containsEntry("text that is taken outside a call", "saleNo[1]");
    }

    @DatabaseTest(H2)
    void tenantFiltersEncryptionAndPageHelperHaveTheSameEffect(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, PluginsOverMappers.class);

        assertThat(failed(seen)).isEmpty();
        assertThat(seen)
                .containsEntry("InText: page of 1", "1 [3a]")
                .containsEntry("InQuery: page of 1", "1 [3a]")
                .containsEntry("InArguments: page of 1", "1 [3a]")
                .containsEntry("ByPath: page of 1", "4 [1A]")
                .containsEntry("PageHelper: all", "6 [4A, 3a]");
        assertThat(seen.get("paths")).contains("et.title", "ew.entity.title", "ew.paramNameValuePairs.MPGENVAL3");
    }

    @DatabaseTest(H2)
    void batchesKeepTheCachesRightAndCallTheSameOverrides(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, BatchesAndCaches.class);

        assertThat(failed(seen)).isEmpty();
        assertThat(seen)
                .containsEntry("g removeBatchByIds", "true []")
                .containsEntry("rolled back, stored", seen.get("committed, stored"));
    }

    @DatabaseTest(H2)
    void aBatchKeepsItsCountsWhenItsHandlersCallMappers(TestDatabase db) throws Exception {
        Map<String, String> seen = same(db, CallsInsideBatches.class);

        assertThat(failed(seen)).isEmpty();
        assertThat(seen)
                .containsEntry("counts of inserts", "111")
                .containsEntry("counts of updates", "110")
                .containsEntry("duplicate", "DuplicateKeyException");
    }

    @DatabaseTest(POSTGRESQL)
    void whereThePeerLosesDataWeDoNot(TestDatabase db) throws Exception {
        try (TestDatabase peers = TestDatabase.create(db.engine())) {
            assertThat(steps(BeforeAndAfter.before(peers, Hazards.class)))
                    .containsEntry("stale version after or", "1")
                    .containsEntry("failed batch, stored", "[[1], [2], [3]]")
                    .containsEntry("no keys", "fails");
        }
        assertThat(steps(BeforeAndAfter.after(db, Hazards.class)))
                .containsEntry("stale version after or", "0")
                .containsEntry("failed batch", "fails")
                .containsEntry("failed batch, stored", "[[1], [2]]")
                .containsEntry("no keys", "[] 0");
    }

    @Test
    void snowflakeKeysHaveThePeersLayoutAndEpoch() {
        long before = System.currentTimeMillis();
        long ours = new io.sqlprovider.plus.key.DefaultIdentifierGenerator(3, 5).nextId(null);
        long theirs = new DefaultIdentifierGenerator(3, 5).nextId(null);

        assertThat(com.baomidou.mybatisplus.core.toolkit.Sequence.parseIdTimestamp(ours))
                .isBetween(before, System.currentTimeMillis());
        assertThat(ours >> 12 & 1023).isEqualTo(theirs >> 12 & 1023).isEqualTo(5 * 32 + 3);
    }
}
