package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.wrapper.AbstractWrapper;
import io.sqlprovider.plus.wrapper.ConditionWrapper;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of the chain wrappers.
 *
 * @param <T> the entity
 * @param <R> what names a column: its SQL, or a reference to a getter
 * @param <Children> the chain's own type, which each method returns
 * @param <Param> the plain wrapper behind it
 */
public abstract class AbstractChainWrapper<
                T,
                R,
                Children extends AbstractChainWrapper<T, R, Children, Param>,
                Param extends AbstractWrapper<T, R, Param>>
        extends ConditionWrapper<T, R, Children, Param> implements ChainWrapper<T> {
    private static final long serialVersionUID = 1L;

    /** This chain, for a subclass's methods to return. */
    @SuppressWarnings("unchecked") // a subclass names itself as Children
    protected final Children typedThis = (Children) this;

    /** The plain wrapper that holds the conditions. */
    protected final Param wrapperChildren;

    @SuppressWarnings("serial") // a chain is serializable if its mapper is
    private final BaseMapper<T> mapper;

    AbstractChainWrapper(BaseMapper<T> mapper, Param wrapper) {
        super(wrapper);
        this.mapper = Objects.requireNonNull(mapper, "A chain wrapper needs a mapper.");
        this.wrapperChildren = wrapper;
    }

    @Override
    public BaseMapper<T> getBaseMapper() {
        return mapper;
    }

    @Override
    public AbstractWrapper<T, R, Param> getWrapper() {
        return wrapperChildren;
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children groupBy(R column, R @Nullable ... more) {
        return super.groupBy(column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children groupBy(boolean condition, R column, R @Nullable ... more) {
        return super.groupBy(condition, column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByAsc(R column, R @Nullable ... more) {
        return super.orderByAsc(column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByAsc(boolean condition, R column, R @Nullable ... more) {
        return super.orderByAsc(condition, column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByDesc(R column, R @Nullable ... more) {
        return super.orderByDesc(column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderByDesc(boolean condition, R column, R @Nullable ... more) {
        return super.orderByDesc(condition, column, more);
    }

    @Override
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only read
    public final Children orderBy(boolean condition, boolean ascending, R column, R @Nullable ... more) {
        return super.orderBy(condition, ascending, column, more);
    }
}
