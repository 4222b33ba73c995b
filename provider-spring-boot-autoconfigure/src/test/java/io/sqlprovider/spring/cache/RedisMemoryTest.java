package io.sqlprovider.spring.cache;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.testkit.TestRedis;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.data.redis.core.RedisCallback;
import org.springframework.data.redis.core.StringRedisTemplate;

/** The cache's entries leave room in a Redis that evicts nothing. Each test starts a small server of its own. */
class RedisMemoryTest {
    private static final int MEGABYTE = 1024 * 1024;

    @CacheNamespace
    interface Large {
        @Select("select repeat('x', #{length}) || #{id} from stock where id = 0")
        String text(int id, int length);
    }

    @CacheNamespace(size = 5)
    interface Few {
        @Select("select amount + #{id} from stock where id = 0")
        int number(int id);
    }

    private TestDatabase db;
    private TestRedis keys;
    private Process server;
    private Instance app;
    private StringRedisTemplate client;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Instance.SCHEMA);
        keys = TestRedis.create();
    }

    private void start(String... options) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Stream<String> command = Stream.of("redis-server", "--bind", "127.0.0.1", "--port", "" + port, "--save", "");
        try {
            server = new ProcessBuilder(
                            Stream.concat(command, Stream.of(options)).toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            Assumptions.abort("redis-server is not on the path");
        }
        Instance.await("the server", () -> accepts(port));
        app = Instance.sharing(db, keys, "spring.data.redis.url=redis://127.0.0.1:" + port);
        client = app.context.getBean(StringRedisTemplate.class);
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    @AfterEach
    void stop() throws InterruptedException {
        try {
            if (app != null) {
                app.close();
            }
        } finally {
            if (server != null) {
                server.destroyForcibly().waitFor();
            }
            keys.close();
        }
    }

    private <T> T mapper(Class<T> type) {
        app.factory.getConfiguration().addMapper(type);
        return new SqlSessionTemplate(app.factory).getMapper(type);
    }

    private int entries() {
        return client.keys(keys.keyPrefix() + "entry:*").size();
    }

    private boolean isHit(Runnable select) {
        long before = app.hits();
        select.run();
        return app.hits() > before;
    }

    @DatabaseTest(H2)
    void oldEntriesMakeRoomForNewOnesAndForTheApplication() throws IOException {
        start("--maxmemory", "4mb");
        Large large = mapper(Large.class);
        for (int id = 0; id < 150; id++) {
            large.text(id, 50_000);
        }
        client.opsForValue().set("the application's own", "x".repeat(100_000));
        assertThat(isHit(() -> large.text(149, 50_000))).isTrue();
        assertThat(isHit(() -> large.text(0, 50_000))).isFalse();
        app.awaitHit();

        int before = entries();
        assertThat(large.text(0, 5 * MEGABYTE)).hasSize(5 * MEGABYTE + 1);
        assertThat(entries()).isEqualTo(before);
    }

    @DatabaseTest(H2)
    void cachingResumesWhenOurEntriesHoldTheLastOfTheMemory() throws IOException {
        start("--maxmemory", "16mb");
        Large large = mapper(Large.class);
        for (int id = 0; id < 10; id++) {
            large.text(id, MEGABYTE / 2);
        }
        client.execute((RedisCallback<Object>) connection -> {
            connection.serverCommands().setConfig("maxmemory", "6mb");
            return null;
        });
        Instance.await("entries to be deleted", () -> entries() < 10);
        app.writes.set(1, 5);
        app.awaitHit();
        assertThat(app.reads.amount(1)).isEqualTo(5);
    }

    private void assertEntriesKeptOfTwenty(int expected) {
        Few few = mapper(Few.class);
        for (int id = 0; id < 20; id++) {
            few.number(id);
        }
        assertThat(entries()).isEqualTo(expected);
        for (int id : List.of(15, 19)) {
            assertThat(isHit(() -> few.number(id))).isTrue();
        }
    }

    @DatabaseTest(H2)
    void theSizeHoldsWhereRedisHasNoLimit() throws IOException {
        start();
        assertEntriesKeptOfTwenty(5);
        assertThat(client.getExpire(keys.keyPrefix() + "index:" + Few.class.getName()))
                .isBetween(1L, 3600L);
    }

    @DatabaseTest(H2)
    void theSizeHoldsWhereRedisDoesNotTellItsLimit() throws IOException {
        start("--maxmemory", "16mb", "--maxmemory-policy", "allkeys-lru", "--rename-command", "INFO", "");
        assertEntriesKeptOfTwenty(5);
    }

    @DatabaseTest(H2)
    void aRedisThatEvictsDecidesForItself() throws IOException {
        start("--maxmemory", "16mb", "--maxmemory-policy", "allkeys-lru");
        assertEntriesKeptOfTwenty(20);
    }
}
