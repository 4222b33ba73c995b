package io.sqlprovider.plus.key;

import org.jspecify.annotations.Nullable;

/**
 * Gives snowflake keys in the layout of MyBatis-Plus, so they follow the keys that it stored. Thread-safe.
 *
 * <p>The keys of one process never repeat, even if its clock steps back. Those of two processes never clash if their worker
 * ids or their data centre ids differ.
 */
public class DefaultIdentifierGenerator implements IdentifierGenerator {
    private final long node;

    /** Creates a generator whose ids are made from the machine's network addresses and the process id. */
    public DefaultIdentifierGenerator() {
        this.node = Snowflakes.localNode();
    }

    /**
     * Creates a generator with ids from 0 to 31.
     *
     * @throws IllegalArgumentException if an id is outside that range
     */
    public DefaultIdentifierGenerator(long workerId, long datacenterId) {
        this.node = Snowflakes.node(workerId, datacenterId);
    }

    /** Returns a generator whose ids are made from the machine's network addresses and the process id. */
    public static DefaultIdentifierGenerator getInstance() {
        return new DefaultIdentifierGenerator();
    }

    @Override
    public Long nextId(@Nullable Object entity) {
        return Snowflakes.OF_PROCESS.next(node);
    }
}
