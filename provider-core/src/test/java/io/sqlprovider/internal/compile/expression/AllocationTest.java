package io.sqlprovider.internal.compile.expression;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.sqlprovider.expression.Samples;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts bytes around the expression alone, since rendering a statement allocates its SQL. */
class AllocationTest {
    private static final int CALLS = 100_000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name != null and name != ''",
                "id != null and id != ''",
                "day != null and day != ''",
                "user.name != null and user.name != ''",
                "ids != null and ids.size() > 0",
                "!ids.isEmpty()",
                "numbers.length gt 0",
                "seven == 7 or id > 0",
                "flag == 'Y'",
                "digit == '1'.toString()",
                "user.active",
                "map.key != null",
                "yes == true",
                "status == 'OPEN'"
            })
    void usualTestsAllocateNothing(String text) {
        for (AccessPolicy access : List.of(AccessPolicy.FULL, AccessPolicy.restricted(Set.of()))) {
            Expression expression = Expression.compile(text, access);
            Scope scope = Samples.all()::get;
            bytesFor(expression, scope);

            assertThat(bytesFor(expression, scope))
                    .as("less than a byte a call")
                    .isLessThan(CALLS);
        }
    }

    private static long bytesFor(Expression expression, Scope scope) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        boolean held = true;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < CALLS; i++) {
            held &= expression.test(scope);
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(held).isTrue();
        return bytes;
    }
}
