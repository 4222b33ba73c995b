package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.compile.script.RenderedSql;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of the selects that were paged lately. Reading a select takes longer than an embedded database needs to
 * run it, and the same texts come again and again. Each text has one slot, which it takes from any other. Thread-safe.
 */
public final class SelectOutlines {

    private static final int SLOTS = 512;
    private static final int LONGEST_KEPT = 4096;

    // Unguarded: an outline has only final fields, and a lost one is read again.
    private final @Nullable SelectOutline[] recent = new SelectOutline[SLOTS];

    SelectOutline of(RenderedSql select, Syntax syntax) {
        String sql = select.sql();
        if (sql.length() > LONGEST_KEPT) {
            return SelectOutline.of(new QueryTokens(select, syntax));
        }
        int slot = Math.floorMod(sql.hashCode(), SLOTS);
        SelectOutline outline = recent[slot];
        if (outline == null || !outline.tokens().isOf(sql, syntax)) {
            outline = SelectOutline.of(new QueryTokens(select, syntax));
            recent[slot] = outline;
        }
        return outline;
    }
}
