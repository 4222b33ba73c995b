package io.sqlprovider.pagehelper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The text of {@code orderBy} and {@code countColumn} is parsed, so that it can hold nothing but expressions. */
class OrderTextTest {

    interface Items {
        @Select("select * from item")
        List<Integer> ids();
    }

    @Test
    void keysMadeOfNamesNumbersAndOperatorsAreTaken() {
        for (String order : List.of(
                "",
                " id DESC , t.name asc\n",
                "2, 1 desc",
                "`order` desc, \"first name\", [key], s.t.\"x\"",
                "t.limit, t . offset desc",
                "价格 desc, größe",
                "2fa desc, t.3d_model",
                "price * 1.5 + -tax / .5 - 1e3 % 2 desc",
                "name is null, name is not null desc nulls last",
                "a > 1 and not b <= 2 or c <> d, a || b, a <=> b, a != 1",
                "a between 1 and 2, a not like b, a div 2, binary name",
                "name collate utf8mb4_bin desc, name collate \"C\"",
                "case when a = 1 then 0 when a is null then 2 else case b when 1 then 2 end end desc",
                "end, first desc, desc desc")) {
            assertThat(new Page<>().setOrderBy(order).getOrderBy()).isEqualTo(order);
        }
    }

    @Test
    void whatGoesOnAfterAKeyIsRefused() {
        for (String order : List.of(
                "1.limit 1",
                "id, 1.union select 1",
                "id+1.for update",
                "id, 1 .limit 1",
                "id, 1.5limit+1",
                "id, 1e0limit+1",
                "id, .1limit+1",
                "id, not .1limit+1",
                "id, 1limit+1",
                "id, 1.",
                "id rows 1",
                "id with rollup",
                "id shutdown",
                "id desc desc",
                "id desc + 1",
                "id nulls",
                "id,",
                "id +",
                "next value for s",
                "case when a then b",
                "id\u00a0limit\u00a01",
                "@a",
                "case ".repeat(10_000))) {
            assertThatThrownBy(() -> new Page<>().setOrderBy(order))
                    .as(order)
                    .isInstanceOf(PageException.class)
                    .hasMessageContaining("setUnsafeOrderBy");
        }
    }

    @Test
    void aCountColumnIsParsedToo() {
        for (String column :
                List.of("*", "0", "t.id", "distinct name", "DISTINCT a, b", "case when a > 1 then 1 end")) {
            assertThat(new Page<>().countColumn(column).getCountColumn()).isEqualTo(column);
        }
        for (String column : List.of("1.from t", "id) from t", "id desc", "distinct")) {
            assertThatThrownBy(() -> new Page<>().countColumn(column))
                    .as(column)
                    .isInstanceOf(PageException.class);
        }
    }

    @DatabaseTest
    void aNameStartsWithADigitOnlyWhereTheDatabaseReadsItAsOne(TestDatabase db) {
        boolean allowed = db.engine() == Engine.MARIADB;
        db.execute(
                "create table item (id int, " + (allowed ? "2fa" : "fa") + " int)",
                "insert into item values (1, 9), (2, 8)");
        db.clearCalls();
        try (SqlSession session = Factories.on(db, Items.class).openSession()) {
            Items items = session.getMapper(Items.class);
            PageHelper.startPage(1, 5, "2fa");
            if (allowed) {
                assertThat(items.ids()).containsExactly(2, 1);
            } else {
                assertThatThrownBy(items::ids).hasMessageContaining("starts with a digit");
                assertThat(db.calls()).isEmpty();
            }
        }
    }
}
