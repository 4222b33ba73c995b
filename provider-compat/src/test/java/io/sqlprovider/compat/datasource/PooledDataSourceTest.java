package io.sqlprovider.compat.datasource;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.junit.jupiter.api.Test;

class PooledDataSourceTest {
    @DatabaseTest(H2)
    void aFullPoolFailsAfterTheTimeToWait(TestDatabase db) throws SQLException {
        PooledDataSource pool = new PooledDataSource(null, db.url(), db.username(), db.password());
        pool.setPoolMaximumActiveConnections(1);
        pool.setPoolTimeToWait(250);

        try (Connection only = pool.getConnection()) {
            assertThatThrownBy(pool::getConnection).isInstanceOf(SQLTransientConnectionException.class);
            assertThat(only.isValid(1)).isTrue();
        } finally {
            pool.forceCloseAll();
        }
    }

    @Test
    void aMissingUrlIsNamed() {
        assertThatThrownBy(new PooledDataSource()::getConnection)
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("setUrl");
    }
}
