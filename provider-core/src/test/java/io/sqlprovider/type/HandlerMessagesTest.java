package io.sqlprovider.type;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.xml.scanned.Harbour;
import io.sqlprovider.xml.scanned.HarbourHandler;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

class HandlerMessagesTest {
    @DatabaseTest(Engine.MARIADB)
    void aColumnIsNamedByPositionSinceItsLabelMayBeABoundValue(TestDatabase db) throws SQLException {
        TypeHandler<?> handler = new HarbourHandler() {
            @Override
            public Harbour getNullableResult(ResultSet row, String column) throws SQLException {
                return new Harbour("Pier " + row.getInt(column));
            }
        };
        try (Connection connection = db.dataSource().getConnection();
                PreparedStatement statement = connection.prepareStatement("select 1, ?")) {
            statement.setString(1, "s3cret");
            try (ResultSet row = statement.executeQuery()) {
                row.next();
                String label = row.getMetaData().getColumnLabel(2);

                assertThatThrownBy(() -> handler.getResult(row, label))
                        .isInstanceOf(TypeException.class)
                        .hasMessageContaining("column 2")
                        .hasMessageNotContaining("s3cret");
                assertThatThrownBy(() -> handler.getResult(row, "no s3cret")).hasMessageNotContaining("s3cret");
            }
        }
    }
}
