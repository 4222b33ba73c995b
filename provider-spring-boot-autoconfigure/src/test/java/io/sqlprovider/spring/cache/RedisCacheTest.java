package io.sqlprovider.spring.cache;

import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.internal.host.CacheBackend;
import io.sqlprovider.spring.internal.cache.RedisBackend;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.testkit.TestRedis;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.transaction.annotation.Isolation;

class RedisCacheTest {
    private final Deque<AutoCloseable> open = new ArrayDeque<>();
    private TestDatabase db;
    private TestRedis redis;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Instance.SCHEMA);
        redis = closing(TestRedis.create());
    }

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable each : open) {
            each.close();
        }
    }

    private <T extends AutoCloseable> T closing(T resource) {
        open.push(resource);
        return resource;
    }

    private Instance start(String... properties) {
        return closing(Instance.sharing(db, redis, properties));
    }

    private static StringRedisTemplate client(Instance instance) {
        return instance.context.getBean(StringRedisTemplate.class);
    }

    private String entryKey(Instance instance) {
        Set<String> keys = client(instance).keys(redis.keyPrefix() + "entry:*");
        assertThat(keys).hasSize(1);
        return keys.iterator().next();
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void instancesShareEntriesAndWrites() {
        Instance a = start();
        Instance b = start();
        a.awaitHit();
        db.execute("update stock set amount = 99");
        assertThat(b.reads.amount(1)).isZero();

        b.transaction(Isolation.DEFAULT).executeWithoutResult(status -> b.writes.set(1, 5));
        assertThat(a.reads.amount(1)).isEqualTo(5);

        a.reads.nested(2);
        assertThat(b.reads.nested(2).amount).isEqualTo(99);
        assertThat(b.hits()).isEqualTo(2);
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aSnapshotOlderThanAnotherInstancesWriteIsNotShared() {
        Instance a = start();
        Instance b = start();
        a.transaction(Isolation.REPEATABLE_READ).executeWithoutResult(status -> {
            a.jdbc.execute("select * from stock");
            b.setElsewhere(5);
            assertThat(a.reads.amount(1)).isZero();
        });

        assertThat(b.reads.amount(1)).isEqualTo(5);
    }

    @DatabaseTest(POSTGRESQL)
    void anInstanceThatCachesNothingStillReportsItsWrites() {
        Instance a = start();
        a.awaitHit();
        start("provider.configuration.cache-enabled=false").writes.set(1, 5);

        assertThat(a.reads.amount(1)).isEqualTo(5);
    }

    @DatabaseTest(POSTGRESQL)
    void instancesOnOtherDatabasesShareNoEntries() {
        start().awaitHit();
        TestDatabase other = closing(TestDatabase.create(POSTGRESQL));
        other.executeScript(Instance.SCHEMA + "; update stock set amount = 7");

        assertThat(closing(Instance.sharing(other, redis)).reads.amount(1)).isEqualTo(7);
    }

    @DatabaseTest(POSTGRESQL)
    void anEntryHasAFormatAndATimeToLiveAndIsAMissWhenDamaged() {
        Instance a = start("provider.cache.redis.time-to-live=10m");
        a.awaitHit();
        String key = entryKey(a);

        assertThat(key).startsWith(redis.keyPrefix() + "entry:" + Instance.Reads.class.getName() + ":");
        assertThat(client(a).opsForValue().get(key, 0, 4)).isEqualTo("SQLP\1");
        assertThat(client(a).getExpire(key)).isBetween(1L, 600L);

        client(a).opsForValue().set(key, "no entry");
        assertThat(a.isHit()).isFalse();
        a.awaitHit();

        client(a).delete(key);
        client(a).opsForList().leftPush(key, "of another type");
        assertThat(a.isHit()).isFalse();
        a.awaitHit();
    }

    @DatabaseTest(POSTGRESQL)
    void clearingACacheReachesEveryInstance() {
        Instance a = start();
        a.awaitHit();
        db.execute("update stock set amount = 7");
        var cache = start().factory.getConfiguration().getCache(Instance.Reads.class.getName());
        assertThat(cache.getSize()).isOne();
        cache.clear();

        assertThat(cache.getSize()).isZero();
        assertThat(a.reads.amount(1)).isEqualTo(7);
    }

    @DatabaseTest(POSTGRESQL)
    void losingTheVersionsRevivesNoEntry() {
        Instance a = start();
        a.awaitHit();
        a.writes.set(1, 5);
        client(a).delete(redis.keyPrefix() + "versions");

        assertOnlySeenUntilHit(a, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void whileTheVersionsAreDamagedCallsGoToTheDatabase() {
        Instance a = start();
        a.awaitHit();
        String versions = redis.keyPrefix() + "versions";
        client(a).opsForHash().put(versions, "epoch", "no-number");

        db.execute("update stock set amount = 7");
        assertThat(a.reads.amount(1)).isEqualTo(7);
        a.writes.set(1, 5);
        assertThat(a.reads.amount(1)).isEqualTo(5);

        client(a).delete(versions);
        assertOnlySeenUntilHit(a, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void restoringOlderVersionsRevivesNoEntryOnceABeatHasNoticed() {
        Instance a = start();
        a.awaitHit();
        String versions = redis.keyPrefix() + "versions";
        Map<Object, Object> saved = client(a).opsForHash().entries(versions);
        a.writes.set(1, 5);
        awaitBeat(a);
        client(a).opsForHash().delete(versions, "t:stock");
        client(a).opsForHash().putAll(versions, saved);
        awaitBeat(a);

        assertOnlySeenUntilHit(a, 5);
    }

    private void awaitBeat(Instance instance) {
        Supplier<Object> clock = () -> client(instance).opsForHash().get(redis.keyPrefix() + "versions", "clock");
        Object before = clock.get();
        Instance.await("a beat", () -> !before.equals(clock.get()));
    }

    private static void assertOnlySeenUntilHit(Instance instance, int amount) {
        long hits = instance.hits();
        Instance.await("a cache hit", () -> {
            assertThat(instance.reads.amount(1)).isEqualTo(amount);
            return instance.hits() > hits;
        });
    }

    @DatabaseTest(POSTGRESQL)
    void withRedisDownCallsWorkAndNothingStaleComesBackWithIt() throws IOException {
        Relay relay = closing(new Relay(redis));
        Instance a = start(relay.property());
        Instance b = start(relay.property());
        b.awaitHit();
        relay.cut();
        a.transaction(Isolation.DEFAULT).executeWithoutResult(status -> a.writes.set(1, 5));

        assertThat(db.value(Integer.class, "select amount from stock where id = 1"))
                .isEqualTo(5);
        assertThat(a.reads.amount(1)).isEqualTo(5);
        relay.mend();
        assertOnlySeenUntilHit(b, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void aReadThatRedisNeverAnswersGoesToTheDatabase() throws IOException {
        Relay relay = closing(new Relay(redis));
        Instance a = start(relay.property(), "spring.data.redis.timeout=1h");
        a.awaitHit();
        db.execute("update stock set amount = 7");
        relay.stall();

        assertThat(CompletableFuture.supplyAsync(() -> a.reads.amount(1)))
                .succeedsWithin(Duration.ofMinutes(1))
                .isEqualTo(7);
        relay.mend();
    }

    @DatabaseTest(POSTGRESQL)
    void hitsGoOnWhenTheClientReplacesItsConnection() {
        Instance a = start();
        a.awaitHit();
        a.context.getBean(LettuceConnectionFactory.class).resetConnection();
        assertThat(a.reads.amount(1)).isZero();
        a.writes.set(1, 5);

        assertOnlySeenUntilHit(a, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void aClientThatSharesNoConnectionGetsTheSameEntries() {
        Instance a = start();
        Instance b = start();
        b.context.getBean(LettuceConnectionFactory.class).setShareNativeConnection(false);
        b.context.getBean(RedisBackend.class).stop();
        b.context.getBean(RedisBackend.class).start();
        a.awaitHit();
        db.execute("update stock set amount = 99");
        assertThat(b.reads.amount(1)).isZero();
        a.writes.set(1, 5);

        assertOnlySeenUntilHit(b, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void aWriterThatIsCutOffLeavesNothingStaleForThoseWhoAreNot() throws IOException {
        Relay relay = closing(new Relay(redis));
        Instance writer = start(relay.property());
        Instance reader = start();
        reader.awaitHit();
        relay.stall();
        for (int amount = 1; amount <= 3; amount++) {
            writer.writes.set(1, amount);
            assertThat(reader.reads.amount(1)).isEqualTo(amount);
        }
        relay.mend();
        for (int amount = 4; amount <= 30; amount++) {
            writer.writes.set(1, amount);
            assertThat(reader.reads.amount(1)).isEqualTo(amount);
        }

        assertOnlySeenUntilHit(reader, 30);
    }

    @DatabaseTest(POSTGRESQL)
    void afterAnEmptyRestartTheFirstToReturnWaitsForTheOthers() throws IOException {
        Relay relay = closing(new Relay(redis));
        Instance writer = start(relay.property());
        Instance reader = start();
        relay.cut();
        client(reader).delete(client(reader).keys(redis.keyPrefix() + "*"));
        Instance.await("new versions", () -> client(reader).hasKey(redis.keyPrefix() + "versions"));
        awaitBeat(reader);
        reader.reads.amount(1);
        writer.writes.set(1, 5);

        assertThat(reader.reads.amount(1)).isEqualTo(5);
        relay.mend();
        assertOnlySeenUntilHit(reader, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void anInstanceThatDiesBetweenItsCommitAndItsReportLeavesNothingStale() throws Exception {
        Relay relay = closing(new Relay(redis));
        Instance dying = start(relay.property(), "provider.cache.redis.grace-period=3s");
        Instance survivor = start("provider.cache.redis.grace-period=3s");
        survivor.awaitHit();
        // Leaves the steps of a commit as a crash would: marked and committed, and never reported.
        dying.context.getBean(CacheBackend.class).mark("dying", Set.of("stock"));
        db.execute("update stock set amount = 5");
        relay.cut();

        assertOnlySeenUntilHit(survivor, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void anInstanceStartsWithoutRedisAndJoinsLater() throws IOException {
        Relay relay = closing(new Relay(redis));
        relay.cut();
        Instance a = start(relay.property());
        a.writes.set(1, 5);
        assertThat(a.reads.amount(1)).isEqualTo(5);
        relay.mend();

        assertOnlySeenUntilHit(a, 5);
    }

    @DatabaseTest(POSTGRESQL)
    void anInstanceThatStopsSignsOff() {
        Instance a = start();
        start().close();
        Object leases = client(a).opsForHash().get(redis.keyPrefix() + "versions", "leases");

        assertThat(leases).asString().containsOnlyOnce("\"i:");
    }
}
