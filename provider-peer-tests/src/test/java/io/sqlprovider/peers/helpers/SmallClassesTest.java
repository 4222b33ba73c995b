package io.sqlprovider.peers.helpers;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.peers.helpers.app.ManageSessions;
import io.sqlprovider.peers.helpers.app.OpenConnections;
import io.sqlprovider.peers.helpers.app.ParseFiles;
import io.sqlprovider.peers.helpers.app.ReadProperties;
import io.sqlprovider.peers.helpers.app.RunScripts;
import io.sqlprovider.peers.helpers.app.RunStatements;
import io.sqlprovider.peers.helpers.app.UseBuiltInHandlers;
import io.sqlprovider.peers.helpers.app.UseDynamicSql;
import io.sqlprovider.peers.helpers.app.UseSpring;
import io.sqlprovider.peers.helpers.app.WriteLogs;
import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Map;

/** Code that uses MyBatis's small classes sees the same before and after the recipe. */
class SmallClassesTest {
    @DatabaseTest(H2)
    void metaObjectReadsAndWritesPaths(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, ReadProperties.class))
                .containsEntry("bean none.userName written", "v")
                .containsEntry("bean missing", "ReflectionException")
                .containsEntry("bean broken", "IllegalStateException")
                .containsEntry("named missing", "BindingException")
                .containsEntry("spelling", "[child.userName, null]");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void scriptRunnerSplitsCommitsAndLogs(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, RunScripts.class))
                .containsEntry("comments rows", "[[1, x;y]]")
                .containsEntry("goes on rows", "[[1, a], [2, b]]")
                .containsEntry("stops", "RuntimeSqlException")
                .containsEntry("stops rows", "[]")
                .containsEntry("new delimiter rows", "[[1, ;], [2, $$]]");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void sqlRunnerBindsAndReads(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, RunStatements.class))
                .containsEntry("key", "1")
                .containsEntry("all", "[{STARS=3}, {STARS=null}]")
                .containsEntry("too many", "SQLException");
    }

    @DatabaseTest(H2)
    void builtInHandlersCanBeCreatedAndExtended(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, UseBuiltInHandlers.class))
                .containsEntry("subclass", "A!")
                .containsEntry("named", "a")
                .containsEntry("LongTypeHandler", "java.lang.Long[0] null");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void dataSourcesApplyTheirSettings(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, OpenConnections.class))
                .containsEntry("unpooled changed", "[false, 8]")
                .containsEntry("reused", "true")
                .containsEntry("closed by a setter", "true")
                .containsEntry("uncommitted rows", "[]");
    }

    @DatabaseTest(H2)
    void logsReachSlf4jWithTheirCaller(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, WriteLogs.class))
                .isEqualTo(List.of(
                        "DEBUG d {} [MYBATIS] false run",
                        "WARN w [MYBATIS] false run",
                        "ERROR e [MYBATIS] false run",
                        "ERROR f [MYBATIS] true run",
                        "true false"));
    }

    @DatabaseTest(H2)
    void aManagerCommitsEachCallUnlessASessionIsStarted(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, ManageSessions.class))
                .containsEntry("committed at once", "1")
                .containsEntry("commit without a session", "SqlSessionException")
                .containsEntry("handler", "[1, 3, 5]")
                .containsEntry("cast", "true");
    }

    @DatabaseTest(H2)
    void buildersParseFilesOnRequest(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, ParseFiles.class))
                .containsEntry("setting", "shop.")
                .containsEntry("mappers", "[Counts, Notes]")
                .containsEntry("cached", "[1, 1, 1]")
                .containsEntry("later file", "7")
                .containsEntry("charset", "ISO-8859-1 Ã©");
    }

    @DatabaseTest(H2)
    void theScanElementAndSessionUtilsWorkInSpring(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, UseSpring.class))
                .containsEntry("scanned", "[mappers.Notes true]")
                .containsEntry("both writes", "[1, 2]")
                .containsEntry("rolled back", "[]")
                .containsEntry("committed", "[3, 4]");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aDynamicSqlProgramRuns(TestDatabase db) throws Exception {
        assertThat(seenByBoth(db, UseDynamicSql.class))
                .containsEntry("keys", "[1 a, 2 b]")
                .containsEntry("maps 99", "[null, [], no row, []]")
                .containsEntry("rows", "[1 a, 2 z, 3 z, 10 null, 11 d, 13 f, 20 a]")
                .containsEntry("Long 1", "[1, Optional[1], [1]]")
                .containsEntry("flush", "[2]");
    }

    @SuppressWarnings("unchecked") // these scenarios return their notes
    private static Map<String, String> seenByBoth(TestDatabase db, Class<? extends Scenario> scenario)
            throws Exception {
        return (Map<String, String>) BeforeAndAfter.assertSame(db, scenario);
    }
}
