package io.sqlprovider.internal.call.session;

import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.internal.cache.Fingerprint;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.RowBounds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What makes two selects the same within a session: the plan, the final SQL, its values, the bounds and the key parts. */
final class QueryKey {
    private static final Set<Class<?>> IMMUTABLE = Set.of(
            Boolean.class,
            Byte.class,
            Short.class,
            Character.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            BigInteger.class,
            UUID.class,
            Instant.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class);

    private final StatementPlan plan;
    private final String sql;
    private final @Nullable Object[] values;
    private final RowBounds bounds;

    QueryKey(StatementPlan plan, RenderedSql sql, RowBounds bounds) {
        this.plan = plan;
        this.sql = sql.sql();
        this.values = frozen(withKeyParts(sql.values(), plan.settings().cacheKeyParts()));
        this.bounds = bounds;
    }

    private static @Nullable Object[] withKeyParts(@Nullable Object[] values, List<CacheKeyPart> parts) {
        if (parts.isEmpty()) {
            return values;
        }
        @Nullable Object[] all = Arrays.copyOf(values, values.length + parts.size());
        for (int i = 0; i < parts.size(); i++) {
            all[values.length + i] = parts.get(i).current();
        }
        return all;
    }

    /**
     * Copies the mutable values, since a caller may change one after the call and pass it again. Most values are
     * immutable and need no copy.
     */
    @SuppressWarnings("ReferenceEquality") // tells whether a copy was made
    private static @Nullable Object[] frozen(@Nullable Object[] given) {
        @Nullable Object[] values = given;
        for (int i = 0; i < given.length; i++) {
            Object value = given[i];
            if (value != null && !isImmutable(value)) {
                values = values == given ? given.clone() : values;
                values[i] = copyOf(value);
            }
        }
        return values;
    }

    private static boolean isImmutable(Object value) {
        return value instanceof String
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Enum<?>
                || IMMUTABLE.contains(value.getClass());
    }

    private static Object copyOf(Object value) {
        if (value instanceof Date date) {
            return List.of(date.getClass(), date.clone());
        }
        if (value instanceof byte[] bytes) {
            return bytes.clone();
        }
        String digest = Fingerprint.of(value);
        return digest == null ? value : new Content(digest);
    }

    private record Content(String digest) {}

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QueryKey that
                && plan.preparesLike(that.plan)
                && bounds.getOffset() == that.bounds.getOffset()
                && bounds.getLimit() == that.bounds.getLimit()
                && sql.equals(that.sql)
                && Arrays.deepEquals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * sql.hashCode() + Arrays.deepHashCode(values)) + bounds.getOffset();
    }
}
