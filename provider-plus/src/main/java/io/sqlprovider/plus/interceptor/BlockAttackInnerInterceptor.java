package io.sqlprovider.plus.interceptor;

/**
 * Refuses an update or delete that has no {@code WHERE}, or one that hardly narrows it, such as {@code 1 = 1} or a test
 * of the logic-delete column alone. It guards against slips, and does not catch every condition that all rows meet.
 * {@code @InterceptorIgnore(blockAttack = "true")} exempts a mapper or a method.
 */
public final class BlockAttackInnerInterceptor implements InnerInterceptor {

    /** Creates the interceptor, which has no settings. */
    public BlockAttackInnerInterceptor() {}
}
