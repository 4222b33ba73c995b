package io.sqlprovider.internal.call.paging;

import io.sqlprovider.page.Sort;

/** A key of a {@link Sort}, with its name replaced by the position of a column. */
record SortKey(int column, boolean descending, Sort.Nulls nulls, boolean lowerCase) {

    /** Whether the column's position is enough to say it. */
    boolean isPlain() {
        return nulls == Sort.Nulls.NATIVE && !lowerCase;
    }

    /** {@code CASE} places nulls because MySQL has no {@code NULLS FIRST}. */
    String on(String reference) {
        String placing =
                switch (nulls) {
                    case NATIVE -> "";
                    case FIRST -> "CASE WHEN " + reference + " IS NULL THEN 0 ELSE 1 END, ";
                    case LAST -> "CASE WHEN " + reference + " IS NULL THEN 1 ELSE 0 END, ";
                };
        return placing + (lowerCase ? "LOWER(" + reference + ")" : reference) + (descending ? " DESC" : "");
    }
}
