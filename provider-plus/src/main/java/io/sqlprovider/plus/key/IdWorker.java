package io.sqlprovider.plus.key;

import java.util.UUID;

/** Gives keys to code that has no entity at hand. Thread-safe. */
public final class IdWorker {
    private IdWorker() {}

    /** Returns a random UUID as 32 hexadecimal digits. */
    public static String get32UUID() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
