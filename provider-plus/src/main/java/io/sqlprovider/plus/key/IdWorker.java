package io.sqlprovider.plus.key;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives keys to code that has no entity at hand. Thread-safe.
 *
 * <p>It has one generator for the whole process: the one that was set last, here or in a configuration's global settings.
 * Entities get their keys from their own configuration, and never from here.
 */
public final class IdWorker {
    /** Writes a time as {@code yyyyMMddHHmmssSSS}. */
    public static final DateTimeFormatter MILLISECOND = DateTimeFormatter.ofPattern("yyyyMMddHHmmssSSS", Locale.ROOT);

    private static final AtomicReference<IdentifierGenerator> GENERATOR =
            new AtomicReference<>(entity -> Snowflakes.OF_PROCESS.next(Snowflakes.localNode()));

    private IdWorker() {}

    /** Returns a new key. */
    public static long getId() {
        return getId(null);
    }

    /** Returns a new key for an entity. */
    public static long getId(@Nullable Object entity) {
        return next(entity).longValue();
    }

    /** Returns a new key as text. */
    public static String getIdStr() {
        return getIdStr(null);
    }

    /** Returns a new key for an entity, as text. */
    public static String getIdStr(@Nullable Object entity) {
        return next(entity).toString();
    }

    private static Number next(@Nullable Object entity) {
        return Objects.requireNonNull(GENERATOR.get()).nextId(entity);
    }

    /** Returns the local time as {@code yyyyMMddHHmmssSSS}. */
    public static String getMillisecond() {
        return LocalDateTime.now(ZoneId.systemDefault()).format(MILLISECOND);
    }

    /** Returns {@link #getMillisecond} and then a new key. */
    public static String getTimeId() {
        return getMillisecond() + getIdStr();
    }

    /** Returns a random UUID as 32 hexadecimal digits. */
    public static String get32UUID() {
        return UUID.randomUUID().toString().replace("-", "");
    }

    /** From now on gives snowflake keys with these ids, each from 0 to 31. */
    public static void initSequence(long workerId, long datacenterId) {
        setIdentifierGenerator(new DefaultIdentifierGenerator(workerId, datacenterId));
    }

    /** From now on gives the keys of this generator. */
    public static void setIdentifierGenerator(IdentifierGenerator generator) {
        GENERATOR.set(Objects.requireNonNull(generator, "generator"));
    }
}
