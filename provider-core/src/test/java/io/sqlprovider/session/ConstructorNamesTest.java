package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;

class ConstructorNamesTest {
    static final class Name {
        final String full;

        Name(String givenName, String family) {
            full = givenName + " " + family;
        }
    }

    static final class Several {
        final String made;

        Several(String given) {
            made = given;
        }

        Several(String given, long id) {
            made = given + " " + id;
        }

        Several(int x, int y, int z, int w) {
            made = "" + (x + y + z + w);
        }
    }

    interface Queries {
        @Select("select 'Lee' as family, 'Ann' as given_name from one_row")
        Name swapped();

        @Select("select 1 as id, 'Lee' as family, 'Ann' as givenName from one_row")
        Name withAnotherColumn();

        @Select("select 'Ann' as a, 'Lee' as b from one_row")
        Name unnamed();

        @Select("select 7 as id, 'Ann' as given from one_row")
        Several all();

        @Select("select 7 as id, 1 as other, 'Ann' as given from one_row")
        Several most();
    }

    @DatabaseTest
    void aConstructorWhoseParametersAllHaveColumnsIsFilledByName(TestDatabase db) {
        db.createOneRow();
        try (SqlSession session = Factories.on(db, Queries.class).openSession()) {
            Queries queries = session.getMapper(Queries.class);

            assertThat(List.of(queries.swapped(), queries.withAnotherColumn(), queries.unnamed()))
                    .allMatch(name -> name.full.equals("Ann Lee"));
            assertThat(List.of(queries.all().made, queries.most().made)).containsOnly("Ann 7");
        }
    }
}
