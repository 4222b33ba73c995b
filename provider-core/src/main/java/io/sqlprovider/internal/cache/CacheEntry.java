package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.host.CacheBackend;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One stored result.
 *
 * <p>The class's full name and the names of its components are in bytes that users' stores have serialized. Do not rename
 * or move them.
 *
 * @param stamp the result reflects every change up to this version
 * @param names all that it depends on
 * @param results the serialized list, or the list itself where callers share its objects
 */
record CacheEntry(long epoch, long stamp, Set<String> names, Serializable results) implements Serializable {
    private static final int MAGIC = 0x53514C50;
    private static final int FORMAT = 1;

    /** Returns the form for a store outside the engine: that of docs/caching.md, if the results are serialized. */
    Object export() {
        if (!(results instanceof byte[] payload)) {
            return this;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(payload.length + 128);
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(MAGIC);
            out.writeByte(FORMAT);
            out.writeLong(epoch);
            out.writeLong(stamp);
            out.writeInt(names.size());
            for (String name : new TreeSet<>(names)) {
                out.writeUTF(name);
            }
            out.write(payload);
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Returns the entry that a store gave back, or null for anything else. */
    static @Nullable CacheEntry of(@Nullable Object stored) {
        if (!(stored instanceof byte[] bytes)) {
            return stored instanceof CacheEntry entry ? entry : null;
        }
        int length = bytes.length - Integer.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            return null;
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length))) {
            if (in.readInt() != MAGIC || in.readByte() != FORMAT) {
                return null;
            }
            long epoch = in.readLong();
            long stamp = in.readLong();
            Set<String> names = new HashSet<>();
            for (int left = in.readInt(); left > 0; left--) {
                names.add(in.readUTF());
            }
            return names.contains(CacheBackend.EVERYTHING)
                    ? new CacheEntry(epoch, stamp, names, Arrays.copyOfRange(bytes, length - in.available(), length))
                    : null;
        } catch (IOException truncated) {
            return null;
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
