package io.sqlprovider.peers.plus;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.assertj.core.api.InstanceOfAssertFactories.list;

import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.plus.wrappers.GeneratedWrappers;
import io.sqlprovider.peers.plus.wrappers.HelperCalls;
import io.sqlprovider.peers.plus.wrappers.ServiceCalls;
import io.sqlprovider.peers.plus.wrappers.WrapperUses;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Collections;

class PlusWrappersTest {
    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void generatedWrappersGiveThePeersSegmentsResultsAndRows(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, GeneratedWrappers.class))
                .asInstanceOf(list(String.class))
                .hasSizeGreaterThan(300)
                .anyMatch(line -> line.matches("select person .* OR NOT \\(.* -> \\[\\d.*"))
                .anyMatch(line -> line.matches("group .* HAVING .* -> \\[\\{.*"))
                .anyMatch(line -> line.matches("update .* -> [1-6] .*:new:.*"))
                .anyMatch(line -> line.matches("delete guest .* -> [1-8] .*"));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void selectListsReuseAndOwnStatementsWorkAsOnThePeer(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, WrapperUses.class))
                .asInstanceOf(MAP)
                .containsEntry("null", "[]")
                .containsEntry("all off", "7")
                .containsEntry("predicate", "[1:null:null:1]")
                .containsEntry("clone", "2 1")
                .containsEntry("changed value", "[7:ann:5:3]")
                .containsEntry("own", "[[7, 3, 1], [7, 3, 1], [7, 3, 1], [7:null:null:3, 3:null:null:2]]")
                .containsEntry("two wrappers", "[3, 4]")
                .containsEntry("options", "1")
                .containsEntry("delete all", "7 9");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void servicesAndChainsWorkAsOnThePeer(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, ServiceCalls.class))
                .asInstanceOf(MAP)
                .containsEntry("own method", "[1, Person]")
                .containsEntry("chain", "[[6:null:2:null, 2:null:2:null]]")
                .containsEntry("chain writes", "[true, true, true, false]")
                .containsEntry("batch", "[true, false, MybatisPlusException]")
                .containsEntry("failed batch", "[DuplicateKeyException, null]");
    }

    @DatabaseTest(H2)
    void helpersAnswerAsThePeersDo(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, HelperCalls.class))
                .asInstanceOf(MAP)
                .containsEntry("counts", "[false, false, false, true]")
                .containsEntry("sound", Collections.nCopies(7, false).toString())
                .containsEntry("suspect", Collections.nCopies(8, true).toString());
    }
}
