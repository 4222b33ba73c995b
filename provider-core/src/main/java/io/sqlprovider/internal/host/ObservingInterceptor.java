package io.sqlprovider.internal.host;

import io.sqlprovider.plugin.Interceptor;
import java.util.Set;

/** An interceptor that changes no call and no result, so that the caches need not allow for it. */
public interface ObservingInterceptor extends Interceptor {
    @Override
    default Set<Change> mayChange() {
        return Set.of();
    }
}
