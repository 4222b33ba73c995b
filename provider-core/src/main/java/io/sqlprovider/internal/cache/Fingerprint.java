package io.sqlprovider.internal.cache;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A digest of values by their content. Unlike a key that holds the values, it is the same in every process, cannot be
 * changed afterwards by their owner, does not trust their {@code equals}, and shows no personal data in a store.
 */
public final class Fingerprint {
    private static final int MAX_DEPTH = 16;

    private final MessageDigest digest;
    private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private Fingerprint(MessageDigest digest) {
        this.digest = digest;
    }

    /**
     * Returns a fingerprint that goes on from what this one has so far, or null if the security provider cannot copy a digest.
     * Several threads may copy one to which nothing more is added.
     */
    @Nullable
    Fingerprint copy() {
        try {
            return new Fingerprint((MessageDigest) digest.clone());
        } catch (CloneNotSupportedException e) {
            return null;
        }
    }

    /** Returns the digest of one value, or null if its content cannot be read. */
    public static @Nullable String of(Object value) {
        Fingerprint content = new Fingerprint();
        return content.addValue(value) ? content.finish() : null;
    }

    void add(long value) {
        digest.update(number.putLong(0, value).array());
    }

    void add(String text) {
        // Not UTF-8, which gives all lone surrogates the same bytes.
        ByteBuffer chars = ByteBuffer.allocate(2 * text.length());
        chars.asCharBuffer().put(text);
        add(chars.array());
    }

    private void add(byte[] bytes) {
        add(bytes.length);
        digest.update(bytes);
    }

    /** Adds a value. Returns false if its content cannot be read, as with a stream. */
    boolean addValue(@Nullable Object value) {
        return addValue(value, 0);
    }

    private boolean addValue(@Nullable Object value, int depth) {
        if (value == null) {
            add("");
            return true;
        }
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        add(type.getName());
        if (value instanceof Enum<?> constant) {
            add(constant.name());
        } else if (value instanceof byte[] bytes) {
            add(bytes);
        } else if (isPlatform(type) && printsWhole(value)) {
            add(value.toString());
        } else if (isPlatform(type) && value instanceof Date date) {
            add(date.toString());
            add(date.getTime());
        } else {
            return depth < MAX_DEPTH && addParts(value, depth + 1);
        }
        return true;
    }

    private static boolean printsWhole(Object value) {
        return value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof UUID
                || value instanceof TemporalAccessor
                || value instanceof TemporalAmount
                || value instanceof ZoneId;
    }

    private boolean addParts(Object value, int depth) {
        List<@Nullable Object> parts = new ArrayList<>();
        Class<?> type = value.getClass();
        if (type.isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                parts.add(Array.get(value, i));
            }
        } else if (isPlatform(type) && value instanceof Collection<?> elements) {
            parts.addAll(elements);
        } else if (isPlatform(type) && value instanceof Map<?, ?> map) {
            map.forEach((key, element) -> Collections.addAll(parts, key, element));
        } else if (value instanceof Optional<?> optional) {
            parts.add(optional.orElse(null));
        } else if (!readFields(value, parts)) {
            return addSerialized(value);
        }
        add(parts.size());
        return parts.stream().allMatch(part -> addValue(part, depth));
    }

    private static boolean readFields(Object value, List<@Nullable Object> parts) {
        for (Class<?> type = value.getClass();
                type != Object.class && type != Record.class;
                type = type.getSuperclass()) {
            if (isPlatform(type)) {
                return false;
            }
            for (Field field : ResultClasses.instanceFields(type)) {
                try {
                    field.setAccessible(true);
                    parts.add(field.get(value));
                } catch (IllegalAccessException | RuntimeException closed) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean addSerialized(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException notSerializable) {
            return false;
        }
        add(bytes.toByteArray());
        return true;
    }

    static boolean isPlatform(Class<?> type) {
        return type.getName().startsWith("java.") || type.getName().startsWith("javax.");
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
