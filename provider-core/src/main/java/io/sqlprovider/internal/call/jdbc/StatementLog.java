package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.lang.reflect.Array;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Logs to each statement's own logger: its SQL, values, rows and time at debug level, and slow runs as warnings. */
public final class StatementLog {
    /** The token of a statement that nobody logs. */
    static final long UNTIMED = Long.MIN_VALUE;

    private static final int LONGEST_VALUE = 1000;
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private StatementLog() {}

    /** Returns the token for {@link #end}. The clock is read only when someone will see the time. */
    public static long start(StatementPlan plan, RenderedSql sql) {
        Logger logger = plan.logger();
        if (!logger.isDebugEnabled()) {
            return plan.settings().slowStatementThreshold() != null ? System.nanoTime() : UNTIMED;
        }
        logSending(logger, sql);
        return System.nanoTime();
    }

    private static void logSending(Logger logger, RenderedSql sql) {
        logger.debug("==>  Preparing: {}", onOneLine(sql.sql().strip().replaceAll("\\s+", " ")));
        logger.debug(
                "==> Parameters: {}",
                Arrays.stream(sql.values()).map(StatementLog::show).collect(Collectors.joining(", ")));
    }

    public static long start(StatementPlan plan) {
        return plan.settings().slowStatementThreshold() != null || plan.logger().isDebugEnabled()
                ? System.nanoTime()
                : UNTIMED;
    }

    /** Logs the outcome, where {@code label} says what was counted. */
    public static void end(StatementPlan plan, long started, String label, long count) {
        if (started == UNTIMED) {
            return;
        }
        long nanos = System.nanoTime() - started;
        long millis = TimeUnit.NANOSECONDS.toMillis(nanos);
        plan.logger().debug("<== {}: {} in {} ms", " ".repeat(10 - label.length()) + label, count, millis);
        Duration threshold = plan.settings().slowStatementThreshold();
        if (threshold != null && nanos >= threshold.toNanos()) {
            plan.logger()
                    .warn(
                            "Slow statement {}: {} ms, threshold {} ms. {}: {}",
                            plan.getId(),
                            millis,
                            threshold.toMillis(),
                            label,
                            count);
        }
    }

    private static String show(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        String text = value.getClass().isArray() ? Array.getLength(value) + " elements" : String.valueOf(value);
        String shown = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
        return onOneLine(shown) + "(" + value.getClass().getSimpleName() + ")";
    }

    /** Escapes line breaks and other control characters, so that a value cannot pass for a log entry of its own. */
    private static String onOneLine(String text) {
        return CONTROL_CHARACTER
                .matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(escape(found.group().charAt(0))));
    }

    private static String escape(char control) {
        return switch (control) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format("\\u%04x", (int) control);
        };
    }
}
