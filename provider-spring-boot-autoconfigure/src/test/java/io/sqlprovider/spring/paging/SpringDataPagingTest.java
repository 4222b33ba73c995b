package io.sqlprovider.spring.paging;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.SQLSERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.page.InvalidSortException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;

class SpringDataPagingTest {
    record City(int id, String name) {}

    interface Cities {
        @Select("select id, name from city where id >= #{least} order by id")
        Page<City> page(int least, Pageable pageable);

        @Select("select id, name from city order by id")
        Slice<City> slice(Pageable pageable);

        @Select("select id, name from city order by id")
        List<City> sorted(Sort sort);

        @Select("select id, name from city where id >= #{least} order by id")
        List<City> list(@Param("least") int least, Pageable pageable);
    }

    /** Written for MyBatis, which knows nothing of Pageable. */
    interface ByHand {
        @Select("select id from city order by id limit #{pageSize} offset #{offset}")
        List<Integer> lone(Pageable pageable);

        @Select("select id from city order by id limit #{p.pageSize} offset #{p.offset}")
        List<Integer> named(@Param("p") Pageable pageable);

        @Select(
                "<script>select id from city where id >= #{param1} order by id <if test='param2.paged'>limit 2 offset 2</if></script>")
        List<Integer> tested(int least, Pageable pageable);

        @SelectProvider(type = ByHand.class, method = "sql")
        List<Integer> provided(Pageable pageable);

        @Select("select count(*) from city")
        int count(Pageable pageable);

        static String sql(Pageable pageable) {
            return "select id from city order by id limit " + pageable.getPageSize() + " offset "
                    + pageable.getOffset();
        }
    }

    private static SqlSession open(TestDatabase db) {
        db.execute(
                "create table city (id int primary key, name varchar(20))",
                "insert into city values (1, 'Oslo'), (2, 'bern'), (3, null), (4, 'Rome'), (5, 'Cork'), (6, 'Kyiv')");
        db.clearCalls();
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Cities.class);
        configuration.addMapper(ByHand.class);
        return new SqlSessionFactoryBuilder().build(configuration).openSession();
    }

    @DatabaseTest
    void aPageHasItsTotalAndItsPageable(TestDatabase db) {
        try (SqlSession session = open(db)) {
            Pageable pageable = PageRequest.of(1, 2, Sort.Direction.DESC, "id");
            Page<City> page = session.getMapper(Cities.class).page(2, pageable);

            assertThat(page).extracting(City::id).containsExactly(4, 3);
            assertThat(page.getTotalElements()).isEqualTo(5);
            assertThat(page.getPageable()).isEqualTo(pageable);
        }
    }

    @DatabaseTest
    void aSliceKnowsWhetherMoreFollowsWithoutCounting(TestDatabase db) {
        try (SqlSession session = open(db)) {
            Cities cities = session.getMapper(Cities.class);
            Slice<City> first = cities.slice(PageRequest.of(0, 3));
            Slice<City> last = cities.slice(first.nextPageable());

            assertThat(first).extracting(City::id).containsExactly(1, 2, 3);
            assertThat(last).extracting(City::id).containsExactly(4, 5, 6);
            assertThat(last.hasNext()).isFalse();
            assertThat(db.calls()).hasSize(2);
        }
    }

    @DatabaseTest
    void unpagedGivesEverything(TestDatabase db) {
        try (SqlSession session = open(db)) {
            Cities cities = session.getMapper(Cities.class);

            assertThat(cities.page(4, Pageable.unpaged(Sort.by("id").descending())))
                    .extracting(City::id)
                    .containsExactly(6, 5, 4);
            assertThat(cities.slice(Pageable.unpaged()).hasNext()).isFalse();
        }
    }

    @DatabaseTest
    void listsAreSortedAndPagedToo(TestDatabase db) {
        try (SqlSession session = open(db)) {
            Cities cities = session.getMapper(Cities.class);

            assertThat(cities.sorted(Sort.by(Sort.Order.asc("name").ignoreCase().nullsLast())))
                    .extracting(City::id)
                    .containsExactly(2, 5, 6, 1, 4, 3);
            assertThat(cities.list(2, PageRequest.of(1, 2)))
                    .extracting(City::id)
                    .containsExactly(4, 5);
        }
    }

    @DatabaseTest
    void sortKeysAreNeverSql(TestDatabase db) {
        try (SqlSession session = open(db)) {
            for (String key : List.of("id; drop table city", "(select 1)", "population")) {
                assertThatThrownBy(() -> session.getMapper(Cities.class).sorted(Sort.by(key)))
                        .isInstanceOf(InvalidSortException.class);
            }
            assertThat(db.calls()).isEmpty();
        }
    }

    @DatabaseTest(
            except = {DERBY, ORACLE, SQLSERVER},
            lacking = "LIMIT, which the mapper writes")
    void aMapperThatUsesItsPageableItselfIsNotPagedTwice(TestDatabase db) {
        try (SqlSession session = open(db)) {
            ByHand cities = session.getMapper(ByHand.class);
            Pageable second = PageRequest.of(1, 2);

            assertThat(List.of(
                            cities.lone(second),
                            cities.named(second),
                            cities.tested(0, second),
                            cities.provided(second)))
                    .containsOnly(List.of(3, 4));
            assertThat(cities.count(second)).isEqualTo(6);
        }
    }
}
