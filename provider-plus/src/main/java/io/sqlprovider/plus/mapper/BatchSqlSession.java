package io.sqlprovider.plus.mapper;

import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.RowBounds;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs selects, by their full ids, in the middle of a batch. Each sees all that the batch has written so far. */
public final class BatchSqlSession {
    private final EntityBatch batch;

    BatchSqlSession(EntityBatch batch) {
        this.batch = batch;
    }

    /** Returns the one result of a select, or null. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // as in SqlSession
    public <T> @Nullable T selectOne(String statement) {
        return selectOne(statement, null);
    }

    /** Returns the one result of a select, or null. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // as in SqlSession
    public <T> @Nullable T selectOne(String statement, @Nullable Object parameter) {
        return batch.flushed().selectOne(statement, parameter);
    }

    /** Returns the results of a select. */
    public <E> List<E> selectList(String statement) {
        return selectList(statement, null);
    }

    /** Returns the results of a select. */
    public <E> List<E> selectList(String statement, @Nullable Object parameter) {
        return selectList(statement, parameter, RowBounds.DEFAULT);
    }

    /** Returns the results of a select, within bounds. */
    public <E> List<E> selectList(String statement, @Nullable Object parameter, RowBounds rowBounds) {
        return batch.flushed().selectList(statement, parameter, rowBounds);
    }

    /** Returns the results of a select by one of their properties. */
    public <K, V> Map<K, V> selectMap(String statement, String mapKey) {
        return selectMap(statement, null, mapKey);
    }

    /** Returns the results of a select by one of their properties. */
    public <K, V> Map<K, V> selectMap(String statement, @Nullable Object parameter, String mapKey) {
        return selectMap(statement, parameter, mapKey, RowBounds.DEFAULT);
    }

    /** Returns the results of a select by one of their properties, within bounds. */
    public <K, V> Map<K, V> selectMap(
            String statement, @Nullable Object parameter, String mapKey, RowBounds rowBounds) {
        return batch.flushed().selectMap(statement, parameter, mapKey, rowBounds);
    }

    /** Returns the results of the batches that were sent so far. */
    public List<BatchResult> getResultBatchList() {
        return batch.results();
    }
}
