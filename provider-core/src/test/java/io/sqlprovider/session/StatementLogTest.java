package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.time.Duration;
import java.util.List;

class StatementLogTest {
    @DatabaseTest(Engine.H2)
    void debugLevelShowsSqlValuesRowsAndTime(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db, "a");
        try (CapturedLog log = new CapturedLog(Notes.class.getName() + ".find")) {
            Factories.call(factory, Notes.class, notes -> notes.find("a").id + notes.count());
            assertThat(log.lines())
                    .hasSize(3)
                    .startsWith(
                            "DEBUG ==>  Preparing: select id, body from note where body = ?",
                            "DEBUG ==> Parameters: a(String)")
                    .last()
                    .asString()
                    .matches("DEBUG <== +Total: 1 in \\d+ ms");
        }
    }

    @DatabaseTest(Engine.H2)
    void thePrefixNamesTheLogger(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db);
        factory.getConfiguration().setLogPrefix("sql.");
        try (CapturedLog log = new CapturedLog("sql")) {
            Factories.call(factory, Notes.class, notes -> notes.add("a"));
            assertThat(log.lines()).last().asString().matches("DEBUG <== +Updates: 1 in \\d+ ms");
        }
    }

    @DatabaseTest(Engine.H2)
    void onlyAStatementOverTheThresholdIsReportedAsSlow(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db, "secret");
        try (CapturedLog log = new CapturedLog(Notes.class.getName())) {
            for (Duration threshold : List.of(Duration.ofHours(1), Duration.ZERO)) {
                factory.getConfiguration().setSlowStatementThreshold(threshold);
                Factories.call(factory, Notes.class, notes -> notes.find("secret"));
            }
            assertThat(log.lines())
                    .filteredOn(line -> line.startsWith("WARN"))
                    .singleElement()
                    .asString()
                    .contains("Slow statement " + Notes.class.getName() + ".find", "threshold 0 ms", "Total: 1")
                    .doesNotContain("secret");
        }
    }

    @DatabaseTest(Engine.H2)
    void aValueCannotStartALineOfTheLog(TestDatabase db) {
        SqlSessionFactory factory = Notes.factory(db);
        try (CapturedLog log = new CapturedLog(Notes.class.getName())) {
            Factories.call(factory, Notes.class, notes -> notes.find("a\r\nWARN $1\u2028b\u001b"));
            assertThat(log.lines()).contains("DEBUG ==> Parameters: a\\r\\nWARN $1\\u2028b\\u001b(String)");
        }
    }
}
