package io.sqlprovider.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.internal.result.mapping.ResolvedMapping;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Where columns go is known from their description alone. */
class ColumnResolutionTest {
    @DatabaseTest
    void columnsAreResolvedWithoutReadingARow(TestDatabase db) throws SQLException {
        db.executeScript(Blogs.SCHEMA);
        String mapper = Blogs.blogMapper(
                "<id property='id' column='id'/><collection property='posts' resultMap='post' columnPrefix='post_'/>",
                "select 1");
        Configuration configuration =
                Factories.on(db, each -> Blogs.add(each, mapper)).getConfiguration();

        try (Connection connection = db.dataSource().getConnection();
                Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select id, title, author_id post_id from blog where 1 = 0")) {
            ResolvedMapping resolution =
                    Engine.of(configuration).snapshot().resultCompiler().resolve("test.blog", none.getMetaData());

            assertThat(resolution.unreadColumns()).singleElement().asString().isEqualToIgnoringCase("title");
            assertThat(resolution.readColumns())
                    .extracting(Column::position, Column::type)
                    .containsOnly(tuple(1, Integer.class), tuple(3, Long.class));
            assertThat(resolution.problems()).isEmpty();
        }
    }
}
