package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.internal.base.reflect.Generics;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The versions that need no {@code NextVersion}: numbers, which count from zero, and points in time. */
public final class BuiltInVersions {
    private static final Set<Class<?>> NUMBERS =
            Set.of(Short.class, Integer.class, Long.class, BigInteger.class, BigDecimal.class);
    private static final Set<Class<?>> TIMES =
            Set.of(Timestamp.class, Date.class, Instant.class, LocalDateTime.class, OffsetDateTime.class);

    private BuiltInVersions() {}

    static boolean isNumber(Class<?> type) {
        return NUMBERS.contains(Generics.boxed(type));
    }

    public static boolean supports(Class<?> type) {
        return isNumber(type) || TIMES.contains(type);
    }

    public static @Nullable Object next(Class<?> type, @Nullable Object current) {
        if (isNumber(type)) {
            return ExactNumbers.fit(
                    current == null ? BigDecimal.ZERO : new BigDecimal(current.toString()).add(BigDecimal.ONE), type);
        }
        // A database may round a finer time, and the entity's version would then never match its row's.
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Instant earliest =
                current == null ? now : instantOf(current).plusMillis(1).truncatedTo(ChronoUnit.MILLIS);
        Instant next = now.isBefore(earliest) ? earliest : now;
        if (type == LocalDateTime.class) {
            return LocalDateTime.ofInstant(next, ZoneId.systemDefault());
        } else if (type == OffsetDateTime.class) {
            return next.atOffset(ZoneOffset.UTC);
        }
        return type == Instant.class ? next : Timestamp.from(next);
    }

    private static Instant instantOf(Object time) {
        if (time instanceof LocalDateTime local) {
            return local.atZone(ZoneId.systemDefault()).toInstant();
        } else if (time instanceof OffsetDateTime offset) {
            return offset.toInstant();
        }
        return time instanceof Date date ? date.toInstant() : (Instant) time;
    }
}
