package io.sqlprovider.peers.plugins;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plugins.shop.Audit;
import io.sqlprovider.peers.plugins.shop.ChangedResultMaps;
import io.sqlprovider.peers.plugins.shop.DataPermission;
import io.sqlprovider.peers.plugins.shop.Leaks;
import io.sqlprovider.peers.plugins.shop.NestedSelects;
import io.sqlprovider.peers.plugins.shop.Order;
import io.sqlprovider.peers.plugins.shop.OwnTemplates;
import io.sqlprovider.peers.plugins.shop.Pagers;
import io.sqlprovider.peers.plugins.shop.ParameterAsMap;
import io.sqlprovider.peers.plugins.shop.Registration;
import io.sqlprovider.peers.plugins.shop.Secrets;
import io.sqlprovider.peers.plugins.shop.SqlLogger;
import io.sqlprovider.peers.plugins.shop.StatementFacts;
import io.sqlprovider.peers.plugins.shop.TenantFilter;
import io.sqlprovider.peers.plugins.shop.TkCrud;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import org.assertj.core.api.ListAssert;

/** Plugins in the styles of real ones, on MyBatis and after the recipe. */
class PluginComparisonTest {
    private static ListAssert<Object> same(TestDatabase db, Class<? extends Scenario> scenario) throws Exception {
        return assertThat(BeforeAndAfter.assertSame(db, scenario)).asInstanceOf(LIST);
    }

    @DatabaseTest(H2)
    void pluginsSeeTheSameCallsInTheSameOrder(TestDatabase db) throws Exception {
        same(db, Order.class)
                .startsWith(
                        "second Executor.query/4 byPhone SELECT",
                        "first Executor.query/4 byPhone SELECT",
                        "second StatementHandler.prepare/2 byPhone SELECT")
                .endsWith("14");
    }

    @DatabaseTest(H2)
    void aPluginIsRegisteredFromXmlAndThroughTheFactoryBean(TestDatabase db) throws Exception {
        same(db, Registration.class).containsExactly("[Bob:222]", "[Ann:111, Cy:333, Di:444]");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aTenantFilterNarrowsListsPagesCountsCursorsAndWrites(TestDatabase db) throws Exception {
        same(db, TenantFilter.class)
                .containsExactly(
                        "[Ann:111, Cy:333, Di:444]",
                        "[Ann:111]",
                        "[Ann:111, Cy:333] of 3",
                        "Ann:111",
                        "Cy:333",
                        "Di:444",
                        "3");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void pluginsOfTheExecutorReplaceSqlAndAddValues(TestDatabase db) throws Exception {
        same(db, DataPermission.class).containsExactly("[Ann:111, Di:444]", "[Ann:111]", "[Di:444]", "[Ann:111] of 2");
    }

    @DatabaseTest(H2)
    void aLoggerFindsEveryValue(TestDatabase db) throws Exception {
        same(db, SqlLogger.class)
                .hasSize(10)
                .contains(
                        "select*fromcustomerwherenamelike%andidin(3,1)orderbyid [Customer]",
                        "insertintocustomer(name,phone,tenant,author)values(Flo,666,1,null),(Gus,null,1,null) []");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anAuditorFillsPropertiesAndRunsItsOwnWrites(TestDatabase db) throws Exception {
        same(db, Audit.class)
                .containsExactly(
                        "5",
                        "6",
                        "7",
                        "[[ED, SIMPLE, robot], [ED, REUSE, robot], [ED, BATCH, robot]]",
                        "the driver's exception: true",
                        "true",
                        "[[zoe!]]",
                        "[[add, 3], [sign, 2]]");
    }

    @DatabaseTest(H2)
    void valuesAreEncryptedAsTheyAreBoundAndResultsAreMasked(TestDatabase db) throws Exception {
        same(db, Secrets.class).containsExactly("[[x555], [x666], [x777]]", "[F*:666]");
    }

    @DatabaseTest(H2)
    void aChangedResultMappingCountsWhereverItIsNestedOrInherited(TestDatabase db) throws Exception {
        same(db, ChangedResultMaps.class)
                .containsExactly(
                        "LinkedList[n-Ann:p-111, n-Cy:p-333, n-Di:p-444]true",
                        "LinkedList[n-Bob:p-222]true",
                        "[n-Ann:p-111, guest n-Bob:p-222]",
                        "n-Ann:p-111 LOW",
                        "n-Bob:p-222 HIGH",
                        "String");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void handWrittenPagersCountAndPage(TestDatabase db) throws Exception {
        same(db, Pagers.class)
                .containsExactly(
                        "[4]",
                        "[Bob:222, Cy:333]",
                        "[3]",
                        "[Bob:222]",
                        "4",
                        "[]",
                        "[Cy:333, Di:444]",
                        "3",
                        "[%, 1, 2, 4]",
                        "[Di:444]");
    }

    @DatabaseTest({H2, POSTGRESQL})
    void theGenericMethodsOfTkPassPlugins(TestDatabase db) throws Exception {
        same(db, TkCrud.class)
                .containsExactly(
                        "[1Ann:111@1, 3Cy:x000@1, 4Di:444@1, 5Ed:x555@1, 6Flo:x666@1, 7Gus:x777@1]",
                        "[6Flo:x666@1]",
                        "null");
    }

    @DatabaseTest(H2)
    void aStatementsSourceHasTheClassThatItHasOnMyBatis(TestDatabase db) throws Exception {
        same(db, StatementFacts.class)
                .containsExactly(
                        "byPhone raw",
                        "byIds dynamic",
                        "[1]",
                        "substituted dynamic",
                        "scriptWithoutElements raw",
                        "provided other",
                        "note INSERT",
                        "raw",
                        "dynamic",
                        "dynamic");
    }

    @DatabaseTest({H2, POSTGRESQL})
    void theStatementsOfAMapperTemplatePassPlugins(TestDatabase db) throws Exception {
        same(db, OwnTemplates.class)
                .containsExactly(
                        "GIFTCARD",
                        "16Gus:x777@1",
                        "GIFTCARD CARDNUMBER",
                        "1",
                        "[1Ann:x000@1, 5Ed:555@1, 6Flo:666@1]",
                        "[4Di:444@1] of 3",
                        "16Gus:x777@1");
    }

    @DatabaseTest(H2)
    void nestedAndLazySelectsAreFilteredAndMaskedOnce(TestDatabase db) throws Exception {
        same(db, NestedSelects.class).hasSize(3).containsOnly("[Ann:*111, Di:*444]");
    }

    @DatabaseTest(H2)
    void aPluginCanPassOnAMapInPlaceOfTheParameterObject(TestDatabase db) throws Exception {
        same(db, ParameterAsMap.class)
                .containsExactly(
                        "[1Ann:111@1, 2Bob:222@2]", "[Bob:222]", "3Cy:333@1", "[4Di:444@1]", "[2Bob:222@2, 3Cy:333@1]");
    }

    @DatabaseTest(H2)
    void callsThatPassAPluginByOnMyBatisDoNotHere(TestDatabase db) throws Exception {
        try (TestDatabase other = TestDatabase.create(H2)) {
            assertThat(BeforeAndAfter.before(other, Leaks.class))
                    .asInstanceOf(LIST)
                    .containsExactly(
                            "[A*:111, C*:333, D*:444]", "Bob:222", "Bob:222", "[[1, eve], [1, max], [2, one]]");
        }
        assertThat(BeforeAndAfter.after(db, Leaks.class))
                .asInstanceOf(LIST)
                .containsExactly("[B*:222]", "B*:222", "B*:222", "[[1, one], [2, two]]");
    }
}
