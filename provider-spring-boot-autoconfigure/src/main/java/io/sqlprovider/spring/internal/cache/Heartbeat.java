package io.sqlprovider.spring.internal.cache;

import io.sqlprovider.exception.CacheException;
import io.sqlprovider.spring.internal.cache.Redis.Reply;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This instance's promise to the others that it reports its writes. Each beat renews it for a short lease, and while an
 * instance's lease is overdue nobody uses the cache. So a writer that cannot reach Redis only has to wait until its
 * lease has run out, or until a beat has voided every entry. Thread-safe.
 */
final class Heartbeat {
    private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);
    private static final Duration INTERVAL = Duration.ofMillis(500);
    private static final Duration LEASE = Duration.ofSeconds(2);

    /** Connecting takes longer than a command, and only start-up waits for it. */
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);

    private final Redis redis;
    private final EntryLimits limits;
    private final Duration timeout;
    private final String instance = UUID.randomUUID().toString();
    private final Set<String> orphanedMarks = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean outageLogged = new AtomicBoolean();

    /** Keeps one beat at a time, and guards {@code last} and {@code timer}. */
    private final ReentrantLock beating = new ReentrantLock();

    private @Nullable Reply last;
    private @Nullable ScheduledExecutorService timer;
    private volatile boolean connected;

    /** Guards the three fields below. Never held during a command. */
    private final ReentrantLock lock = new ReentrantLock();

    private final Condition reportedMore = lock.newCondition();
    private long missed;
    private long reported;
    private long leaseEnd = System.nanoTime();

    Heartbeat(Redis redis, EntryLimits limits, Duration timeout) {
        this.redis = redis;
        this.limits = limits;
        this.timeout = timeout;
    }

    /** Whether commands are worth sending. */
    boolean isConnected() {
        return connected;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // a beat handles its own failures
    void start() {
        beating.lock();
        try {
            timer = Executors.newSingleThreadScheduledExecutor(TimedCommands.daemons());
            beat();
            timer.scheduleWithFixedDelay(this::beat, INTERVAL.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        } finally {
            beating.unlock();
        }
    }

    /** Gives the lease back, so that the others need not wait for this instance. */
    void stop() {
        beating.lock();
        try {
            if (timer != null) {
                timer.shutdown();
                timer = null;
                connected = false;
                send(timeout, "", countMissed(Duration.ZERO));
            }
        } catch (CacheException e) {
            LOG.warn("Could not sign off from Redis. Other instances will not use the cache for the grace period.", e);
        } finally {
            beating.unlock();
        }
    }

    private void beat() {
        beating.lock();
        try {
            if (timer == null) {
                return;
            }
            // While Redis is in doubt, first ask without renewing the lease, so that writers do not wait for each try.
            Reply known = connected && last != null ? last : send(CONNECT_LIMIT, "0", countMissed(Duration.ZERO));
            // The end is fixed now, on the server's clock: a client may deliver this beat long after it has timed out.
            long due = (known.now() + (System.nanoTime() - known.nanoTime()) / 1000) / 1000 + LEASE.toMillis();
            send(timeout, String.valueOf(due), countMissed(LEASE));
            connected = true;
            if (outageLogged.getAndSet(false)) {
                LOG.info("Redis answers again, and the shared cache is back in use.");
            }
        } catch (CacheException e) {
            failed(e);
            if (Redis.isFull(e)) {
                makeRoomForNextBeat();
            }
        } finally {
            beating.unlock();
        }
    }

    private void makeRoomForNextBeat() {
        try {
            limits.makeRoom();
        } catch (CacheException e) {
            failed(e);
        }
    }

    /** Notes for how long the next beat may renew the lease, and returns the writes that it will report. */
    private long countMissed(Duration renewal) {
        lock.lock();
        try {
            if (!renewal.isZero()) {
                leaseEnd = System.nanoTime() + renewal.toNanos();
            }
            return missed;
        } finally {
            lock.unlock();
        }
    }

    private Reply send(Duration limit, String due, long missedSoFar) {
        List<String> orphans = List.copyOf(orphanedMarks);
        Reply before = last;
        Reply reply = redis.beat(
                limit,
                List.of(
                        instance,
                        due,
                        String.valueOf(missedSoFar > reported || !orphans.isEmpty()),
                        String.valueOf(new SecureRandom().nextLong()),
                        before == null ? "" : String.valueOf(before.epoch()),
                        before == null ? "0" : String.valueOf(before.clock()),
                        before == null ? "" : before.result(),
                        String.join(" ", orphans)));
        last = reply;
        orphans.forEach(orphanedMarks::remove);
        lock.lock();
        try {
            reported = missedSoFar;
            reportedMore.signalAll();
        } finally {
            lock.unlock();
        }
        return reply;
    }

    /** Stops the use of Redis until a beat gets through. */
    void failed(CacheException cause) {
        connected = false;
        if (!outageLogged.getAndSet(true)) {
            LOG.warn("Selects go to the database until Redis answers again. {}", cause.getMessage());
            LOG.debug("The cause was:", cause);
        }
    }

    /** Has a later beat drop a writer's mark. */
    void orphan(String writer) {
        orphanedMarks.add(writer);
    }

    /** A write could not be reported. Returns when no instance can be served what it made stale. */
    void missedWrite() {
        boolean interrupted = false;
        lock.lock();
        try {
            long mine = ++missed;
            long end = leaseEnd;
            while (reported < mine && end - System.nanoTime() > 0) {
                try {
                    reportedMore.awaitNanos(end - System.nanoTime());
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            lock.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
