package io.sqlprovider.plus.key;

import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Makes snowflake keys: from the top, 41 bits of milliseconds since the epoch, 5 of the data centre, 5 of the worker, and
 * 12 of a sequence. Thread-safe.
 */
final class Snowflakes {
    /** 4 November 2010, 01:42:54.657 UTC, as in MyBatis-Plus. */
    static final long EPOCH = 1288834974657L;

    static final int MAX_ID = 31;

    private static final int SEQUENCE_BITS = 12;
    private static final int ID_BITS = 5;
    private static final long SEQUENCE_MASK = (1 << SEQUENCE_BITS) - 1;

    /** All generators count on this one, since two with the same ids would otherwise give the same keys. */
    static final Snowflakes OF_PROCESS = new Snowflakes(System::currentTimeMillis);

    private final LongSupplier clock;

    /** The millisecond and the sequence number of the latest key. It only grows, whatever the clock does. */
    private final AtomicLong latest = new AtomicLong();

    Snowflakes(LongSupplier clock) {
        this.clock = clock;
    }

    /** Returns the 10 bits that name an instance. */
    static long node(long workerId, long datacenterId) {
        if (workerId < 0 || workerId > MAX_ID || datacenterId < 0 || datacenterId > MAX_ID) {
            throw new IllegalArgumentException("The worker id and the data centre id must each be from 0 to " + MAX_ID
                    + ", but are " + workerId + " and " + datacenterId + ".");
        }
        return datacenterId << ID_BITS | workerId;
    }

    /** Returns a node that is made from the machine's addresses and the process id. It asks no name server. */
    static long localNode() {
        return Local.NODE;
    }

    long next(long node) {
        while (true) {
            long previous = latest.get();
            long previousTime = previous >> SEQUENCE_BITS;
            long now = clock.getAsLong() - EPOCH;
            if (now == previousTime && (previous & SEQUENCE_MASK) == SEQUENCE_MASK) {
                // Running ahead of a sound clock would let a restarted process repeat these keys.
                Thread.onSpinWait();
                continue;
            }
            // Keys that are made at a low rate must not all be even, since applications choose shards by remainder.
            long next = now > previousTime
                    ? now << SEQUENCE_BITS | ThreadLocalRandom.current().nextInt(2)
                    : previous + 1;
            if (latest.compareAndSet(previous, next)) {
                return (next >> SEQUENCE_BITS) << (SEQUENCE_BITS + 2 * ID_BITS)
                        | node << SEQUENCE_BITS
                        | (next & SEQUENCE_MASK);
            }
        }
    }

    /** Lists the network interfaces once, and only if no ids are given. */
    private static final class Local {
        static final long NODE =
                Math.floorMod(addresses() * 31 + ProcessHandle.current().pid(), 1 << (2 * ID_BITS));

        private static long addresses() {
            try {
                long hash = 0;
                for (NetworkInterface card :
                        NetworkInterface.networkInterfaces().toList()) {
                    hash += Arrays.hashCode(card.getHardwareAddress());
                }
                return hash;
            } catch (SocketException e) {
                return ThreadLocalRandom.current().nextInt();
            }
        }
    }
}
