package io.sqlprovider.fuzz;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.expression.Samples;
import io.sqlprovider.internal.compile.expression.AccessPolicy;
import io.sqlprovider.internal.compile.expression.Expression;
import io.sqlprovider.internal.compile.expression.ExpressionSyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;

/** Parses and analyses any text as an expression, and evaluates it as a provider's text, which runs no foreign code. */
public final class ExpressionFuzzer {
    private static final AccessPolicy RESTRICTED = AccessPolicy.restricted(Set.of());

    private ExpressionFuzzer() {}

    /** Jazzer instruments a class when it is loaded, which must not count as the time of an input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput("a + 1".getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        Map<String, Object> values = Samples.all();
        Expression expression;
        try {
            expression = Expression.compile(text, AccessPolicy.FULL);
        } catch (ExpressionSyntaxException refused) {
            return;
        }
        expression.analyze(
                name -> values.get(name) == null ? null : values.get(name).getClass());
        try {
            Expression.compile(text, RESTRICTED).test(values::get);
        } catch (BuilderException refused) {
            // Whatever a value's own methods throw is wrapped, and that must not hide a slip of ours.
            StackTraceElement[] trace =
                    refused.getCause() == null ? null : refused.getCause().getStackTrace();
            if (trace != null && trace.length > 0 && isSlip(refused.getCause(), trace[0])) {
                throw new AssertionError("The evaluator itself threw", refused);
            }
        }
    }

    private static boolean isSlip(Throwable cause, StackTraceElement origin) {
        return origin.getClassName().startsWith("io.sqlprovider.internal.") && !(cause instanceof ArithmeticException);
    }
}
