package io.sqlprovider.plus.interceptor;

/**
 * Has an update of an entity check and raise its {@code @Version}. An update with a stale version counts 0 rows, and
 * does not throw.
 */
public final class OptimisticLockerInnerInterceptor implements InnerInterceptor {

    private final boolean wrapperMode;

    /** Checks the versions of entities. */
    public OptimisticLockerInnerInterceptor() {
        this(false);
    }

    /** With {@code wrapperMode}, also raises the version that the wrapper of an update without an entity compares. */
    public OptimisticLockerInnerInterceptor(boolean wrapperMode) {
        this.wrapperMode = wrapperMode;
    }

    public boolean isWrapperMode() {
        return wrapperMode;
    }
}
