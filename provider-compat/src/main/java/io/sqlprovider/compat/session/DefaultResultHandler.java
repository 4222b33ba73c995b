package io.sqlprovider.compat.session;

import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.session.ResultContext;
import io.sqlprovider.session.ResultHandler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects results in a list. */
public class DefaultResultHandler implements ResultHandler<Object> {
    private final List<@Nullable Object> results;

    /** Collects into an {@code ArrayList}. */
    public DefaultResultHandler() {
        results = new ArrayList<>();
    }

    /** Collects into the list that a factory makes. */
    @SuppressWarnings("unchecked") // a new list, which holds nothing yet
    public DefaultResultHandler(ObjectFactory objectFactory) {
        results = objectFactory.create(List.class);
    }

    @Override
    public void handleResult(ResultContext<?> context) {
        results.add(context.getResultObject());
    }

    /** Returns the list itself, with the results so far. */
    public List<@Nullable Object> getResultList() {
        return results;
    }
}
