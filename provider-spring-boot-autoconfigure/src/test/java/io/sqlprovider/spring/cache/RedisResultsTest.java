package io.sqlprovider.spring.cache;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.testkit.TestRedis;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.RedisConnectionFactory;

/** What comes back from Redis is the whole result. */
class RedisResultsTest {
    static class Stock implements Serializable {
        private static final long serialVersionUID = 1;
        Integer id;
        transient Integer amount;
    }

    static class Base {
        Integer amount;
    }

    static class Derived extends Base implements Serializable {
        private static final long serialVersionUID = 1;
    }

    static class Holder implements Serializable {
        private static final long serialVersionUID = 1;
        Stock stock;
    }

    @CacheNamespace(readWrite = false)
    interface ReadOnly {
        String AMOUNT = "select amount from stock where id = 1";

        @Select(AMOUNT)
        Stock withTransientField();

        @Select(AMOUNT)
        Derived withPlainBase();

        @Select(AMOUNT)
        Base notSerializable();

        @Select(AMOUNT)
        @Result(property = "stock.amount", column = "amount")
        Holder nested();

        @Select("select id from stock where id = 1")
        Stock withUnusedTransientField();
    }

    private TestDatabase db;
    private TestRedis redis;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Instance.SCHEMA);
        redis = TestRedis.create();
    }

    @AfterEach
    void deleteKeys() {
        redis.close();
    }

    private static ReadOnly readOnly(Instance instance) {
        instance.factory.getConfiguration().addMapper(ReadOnly.class);
        return new SqlSessionTemplate(instance.factory).getMapper(ReadOnly.class);
    }

    @DatabaseTest(H2)
    void aReadOnlyCacheKeepsWhatSerializationWouldLose() {
        List<Function<ReadOnly, Integer>> amounts = List.of(
                mapper -> mapper.withTransientField().amount,
                mapper -> mapper.withPlainBase().amount,
                mapper -> mapper.notSerializable().amount,
                mapper -> mapper.nested().stock.amount);
        try (Instance reader = Instance.sharing(db, redis);
                Instance writer = Instance.sharing(db, redis)) {
            ReadOnly mapper = readOnly(reader);
            for (int amount = 1; amount <= 2; amount++) {
                writer.writes.set(1, amount);
                for (Function<ReadOnly, Integer> read : amounts) {
                    long hits = reader.hits();
                    assertThat(List.of(read.apply(mapper), read.apply(mapper))).containsOnly(amount);
                    assertThat(reader.hits()).isEqualTo(hits + 1);
                }
            }
        }
    }

    @DatabaseTest(H2)
    void aResultThatLosesNothingIsShared() {
        try (Instance a = Instance.sharing(db, redis);
                Instance b = Instance.sharing(db, redis)) {
            readOnly(a).withUnusedTransientField();
            assertThat(readOnly(b).withUnusedTransientField().id).isOne();
            assertThat(b.hits()).isOne();
        }
    }

    @DatabaseTest(H2)
    void anEntryInFormatOneIsRead() {
        // The names "*" and "stock", and a list that holds the Integer 42.
        byte[] namesAndResults = HexFormat.of()
                .parseHex("00000002" + "00012a" + "000573746f636b"
                        + "aced0005737200136a6176612e7574696c2e41727261794c6973747881d21d99c7619d03000149000473697a65"
                        + "787000000001770400000001737200116a6176612e6c616e672e496e746567657212e2a0a4f781873802000149"
                        + "000576616c7565787200106a6176612e6c616e672e4e756d62657286ac951d0b94e08b02000078700000002a78");
        try (Instance app = Instance.sharing(db, redis);
                RedisConnection client =
                        app.context.getBean(RedisConnectionFactory.class).getConnection()) {
            app.awaitHit();
            byte[] key = client.keyCommands()
                    .keys((redis.keyPrefix() + "entry:*").getBytes(StandardCharsets.UTF_8))
                    .iterator()
                    .next();
            ByteBuffer entry = ByteBuffer.allocate(25 + namesAndResults.length)
                    .put("SQLP\1".getBytes(StandardCharsets.UTF_8))
                    .put(client.stringCommands().get(key), 5, 16)
                    .put(namesAndResults);
            CRC32C checksum = new CRC32C();
            checksum.update(entry.array(), 0, entry.position());
            client.stringCommands()
                    .set(key, entry.putInt((int) checksum.getValue()).array());
            assertThat(app.reads.amount(1)).isEqualTo(42);
        }
    }
}
