package io.sqlprovider.spring.internal.cache;

import io.sqlprovider.exception.CacheException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Gives commands a time limit of their own. The client's limit belongs to the application, and by default makes a call wait a
 * minute for a server that is gone. Thread-safe.
 */
final class TimedCommands {

    private final ExecutorService threads =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons());

    static CustomizableThreadFactory daemons() {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("provider-cache-");
        factory.setDaemon(true);
        return factory;
    }

    /** Runs a blocking command on another thread, and waits for it. */
    <T> T run(Duration limit, Callable<T> command) {
        return start(limit, command).get();
    }

    /** Starts a blocking command on another thread, and returns what waits for it. */
    <T> Supplier<T> start(Duration limit, Callable<T> command) {
        Deadline deadline = new Deadline(limit);
        Future<T> running = threads.submit(command);
        return () -> outcome(running, deadline);
    }

    /**
     * Sends a read that does not block, and returns what waits for it. If that read or its decoding fails, the blocking one runs in the
     * time that is left, and its outcome counts.
     */
    <R, T> Supplier<T> startRead(
            Duration limit, Supplier<Future<R>> read, Function<@Nullable R, T> decode, Callable<T> blocking) {
        Deadline deadline = new Deadline(limit);
        Future<R> sent;
        try {
            sent = read.get();
        } catch (RuntimeException refused) {
            return start(limit, blocking);
        }
        return () -> {
            try {
                return decode.apply(await(sent, deadline));
            } catch (CacheException late) {
                throw late;
            } catch (ExecutionException | RuntimeException failed) {
                return outcome(threads.submit(blocking), deadline);
            }
        };
    }

    private static <T> T outcome(Future<T> running, Deadline deadline) {
        try {
            return await(running, deadline);
        } catch (ExecutionException e) {
            throw new CacheException("Redis failed: " + NestedExceptionUtils.getMostSpecificCause(e), e.getCause());
        }
    }

    /** An interrupt does not end the wait: a writer has to know whether its change was reported. */
    private static <T> T await(Future<T> running, Deadline deadline) throws ExecutionException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return running.get(deadline.nanoTime - System.nanoTime(), TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (TimeoutException e) {
            running.cancel(true);
            throw new CacheException("Redis did not answer within " + deadline.limit.toMillis() + " ms.", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private record Deadline(Duration limit, long nanoTime) {

        Deadline(Duration limit) {
            this(limit, System.nanoTime() + limit.toNanos());
        }
    }
}
