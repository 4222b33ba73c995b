package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.Fragment;
import io.sqlprovider.plus.wrapper.internal.Fragments;
import io.sqlprovider.plus.wrapper.internal.Parts;
import io.sqlprovider.plus.wrapper.internal.SegmentText;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of the wrappers that name a column by a reference to its getter.
 *
 * @param <T> the entity
 * @param <Children> the wrapper's own type, which each method returns
 */
public abstract class AbstractLambdaWrapper<T, Children extends AbstractLambdaWrapper<T, Children>>
        extends AbstractWrapper<T, SFunction<T, ?>, Children> {
    private static final long serialVersionUID = 1L;

    /** Creates an empty wrapper. */
    protected AbstractLambdaWrapper() {}

    AbstractLambdaWrapper(Parts parts) {
        super(parts);
    }

    /**
     * Returns the column's name, as the wrapper's getters would write it. The wrapper itself looks a column up only when a statement
     * runs, so this cannot be overridden.
     */
    @Override
    protected final String columnToString(SFunction<T, ?> column) {
        return SegmentText.of(this).text(column(column));
    }

    @Override
    final Fragment column(SFunction<T, ?> column) {
        return Fragments.column(column);
    }

    @Override
    final Fragment selected(SFunction<T, ?> column) {
        return Fragments.selectItem(column);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children groupBy(SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.groupBy(column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children groupBy(boolean condition, SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.groupBy(condition, column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByAsc(SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.orderByAsc(column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByAsc(boolean condition, SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.orderByAsc(condition, column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByDesc(SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.orderByDesc(column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByDesc(boolean condition, SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.orderByDesc(condition, column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderBy(
            boolean condition, boolean ascending, SFunction<T, ?> column, SFunction<T, ?> @Nullable ... more) {
        return super.orderBy(condition, ascending, column, more);
    }
}
