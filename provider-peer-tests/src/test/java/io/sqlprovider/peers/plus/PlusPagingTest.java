package io.sqlprovider.peers.plus;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.plus.paging.Hazards;
import io.sqlprovider.peers.plus.paging.PageArguments;
import io.sqlprovider.peers.plus.paging.PageJson;
import io.sqlprovider.peers.plus.paging.PageRanges;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;

class PlusPagingTest {
    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void pagesInAndOutOfRangeAreThoseOfMyBatisPlus(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, PageRanges.class))
                .asInstanceOf(MAP)
                .containsEntry("limit null: 2 by 3", "[4, 5, 6] of 7, page 2/3 by 3")
                .containsEntry("limit null: 9 by 3", "[] of 7, page 9/3 by 3")
                .containsEntry("limit null overflow: 9 by 3", "[1, 2, 3] of 7, page 1/3 by 3")
                .containsEntry("limit 4: 1 by 20", "[1, 2, 3, 4] of 7, page 1/2 by 4")
                .containsEntry("limit null: 3 by 3 uncounted", "[7] of 99, page 3/33 by 3");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anApplicationsOwnStatementsTakeAPageAsOnMyBatisPlus(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, PageArguments.class))
                .asInstanceOf(MAP)
                .containsEntry("same object", true)
                .containsEntry("subclass with arguments", "[2b, 4b] of 3, page 1/2 by 2")
                .containsEntry("list", "[1a, 3a] [] of 4, page 1/2 by 2")
                .containsEntry("by author_name", "[2, 4, 6, 1] of 7, page 1/2 by 4")
                .containsEntry("counted by three", "[3, 4] of 3, page 2/2 by 2")
                .containsEntry("no interceptor", "[1, 2, 3, 4, 5, 6, 7] of 0, page 2/0 by 2");
    }

    @DatabaseTest(H2)
    void weDifferWhereMyBatisPlusRunsForeignTextOrGivesAWrongPage(TestDatabase db) throws Exception {
        try (TestDatabase peers = TestDatabase.create(db.engine())) {
            assertThat(BeforeAndAfter.before(peers, Hazards.class))
                    .isEqualTo(List.of("[2, 4]", "total 7", "[a[1]] of 7, page 1/7 by 1", "far [1, 2, 3, 4]"));
        }
        assertThat(BeforeAndAfter.after(db, Hazards.class))
                .isEqualTo(
                        List.of("InvalidSortException", "total 25", "[a[1, 3, 5, 7]] of 2, page 1/2 by 1", "far []"));
    }

    @DatabaseTest(H2)
    void aPageHasTheJsonThatItHasOnMyBatisPlus(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, PageJson.class))
                .asInstanceOf(LIST)
                .startsWith("{\"records\":[\"a\"],\"total\":7,\"size\":3,\"current\":2,\"pages\":3}");
    }
}
