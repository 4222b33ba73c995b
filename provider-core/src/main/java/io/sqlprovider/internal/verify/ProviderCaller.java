package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.registry.Settings;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Calls providers on a thread of its own. A made-up argument, such as a step of 0, can send a sound provider into an
 * endless loop, and the application must start all the same.
 */
final class ProviderCaller implements AutoCloseable {
    private static final int SECONDS_FOR_ONE_PROVIDER = 5;

    private final ParseCache parsed;
    private ExecutorService thread = newThread();

    ProviderCaller(ParseCache parsed) {
        this.parsed = parsed;
    }

    /** Returns null if the calls fail or do not end, in which case the provider counts as not checked. */
    @Nullable
    ProviderTexts textsOf(ProviderStatement provider) {
        Settings settings = parsed.settings();
        Syntax syntax = parsed.syntax();
        if (!provider.provider().takesArguments()) {
            // Nothing is made up for this provider, and it may read the state of the calling thread.
            return ProviderTexts.of(provider, settings, syntax);
        }
        Future<ProviderTexts> texts = thread.submit(() -> ProviderTexts.of(provider, settings, syntax));
        try {
            return texts.get(SECONDS_FOR_ONE_PROVIDER, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                warn(provider, "ran out of memory");
            }
            Problem.logSkipped(provider.id(), e);
        } catch (TimeoutException e) {
            warn(provider, "did not return within " + SECONDS_FOR_ONE_PROVIDER + " seconds, and may still be running");
            thread.shutdownNow();
            thread = newThread();
        } catch (InterruptedException e) {
            texts.cancel(true);
            Thread.currentThread().interrupt();
        }
        return null;
    }

    private static void warn(ProviderStatement provider, String outcome) {
        LoggerFactory.getLogger("io.sqlprovider.verify")
                .warn(
                        "Called with made-up arguments, the provider of {} {}. Put @SkipProviderCalls on it.",
                        provider.id(),
                        outcome);
    }

    /** The thread starts with the first task. */
    private static ExecutorService newThread() {
        return Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "sql-provider-check-calls");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
