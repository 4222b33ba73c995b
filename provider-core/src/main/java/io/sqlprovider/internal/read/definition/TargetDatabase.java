package io.sqlprovider.internal.read.definition;

import io.sqlprovider.dialect.Dialect;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the SQL for one table depends on. Connections with equal targets can share their SQL.
 */
public final class TargetDatabase {
    private final Dialect dialect;
    private final Set<Identifier> storedAsWritten;

    /** {@code storedAsWritten} holds the reserved names that were created in their own case, and not in upper case. */
    TargetDatabase(Dialect dialect, Set<Identifier> storedAsWritten) {
        this.dialect = dialect;
        this.storedAsWritten = Set.copyOf(storedAsWritten);
    }

    Dialect dialect() {
        return dialect;
    }

    String quoteReserved(Identifier name) {
        return storedAsWritten.contains(name) ? dialect.quote(name.bare()) : dialect.quoteReserved(name.bare());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TargetDatabase that
                && dialect.equals(that.dialect)
                && storedAsWritten.equals(that.storedAsWritten);
    }

    @Override
    public int hashCode() {
        return 31 * dialect.hashCode() + storedAsWritten.hashCode();
    }
}
