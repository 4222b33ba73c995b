package io.sqlprovider.peers.tktemplates;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.tktemplates.app.Batches;
import io.sqlprovider.peers.tktemplates.app.ConditionHelpers;
import io.sqlprovider.peers.tktemplates.app.Descriptions;
import io.sqlprovider.peers.tktemplates.app.Examples;
import io.sqlprovider.peers.tktemplates.app.FurtherMappers;
import io.sqlprovider.peers.tktemplates.app.Languages;
import io.sqlprovider.peers.tktemplates.app.LastInsertId;
import io.sqlprovider.peers.tktemplates.app.Nodes;
import io.sqlprovider.peers.tktemplates.app.OwnInserts;
import io.sqlprovider.peers.tktemplates.app.UnsafeWrites;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.assertj.core.api.ListAssert;

/** The templates and further mappers of an application, on tk.mybatis 5 and after the recipe. */
class TkTemplatesTest {
    private static ListAssert<Object> assertBothSee(TestDatabase db, Class<? extends Scenario> scenario)
            throws Exception {
        return assertThat(List.<Object>copyOf((List<?>) BeforeAndAfter.assertSame(db, scenario)));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void batchTemplatesWriteTheSameRows(TestDatabase db) throws Exception {
        assertBothSee(db, Batches.class)
                .containsExactly(
                        "3",
                        "1",
                        "2",
                        "1",
                        "0",
                        "1",
                        "7",
                        "refused",
                        "7",
                        "[2 Ulysses 30 SOLD r1, 3 Emma 20 SOLD r1, 1 Persuasion 10 DRAFT r2, 7 Listed 7 DRAFT r1, 5 Kim 5 DRAFT r1, 6 Zadig 2 SOLD r1]");
    }

    @DatabaseTest(H2)
    void aTemplateMayReturnNodesOrSetItsSource(TestDatabase db) throws Exception {
        assertBothSee(db, Nodes.class)
                .containsExactly(
                        "1",
                        "[2 Ulysses 30 SOLD r1, 3 Emma 21 SOLD r1]",
                        "[2 Ulysses 30 SOLD r1, 1 Emma 10 DRAFT r1]",
                        "[2 Ulysses 30 SOLD r1]",
                        "1",
                        "3",
                        "[1 Emma 10 null rnull]",
                        "[1 Emma null null rnull]",
                        "[2 null null null rnull]");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anOwnInsertSelectiveGetsItsKeyAndItsTable(TestDatabase db) throws Exception {
        assertBothSee(db, OwnInserts.class)
                .containsExactly(
                        "1",
                        "1",
                        "101",
                        "50",
                        "900",
                        "77",
                        "[1 none own, 50 none own, 77 none -, 101 none own, 900 none own]",
                        "[1 moved own]");
    }

    @DatabaseTest(MARIADB)
    void anIdentityGetsTheKeyThatMySqlsFunctionGives(TestDatabase db) throws Exception {
        assertBothSee(db, LastInsertId.class).containsExactly("1", "2", "9");
    }

    @DatabaseTest({H2, POSTGRESQL})
    void anIdentityGetsItsKeyWhereThatFunctionIsMissing(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.after(db, LastInsertId.class)).isEqualTo(List.of("1", "2", "9"));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void templatesAndOwnSqlReadAnExample(TestDatabase db) throws Exception {
        assertBothSee(db, Examples.class)
                .containsExactly(
                        "[and book_title like E%, and page_count between 15, and id in [2, 4], and book_title is not null null, or page_count < 0]",
                        "[2, 3]",
                        "[2 Ulysses 30 SOLD r1, 3 Emma 20 SOLD r1]",
                        "[2 Ulysses null null rnull, 3 Emma null null rnull, 1 Emma null null rnull]",
                        "2",
                        "0",
                        "2",
                        "refused",
                        "true",
                        "false",
                        "refused",
                        "2",
                        "1");
    }

    @DatabaseTest(H2)
    void whatReachesUnmeantRowsOnTkMybatisIsRefused(TestDatabase db) throws Exception {
        try (TestDatabase peers = TestDatabase.create(H2)) {
            assertThat(BeforeAndAfter.before(peers, UnsafeWrites.class)).isEqualTo(List.of("3", "2", "2", "4"));
        }
        assertThat(BeforeAndAfter.after(db, UnsafeWrites.class))
                .isEqualTo(List.of("refused", "refused", "refused", "refused"));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void theFurtherMappersGiveTheSameResults(TestDatabase db) throws Exception {
        assertBothSee(db, FurtherMappers.class)
                .containsExactly(
                        List.of(
                                "2 Ulysses 30 SOLD r1",
                                "[1, 3]",
                                "[]",
                                "[1]",
                                "[2, 3]",
                                "[]",
                                "false",
                                "true",
                                "2",
                                "0"),
                        List.of("30", "30"),
                        List.of("2", "3", "1"),
                        List.of("[1, 3]", "[null null 30 null rnull, null null 10 null rnull]"),
                        List.of("1", "1 Emma null DRAFT r2", "1", "1", "[1]"));
    }

    @DatabaseTest(H2)
    void eachMethodOfTheConditionHelpersAddsTheSameCondition(TestDatabase db) throws Exception {
        assertBothSee(db, ConditionHelpers.class)
                .hasSize(96)
                .contains("SqlCriteriaHelper.orLikeRight(Fn/2): [or, book_title like, v1%, null]");
    }

    @DatabaseTest(H2)
    void aLanguageDriverRewritesAnnotationsAndProvidersButNoFiles(TestDatabase db) throws Exception {
        assertBothSee(db, Languages.class).containsExactly("[Emma, Ulysses]", "1", "30", "select 1 + ?", "a");
    }

    @DatabaseTest(H2)
    void entitiesAndNamesAreDescribedAlike(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, Descriptions.class).toString())
                .contains("book.title=[book_title, java.lang.String, false", "pair=[shop, shop, [], [], 2")
                .doesNotContain("primitive");
    }
}
