package io.sqlprovider.internal.result;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the nested selects that a result map names. The session implements this for the row readers. */
public interface NestedSelects {
    /** Runs a select now. The list may be the local cache's own. */
    List<@Nullable Object> select(String statement, @Nullable Object parameter);

    /**
     * Runs a select and passes its results to the receiver, normally at once. In a circular reference, the same select
     * with the same parameter is still being read. The receiver is then called when the outermost select has ended.
     */
    void select(String statement, @Nullable Object parameter, Consumer<List<@Nullable Object>> receiver);

    /**
     * Returns a lazy select. It runs in this session if that is still open and on the same thread, and otherwise in a
     * new one.
     */
    Supplier<List<@Nullable Object>> later(String statement, @Nullable Object parameter);
}
