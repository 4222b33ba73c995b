package io.sqlprovider.internal.base.sqltext;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The syntax of databases that the suite does not run on, and the names that must not count. A star is any table. */
class TableUseTest {
    private static final Syntax[] SYNTAXES = Stream.of("standard", "h2", "postgresql", "mysql", "sqlite")
            .map(name -> Dialect.named(name).syntax())
            .toArray(Syntax[]::new);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            select a, count(*) from t x left join u on x.a = u.b group by a, b order by a, c | READ t u
            select * from t where a is distinct from b and c in (1, 2)                       | READ t
            select * from t cross apply (select * from u) x outer apply v                    | READ t u v
            select * from {oj t left outer join u on t.a = u.a}                              | READ oj t u
            select * from t use index for order by (i), u                                    | READ t u
            select straight_join * from t straight_join u                                    | READ t u
            select * from apply, only (u)                                                    | READ apply only u
            select * from t, lateral (select * from u) x, v                                  | READ lateral t u v
            select * from (values (1), (2)) v(a), t                                          | READ t
            select distinct on (a) f(b) from t                                               | READ t *
            select first(a) from t                                                           | READ t *
            select total(a) from t                                                           | READ t *
            select sum(a) filter (where b) over (order by a) from t fetch first (1) rows only | READ t
            select s.lower(a) from t                                                         | READ t *
            with x(a) as (select a from t) select * from x                                   | READ t x
            select replace(a, 'x', 'y'), (insert(a, 1, 1, 'x')) from t                       | READ t
            select * from [dbo].[Order Lines]                                                | READ order lines
            select * from db..t                                                              | READ db *
            select * from t where a in u                                                     | READ t u
            select * from s.select, s.where, u                                               | READ select u where
            select * from #t, u                                                              | READ u *
            insert into table t values (1)                                                   | WRITE t table
            select 1                                                                         | READ *
            call next value for s                                                            | LIVE_READ *
            select * from t with (updlock)                                                   | LIVE_READ t
            select * from t for no key update                                                | LIVE_READ t
            select * from t lock in share mode                                               | LIVE_READ t
            select pg_try_advisory_lock(1)                                                   | LIVE_READ *
            {? = call f(?)}                                                                  | CALL *
            insert into t (a) select a from u                                                | WRITE t
            update t set a = (select a from u), b = 1 where c in (select c from v)           | WRITE t
            update x set a = 1 from t x join u on x.a = u.a                                  | WRITE t u x
            update (select * from t) set a = 1                                               | WRITE t
            delete t where a = 1                                                             | WRITE t
            delete x, y from t x join u y on x.a = y.a                                       | WRITE t u x y
            delete from x using t x, u                                                       | WRITE t u x
            delete quick from t                                                              | WRITE quick t
            delete from t output deleted.a into u                                            | WRITE *
            update top (1) t set a = 1                                                       | WRITE *
            update t set a = 1 update u set a = 1                                            | WRITE *
            select a from t update u set a = 1                                               | WRITE *
            insert all into t values (1) into u values (2) select 1 from dual                | WRITE *
            select * into u from t                                                           | WRITE *
            select * from final table (insert into t values (1))                             | WRITE *
            with x as (select 1) delete from t                                               | WRITE *
            truncate table t                                                                 | WRITE *
            begin p(); end;                                                                  | WRITE *
            """)
    void tablesAreTold(String sql, String expected) {
        TableUse use = TableUse.of(sql, Syntax.standard());
        List<String> words = new ArrayList<>(List.of(use.kind().name()));
        words.addAll(new TreeSet<>(use.tables()));
        if (!use.dependsOnlyOnItsTables()) {
            words.add("*");
        }

        assertThat(String.join(" ", words)).isEqualTo(expected);
    }

    @Test
    void anyTextGivesAnAnswerThatIsSafe() {
        String[] parts =
                "select from join ( ) , ; . t \" ' [ { update delete insert into with as only set in for /* -- ?"
                        .split(" ", -1);
        Random random = new Random(4);
        for (int i = 0; i < 20_000; i++) {
            String sql = random.ints(random.nextInt(12), 0, parts.length)
                    .mapToObj(part -> parts[part])
                    .collect(Collectors.joining(" "));
            for (Syntax syntax : SYNTAXES) {
                TableUse use = TableUse.of(sql, syntax);

                assertThat(use.dependsOnlyOnItsTables() && use.tables().isEmpty())
                        .as(sql)
                        .isFalse();
            }
        }
    }
}
