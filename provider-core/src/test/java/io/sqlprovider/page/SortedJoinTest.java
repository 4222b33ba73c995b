package io.sqlprovider.page;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.stream.Stream;

/** A sort must not part the rows that {@code resultOrdered} expects to be adjacent. */
class SortedJoinTest {
    interface Shelves {
        Stream<Shelf> stream(Sort sort);

        List<Shelf> list(Sort sort);
    }

    public static class Shelf {
        public int id;
        public List<Item> items;

        @Override
        public String toString() {
            return id + "" + items.stream().map(item -> item.name).toList();
        }
    }

    public static class Item {
        public String name;
    }

    @DatabaseTest(
            except = {HSQLDB, DERBY},
            lacking = "ordered window functions")
    void aSortByAChildsColumnLeavesParentsWhole(TestDatabase db) {
        db.execute(
                "create table item (shelf int, name varchar(9))",
                "insert into item values (2, 'a'), (1, 'b'), (2, 'c'), (1, 'd')");
        String select = "resultMap='shelf' resultOrdered='true'>select shelf, name from item order by shelf</select>";
        SqlSessionFactory factory = Factories.on(db, configuration -> {
            Factories.addXml(configuration, Shelves.class.getName(), """
                    <resultMap id='shelf' type='io.sqlprovider.page.SortedJoinTest$Shelf'>
                      <id property='id' column='shelf'/>
                      <collection property='items' ofType='io.sqlprovider.page.SortedJoinTest$Item'>
                        <id property='name' column='name'/>
                      </collection>
                    </resultMap>
                    <select id='stream' %s <select id='list' %s
                    """.formatted(select, select));
        });
        try (SqlSession session = factory.openSession()) {
            Shelves shelves = session.getMapper(Shelves.class);

            assertThat(shelves.stream(Sort.parse("items.name")).map(Shelf::toString))
                    .containsExactly("2[a, c]", "1[b, d]");
            assertThat(shelves.list(Sort.parse("items.name"))).hasToString("[2[a, c], 1[b, d]]");
        }
    }
}
