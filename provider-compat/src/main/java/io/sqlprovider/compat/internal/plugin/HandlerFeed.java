package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.session.ResultContext;
import io.sqlprovider.session.ResultHandler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a select's results to a {@link ResultHandler} that a plugin has passed. */
final class HandlerFeed<T> implements ResultContext<T> {
    private @Nullable T result;
    private int count;
    private boolean stopped;

    private HandlerFeed() {}

    /** Returns the results as they are if there is no handler, and else an empty list. */
    @SuppressWarnings("unchecked") // the handler's type argument is the plugin's claim about the results
    static <T> List<@Nullable Object> feed(List<@Nullable Object> results, @Nullable ResultHandler<T> handler) {
        if (handler == null) {
            return results;
        }
        HandlerFeed<T> context = new HandlerFeed<>();
        while (context.count < results.size() && !context.stopped) {
            context.result = (T) results.get(context.count++);
            handler.handleResult(context);
        }
        return new ArrayList<>();
    }

    @Override
    public @Nullable T getResultObject() {
        return result;
    }

    @Override
    public int getResultCount() {
        return count;
    }

    @Override
    public boolean isStopped() {
        return stopped;
    }

    @Override
    public void stop() {
        stopped = true;
    }
}
