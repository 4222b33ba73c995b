package io.sqlprovider.template;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a write, as its {@link WriteProcedure} sees it. Each way of running the statement takes the parameter
 * object to write its SQL from. Valid only during the call. Applications do not implement this.
 */
public interface WriteCall {
    /** Returns the call's parameter object. */
    @Nullable
    Object parameter();

    /**
     * Runs the statement as if it had no procedure. In a batch session, outside {@link #atomically}, it only
     * joins the batch, and the count is then negative.
     *
     * @param withKeys whether the statement's key generation applies
     */
    int submit(@Nullable Object parameter, boolean withKeys);

    /** Runs the statement now, without key generation, and returns its count. */
    int send(@Nullable Object parameter);

    /**
     * Runs the statement now for each parameter object, in JDBC batches, and returns the counts. A driver may give
     * {@link java.sql.Statement#SUCCESS_NO_INFO} for a count.
     */
    int[] sendAll(List<?> parameters);

    /**
     * Runs the statement now for each parameter object, and returns the values of its {@linkplain
     * TemplateStatement#generatedKey generated key} that the driver reports, in order. It does not write them to the entities.
     */
    List<@Nullable Object> sendForKeys(List<?> parameters);

    /** Runs a {@linkplain TemplateStatement#query declared select} on the database, bypassing every cache. */
    List<@Nullable Object> select(String name, @Nullable Object parameter);

    /** Undoes everything that {@code steps} wrote if it throws, with or without a surrounding transaction. */
    void atomically(Runnable steps);

    /** Sets what the mapper method returns, for a method that does not return a count. */
    void setResult(@Nullable Object result);
}
