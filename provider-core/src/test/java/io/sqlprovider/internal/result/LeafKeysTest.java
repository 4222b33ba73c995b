package io.sqlprovider.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeafKeysTest {
    /** The ids run on by one, also past the ends of the range, and now and then jump or come again. */
    @ParameterizedTest
    @ValueSource(longs = {0, -5, 1000, Long.MAX_VALUE - 5, Long.MIN_VALUE})
    void knowsTheSameIdsAsASet(long first) {
        Random random = new Random(first);
        for (int run = 0; run < 200; run++) {
            LeafKeys keys = new LeafKeys();
            Set<Long> plain = new HashSet<>();
            long id = first;
            for (int i = 0; i < 60; i++) {
                boolean isNew = plain.add(id);
                assertThat(keys.contains(id)).as("id %d", id).isEqualTo(!isNew);
                if (isNew) {
                    keys.add(id);
                }
                id += random.nextInt(1 + run % 40) > 0 ? 1 : random.nextInt(30) - 20;
            }
        }
    }
}
