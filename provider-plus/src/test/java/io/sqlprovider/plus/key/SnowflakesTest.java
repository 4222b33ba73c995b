package io.sqlprovider.plus.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SnowflakesTest {
    private static final long NOW = 1_800_000_000_000L;

    private static long timeOf(long key) {
        return (key >> 22) + Snowflakes.EPOCH;
    }

    @Test
    void keysAreUniqueAcrossThreadsAndAcrossGeneratorsWithTheSameIds() throws Exception {
        Callable<long[]> many = () -> {
            DefaultIdentifierGenerator generator = new DefaultIdentifierGenerator(1, 1);
            return LongStream.generate(() -> generator.nextId(null))
                    .limit(25_000)
                    .toArray();
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            Set<Long> keys = new HashSet<>();
            for (Future<long[]> made : threads.invokeAll(Collections.nCopies(4, many))) {
                Arrays.stream(made.get()).forEach(keys::add);
            }
            assertThat(keys.size()).isEqualTo(100_000);
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void instancesWithOtherIdsShareNoKeyInTheSameMillisecond() {
        Set<Long> keys = new HashSet<>();
        for (int worker = 0; worker < 32; worker++) {
            for (int datacenter = 0; datacenter < 32; datacenter++) {
                Snowflakes process = new Snowflakes(() -> NOW);
                for (int i = 0; i < 3; i++) {
                    keys.add(process.next(Snowflakes.node(worker, datacenter)));
                }
            }
        }
        assertThat(keys.size()).isEqualTo(32 * 32 * 3);
    }

    @Test
    void keysKeepGrowingWhenTheClockStepsBack() {
        AtomicLong clock = new AtomicLong(NOW);
        Snowflakes snowflakes = new Snowflakes(clock::get);
        long latest = snowflakes.next(1023);
        clock.addAndGet(-60_000);

        // More than one millisecond's sequence holds.
        for (int i = 0; i < 10_000; i++) {
            long key = snowflakes.next(1023);
            assertThat(key).isGreaterThan(latest);
            assertThat(key >> 12 & 1023).isEqualTo(1023);
            latest = key;
        }
        clock.set(NOW + 500);
        assertThat(timeOf(snowflakes.next(1023))).isEqualTo(NOW + 500);
    }

    @Test
    void aFullMillisecondWaitsForTheClock() {
        AtomicLong readings = new AtomicLong();
        Snowflakes snowflakes = new Snowflakes(() -> NOW + readings.incrementAndGet() / 5000);
        for (int i = 0; i < 10_000; i++) {
            assertThat(timeOf(snowflakes.next(0))).isEqualTo(NOW + readings.get() / 5000);
        }
    }

    @Test
    void anIdOutsideFiveBitsIsRefused() {
        assertThatThrownBy(() -> new DefaultIdentifierGenerator(32, 0)).hasMessageContaining("from 0 to 31");
        assertThatThrownBy(() -> new DefaultIdentifierGenerator(0, -1)).hasMessageContaining("from 0 to 31");
    }
}
