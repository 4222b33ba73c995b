package io.sqlprovider.internal.call.jdbc;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Bytes that are written once and then read once. Up to a megabyte stays in memory, and more goes to a temporary file
 * that only this user can read.
 */
final class SpillBuffer extends OutputStream {

    private static final int MOST_IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable SpillFile file;
    private boolean fileRefused;
    private long size;

    long size() {
        return size;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        memory.write(bytes, offset, length);
        size += length;
        if (memory.size() < MOST_IN_MEMORY || fileRefused) {
            return;
        }
        if (file == null) {
            try {
                file = SpillFile.create();
            } catch (IOException e) {
                fileRefused = true;
                LoggerFactory.getLogger(SpillBuffer.class)
                        .warn("A stream's rows stay in memory, because java.io.tmpdir takes no file", e);
                return;
            }
        }
        memory.writeTo(file.out());
        memory.reset();
    }

    /** Returns all that was written. Closing this buffer closes the stream. */
    InputStream read() {
        InputStream tail = new ByteArrayInputStream(memory.toByteArray());
        return file == null ? tail : new SequenceInputStream(new BufferedInputStream(file.in(), 1 << 16), tail);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    /** It uses streams and no channel, since an interrupt of the reading thread would close a channel. */
    private record SpillFile(Path path, FileOutputStream out, FileInputStream in) {

        static SpillFile create() throws IOException {
            Path path = Files.createTempFile("sql-provider-", ".rows");
            try {
                return new SpillFile(path, new FileOutputStream(path.toFile()), new FileInputStream(path.toFile()));
            } finally {
                // Except on Windows an open file can be deleted, so that not even a crash leaves it behind.
                if (!path.toFile().delete()) {
                    path.toFile().deleteOnExit();
                }
            }
        }

        void close() throws IOException {
            out.close();
            in.close();
            Files.deleteIfExists(path);
        }
    }
}
