package com.example.library.plugins;

import java.util.function.Supplier;

/** A guest, who may see the books of one author only, and no tags. Without one, a thread works for the staff. */
public record Visitor(long authorId) {
    private static final ThreadLocal<Visitor> CURRENT = new ThreadLocal<>();

    static Visitor current() {
        return CURRENT.get();
    }

    public <T> T sees(Supplier<T> query) {
        CURRENT.set(this);
        try {
            return query.get();
        } finally {
            CURRENT.remove();
        }
    }
}
