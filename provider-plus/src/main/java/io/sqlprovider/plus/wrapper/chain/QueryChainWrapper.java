package io.sqlprovider.plus.wrapper.chain;

import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.wrapper.Query;
import io.sqlprovider.plus.wrapper.QueryWrapper;
import io.sqlprovider.plus.wrapper.TableFieldInfo;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A {@link QueryWrapper} that ends in a call of its mapper.
 *
 * @param <T> the entity
 */
public class QueryChainWrapper<T> extends AbstractChainWrapper<T, String, QueryChainWrapper<T>, QueryWrapper<T>>
        implements ChainQuery<T>, Query<QueryChainWrapper<T>, T, String> {
    private static final long serialVersionUID = 1L;

    /** Creates a chain with no conditions. */
    public QueryChainWrapper(BaseMapper<T> mapper) {
        super(mapper, new QueryWrapper<>());
    }

    @Override
    public QueryChainWrapper<T> select(boolean condition, @Nullable List<String> columns) {
        wrapperChildren.select(condition, columns);
        return this;
    }

    @Override
    public QueryChainWrapper<T> select(@Nullable Class<T> entityClass, Predicate<TableFieldInfo> filter) {
        wrapperChildren.select(entityClass, filter);
        return this;
    }

    /** Returns a view that takes getter references. What is added to either chain is in both. */
    public LambdaQueryChainWrapper<T> lambda() {
        return new LambdaQueryChainWrapper<>(getBaseMapper(), wrapperChildren.lambda());
    }
}
