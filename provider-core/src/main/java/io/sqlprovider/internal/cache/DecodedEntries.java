package io.sqlprovider.internal.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.Externalizable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each hit its own copy of an entry's results. Deserializing takes many times as long as asking a fast database, so it is
 * done once for an entry. Nobody is given those objects, and each hit copies them field by field. Thread-safe.
 */
final class DecodedEntries {
    private static final Set<String> OWN_SERIALIZATION =
            Set.of("writeObject", "readObject", "readObjectNoData", "writeReplace", "readResolve");

    private static final ClassValue<Boolean> SERIALIZES_ITSELF = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return serializesItself(type);
        }
    };

    private final Cache<String, Decoded> byKey;

    DecodedEntries(int size) {
        byKey = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumSize(Math.max(size, 1))
                .softValues()
                .build();
    }

    /** Returns what {@code codec} would read from the bytes, which the entry with this key holds now. */
    @SuppressWarnings("unchecked") // the copy of a list is a list
    List<@Nullable Object> copyOf(String key, byte[] bytes, ResultCodec codec, boolean counts)
            throws IOException, ReflectiveOperationException {
        Decoded decoded = byKey.getIfPresent(key);
        if (decoded == null || decoded.codec != codec || !Arrays.equals(decoded.bytes, bytes)) {
            List<Class<?>> classes = new ArrayList<>();
            List<@Nullable Object> results = codec.read(bytes, counts, classes::add);
            decoded = new Decoded(
                    bytes, codec, classes.stream().anyMatch(SERIALIZES_ITSELF::get) ? null : CopyPlanner.plan(results));
            byKey.put(key, decoded);
            if (decoded.copier == null) {
                return results;
            }
        }
        return decoded.copier == null
                ? codec.read(bytes, counts, type -> {})
                : (List<@Nullable Object>) decoded.copier.copy();
    }

    void clear() {
        byKey.invalidateAll();
    }

    /** Whether a class of the application has a say in its own serialization, which must then run for each copy. */
    private static boolean serializesItself(Class<?> type) {
        for (Class<?> owner = type; owner != null && !Fingerprint.isPlatform(owner); owner = owner.getSuperclass()) {
            if (Externalizable.class.isAssignableFrom(owner)
                    || Arrays.stream(owner.getDeclaredMethods())
                            .anyMatch(method -> OWN_SERIALIZATION.contains(method.getName()))
                    || Arrays.stream(owner.getDeclaredFields())
                            .anyMatch(field -> field.getName().equals("serialPersistentFields"))) {
                return true;
            }
        }
        return false;
    }

    /** The copier is null for results that are deserialized for each hit. */
    private static final class Decoded {
        private final byte[] bytes;
        private final ResultCodec codec;
        private final CopyPlanner.@Nullable Copier copier;

        Decoded(byte[] bytes, ResultCodec codec, CopyPlanner.@Nullable Copier copier) {
            this.bytes = bytes;
            this.codec = codec;
            this.copier = copier;
        }
    }
}
