package io.sqlprovider.spring.internal.operations;

import io.sqlprovider.internal.host.HostedEngine;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.SmartLifecycle;

/**
 * Looks for edited mapper files while the application runs. It polls, since file events get lost in mounted folders and
 * when a build replaces a whole directory.
 */
final class MapperWatcher implements SmartLifecycle {
    private static final long PAUSE_MILLIS = 500;

    private final ListableBeanFactory beans;
    private volatile @Nullable ScheduledExecutorService poller;

    MapperWatcher(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // the task reports its own failures
    public void start() {
        List<Runnable> reloaders = FactoryBeans.configurations(beans).values().stream()
                .map(configuration -> HostedEngine.of(configuration).newReloader())
                .toList();
        reloaders.forEach(Runnable::run);
        ScheduledExecutorService started = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "provider-reload");
            thread.setDaemon(true);
            return thread;
        });
        started.scheduleWithFixedDelay(
                () -> reloaders.forEach(MapperWatcher::reload), PAUSE_MILLIS, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        poller = started;
    }

    private static void reload(Runnable reloader) {
        try {
            reloader.run();
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(MapperWatcher.class).error("Could not look for edited mapper files", e);
        }
    }

    @Override
    public void stop() {
        ScheduledExecutorService running = poller;
        poller = null;
        if (running != null) {
            running.shutdown();
        }
    }

    @Override
    public boolean isRunning() {
        return poller != null;
    }
}
