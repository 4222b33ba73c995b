package io.sqlprovider.plus.wrapper.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code IN} or {@code NOT IN}. As on MyBatis-Plus, the collection is read when the wrapper is first used. */
@SuppressWarnings("serial") // a wrapper is serializable if its values are
public final class InList implements Fragment {
    private static final long serialVersionUID = 1L;

    private final Fragment column;
    private final boolean negated;
    private @Nullable Collection<?> unread;
    private final List<Value> values = new ArrayList<>();

    public InList(Fragment column, boolean negated, @Nullable Collection<?> values) {
        this.column = column;
        this.negated = negated;
        this.unread = values;
    }

    private synchronized List<Value> values() {
        if (unread != null) {
            unread.forEach(value -> values.add(new Value(value)));
            unread = null;
        }
        return values;
    }

    @Override
    public synchronized InList copy() {
        return unread == null ? this : new InList(column, negated, new ArrayList<>(unread));
    }

    boolean matchesEveryRow() {
        return negated && values().isEmpty();
    }

    boolean matchesNoRow() {
        return !negated && values().isEmpty();
    }

    @Override
    public void write(FragmentWriter out) {
        List<Value> all = values();
        if (all.isEmpty()) {
            out.sql(negated ? "1 = 1" : "1 = 0");
            return;
        }
        column.write(out);
        out.sql(negated ? " NOT IN (" : " IN (");
        Fragments.writeAll(all, ",", out);
        out.sql(")");
    }
}
