package io.sqlprovider.peers.migrated;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.peers.migrated.example.CountRows;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import org.junit.jupiter.api.Test;

class BeforeAndAfterTest {
    @Test
    void eachRunUsesItsOwnLibraryAndADifferenceFails() {
        try (TestDatabase db = TestDatabase.create(Engine.H2)) {
            assertThatThrownBy(() -> BeforeAndAfter.assertSame(db, CountRows.class))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContainingAll("[1, \"org.apache.ibatis.session\"]", "[1, \"io.sqlprovider.session\"]");
        }
    }
}
