package io.sqlprovider.internal.cache;

import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.RowBounds;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Makes the keys of one cache's entries. Most of a key is the same on each call of a statement, and digesting it costs as much
 * as copying dozens of beans. So the digests of recent beginnings are kept, and only the values are added to a copy. Thread-safe.
 */
final class EntryKeys {
    private static final int SLOTS = 61;
    private static final int LONGEST_KEPT_SQL = 4000;

    private final boolean readOnly;
    private final boolean inMemory;
    private final AtomicReferenceArray<@Nullable Digested> recent = new AtomicReferenceArray<>(SLOTS);

    EntryKeys(boolean readOnly, boolean inMemory) {
        this.readOnly = readOnly;
        this.inMemory = inMemory;
    }

    /** Returns the entry's key, or null if the content of some key part or bound value cannot be read. */
    @Nullable
    String of(DatabaseIdentity database, StatementPlan plan, ResultCodec codec, RenderedSql sql, RowBounds bounds) {
        Environment environment = plan.settings().environment();
        // A new snapshot may map rows differently in any way. Other processes count their snapshots differently.
        long revision = inMemory ? plan.snapshot().revision() : 0;
        Beginning beginning = new Beginning(
                environment == null ? "" : environment.getId(),
                database.identity(),
                plan.getId(),
                codec.shape(),
                revision,
                sql.sql());
        List<CacheKeyPart> parts = plan.settings().cacheKeyParts();
        Fingerprint key = parts.isEmpty() && sql.sql().length() <= LONGEST_KEPT_SQL ? copyOfRecent(beginning) : null;
        if (key == null) {
            key = new Fingerprint();
            if (!add(beginning, parts, key)) {
                return null;
            }
        }
        key.add(bounds.getOffset());
        key.add(bounds.getLimit());
        for (int i = 0; i < sql.values().length; i++) {
            Class<?> handler = sql.placeholders()[i].definition().typeHandler();
            key.add(handler == null ? "" : handler.getName());
            if (!key.addValue(sql.values()[i])) {
                return null;
            }
        }
        return key.finish();
    }

    private @Nullable Fingerprint copyOfRecent(Beginning beginning) {
        int slot = Math.floorMod(beginning.hashCode(), SLOTS);
        Digested known = recent.get(slot);
        if (known == null || !known.beginning.equals(beginning)) {
            known = new Digested(beginning, new Fingerprint());
            add(beginning, List.of(), known.fingerprint);
            recent.set(slot, known);
        }
        return known.fingerprint.copy();
    }

    private boolean add(Beginning beginning, List<CacheKeyPart> parts, Fingerprint key) {
        key.add(beginning.environment);
        key.add(beginning.database);
        for (CacheKeyPart part : parts) {
            if (!key.addValue(part.current())) {
                return false;
            }
        }
        key.add(beginning.statement);
        key.add(beginning.shape);
        // The copies of a read-write cache lack transient fields, which a read-only cache has to keep.
        key.add(readOnly ? 1 : 0);
        key.add(beginning.revision);
        key.add(beginning.sql);
        return true;
    }

    private record Beginning(
            String environment, String database, String statement, String shape, long revision, String sql) {}

    private record Digested(Beginning beginning, Fingerprint fingerprint) {}
}
