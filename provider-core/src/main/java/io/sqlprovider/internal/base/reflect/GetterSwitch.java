package io.sqlprovider.internal.base.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts the heavily used getters of one class behind a single method handle. Thread-safe.
 *
 * <p>The JVM compiles each method handle separately, and between two calls the JDBC driver pushes that code out of the
 * processor's caches. One piece of code is fetched back faster than ten.
 */
final class GetterSwitch {
    static final int NONE = -1;

    /** The JIT compiler would not inline many more. A native image compiles no handle, and so has nothing to gain. */
    private static final int MAX_CASES = System.getProperty("org.graalvm.nativeimage.imagecode") == null ? 48 : 0;

    private final List<MethodHandle> cases = new ArrayList<>(0);
    private volatile @Nullable MethodHandle all;

    /** Adds a getter from {@code Object} to {@code Object}, and returns its number, or {@link #NONE} if there is no room. */
    synchronized int add(MethodHandle getter) {
        if (cases.size() == MAX_CASES) {
            return NONE;
        }
        cases.add(MethodHandles.dropArguments(getter, 0, int.class));
        all = MethodHandles.tableSwitch(MethodHandles.empty(cases.get(0).type()), cases.toArray(new MethodHandle[0]));
        return cases.size() - 1;
    }

    @Nullable
    Object get(int number, Object target) throws Throwable {
        return (Object) Objects.requireNonNull(all).invokeExact(number, target);
    }
}
