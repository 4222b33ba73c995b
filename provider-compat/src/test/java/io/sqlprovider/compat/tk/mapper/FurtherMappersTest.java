package io.sqlprovider.compat.tk.mapper;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.List;

/** Where the further mappers differ from tk.mybatis's, which fail on these calls or pass over a conflict. */
class FurtherMappersTest {
    static class Stock {
        @Id
        Long id;

        Integer amount;

        Integer getAmount() {
            return amount;
        }
    }

    @Table(name = "stock")
    static class VersionedStock extends Stock {
        @Version
        Integer revision;
    }

    interface Stocks
            extends SelectByPropertyMapper<Stock>,
                    DeleteByPropertyMapper<Stock>,
                    UpdateByDifferMapper<Stock>,
                    AggregationMapper<Stock> {}

    interface VersionedStocks extends UpdateByDifferMapper<VersionedStock> {}

    private static SqlSession open(TestDatabase db) {
        db.execute(
                "create table stock (id bigint, amount int, revision int)",
                "insert into stock values (1, 5, 1), (2, 7, 1)");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Stocks.class);
        configuration.addMapper(VersionedStocks.class);
        return new SqlSessionFactoryBuilder().build(configuration).openSession(true);
    }

    @DatabaseTest(H2)
    void anEmptyListMatchesNothingAndARangeIsDeleted(TestDatabase db) {
        try (SqlSession session = open(db)) {
            Stocks stocks = session.getMapper(Stocks.class);
            assertThat(stocks.selectInByProperty(Stock::getAmount, List.of())).isEmpty();
            assertThat(stocks.deleteInByProperty(Stock::getAmount, List.of())).isZero();
            assertThatThrownBy(() -> stocks.deleteInByProperty(Stock::getAmount, 5))
                    .hasMessageContaining("'values'");
            assertThatThrownBy(() -> stocks.deleteBetweenByProperty(Stock::getAmount, 5, null))
                    .hasMessageContaining("null value");
            assertThat(stocks.deleteBetweenByProperty(Stock::getAmount, 6, 9)).isOne();
        }
    }

    @DatabaseTest(H2)
    void anUpdateByDifferenceNeedsAKeyAndTheCurrentVersion(TestDatabase db) {
        try (SqlSession session = open(db)) {
            VersionedStock newer = new VersionedStock();
            assertThatThrownBy(() -> session.getMapper(Stocks.class).updateByDiffer(newer, newer))
                    .hasMessageContaining("'id'");
            newer.id = 1L;
            assertThat(session.getMapper(Stocks.class).updateByDiffer(newer, newer))
                    .isOne();

            VersionedStocks stocks = session.getMapper(VersionedStocks.class);
            newer.revision = 1;
            newer.amount = 6;
            assertThat(stocks.updateByDiffer(new VersionedStock(), newer)).isOne();
            assertThat(newer.revision).isEqualTo(2);
            newer.revision = 1;
            assertThatThrownBy(() -> stocks.updateByDiffer(new VersionedStock(), newer))
                    .isInstanceOf(VersionConflictException.class);
        }
    }

    @DatabaseTest(H2)
    void anAggregateNeedsNoExampleAndTakesOnlyNames(TestDatabase db) {
        try (SqlSession session = open(db)) {
            Stocks stocks = session.getMapper(Stocks.class);
            AggregateCondition sum = new AggregateCondition("amount", AggregateType.SUM);
            assertThat(stocks.selectAggregationByExample(null, sum))
                    .extracting(Stock::getAmount)
                    .containsExactly(12);
            assertThatThrownBy(() -> stocks.selectAggregationByExample(null, sum.aliasName("a, 1 b")))
                    .hasMessageContaining("not a name");
            assertThatThrownBy(() -> stocks.selectAggregationByExample(null, new AggregateCondition()))
                    .hasMessageContaining("aggregateBy");
        }
    }
}
