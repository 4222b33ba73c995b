package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.host.PageSpec;
import org.jspecify.annotations.Nullable;

/** The limit that a query has of its own, as numbers. */
record OwnLimit(long offset, long limit) {

    /**
     * Returns null where the clause is more than numbers, as with an expression or {@code WITH TIES}. It also returns
     * null for a limit of 0, which some databases read as no limit.
     */
    static @Nullable OwnLimit of(QueryTokens source, TokenRange clause) {
        Tokens tokens = source.tokens;
        long offset = 0;
        long limit = PageSpec.ALL;
        int i = clause.from();
        while (i < clause.to() && offset >= 0 && limit >= 0) {
            if (tokens.is(i, "limit") && tokens.is(i + 2, ',')) {
                offset = source.number(i + 1);
                limit = source.number(i + 3);
                i += 4;
            } else if (tokens.is(i, "limit")) {
                limit = source.number(i + 1);
                i += 2;
            } else if (tokens.is(i, "offset")) {
                offset = source.number(i + 1);
                i += source.isKeyword(i + 2, "row", "rows") ? 3 : 2;
            } else if (tokens.is(i, "fetch") && tokens.is(i + 4, "only")) {
                limit = source.number(i + 2);
                i += 5;
            } else {
                return null;
            }
        }
        return offset >= 0 && limit > 0 ? new OwnLimit(offset, limit) : null;
    }
}
