package io.sqlprovider.plus.interceptor;

import io.sqlprovider.plus.annotation.DbType;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Pages each select that has an {@link io.sqlprovider.plus.page.IPage} among its arguments. Without this interceptor
 * such a select returns all its rows, and sets no total. Thread-safe.
 */
public final class PaginationInnerInterceptor implements InnerInterceptor {

    private volatile boolean overflow;
    private volatile @Nullable Long maxLimit;
    private volatile @Nullable DbType dbType;
    private volatile boolean optimizeJoin = true;

    /** Creates the interceptor with no limit on the size of a page. */
    public PaginationInnerInterceptor() {}

    /** Creates the interceptor. See {@link #setDbType} for the argument. */
    public PaginationInnerInterceptor(@Nullable DbType dbType) {
        this.dbType = dbType;
    }

    public boolean isOverflow() {
        return overflow;
    }

    /** Says whether a counted page after the last becomes the first page. By default it is empty. */
    public void setOverflow(boolean overflow) {
        this.overflow = overflow;
    }

    public @Nullable Long getMaxLimit() {
        return maxLimit;
    }

    /** Sets the largest size of a page. Null, or a number below 1, allows any. */
    public void setMaxLimit(@Nullable Long maxLimit) {
        this.maxLimit = maxLimit;
    }

    public @Nullable DbType getDbType() {
        return dbType;
    }

    /** Has no effect: the dialect is that of each call's connection, unless the configuration sets one. */
    public void setDbType(@Nullable DbType dbType) {
        this.dbType = dbType;
    }

    public boolean isOptimizeJoin() {
        return optimizeJoin;
    }

    /** Has no effect: a count keeps its joins, since leaving one out can change the total. */
    public void setOptimizeJoin(boolean optimizeJoin) {
        this.optimizeJoin = optimizeJoin;
    }

    /** Reads {@code overflow} and {@code maxLimit}. It accepts {@code dbType} and {@code optimizeJoin}, and no other. */
    @Override
    public void setProperties(Properties properties) {
        for (String name : properties.stringPropertyNames()) {
            String value = properties.getProperty(name).strip();
            switch (name) {
                case "overflow" -> overflow = Boolean.parseBoolean(value);
                case "maxLimit" -> maxLimit = value.isEmpty() ? null : Long.valueOf(value);
                case "optimizeJoin" -> optimizeJoin = Boolean.parseBoolean(value);
                case "dbType" -> dbType = DbType.getDbType(value);
                default ->
                    throw new IllegalArgumentException("PaginationInnerInterceptor has no property '" + name
                            + "'. It has overflow, maxLimit, dbType and optimizeJoin.");
            }
        }
    }
}
