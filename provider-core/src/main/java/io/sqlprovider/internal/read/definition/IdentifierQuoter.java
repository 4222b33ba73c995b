package io.sqlprovider.internal.read.definition;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Writes one table's names as SQL. Thread-safe.
 *
 * <p>A quoter that was made for a {@link TargetDatabase} always writes for that database. The one that is made at
 * start-up has none, so that start-up needs no connection. It writes for the database that it saw last, or else in
 * standard SQL, and notes that it had to guess. A call never sends SQL that was written with a guess.
 */
public final class IdentifierQuoter {
    private final Identifier table;
    private final List<Identifier> reservedColumns = new ArrayList<>();
    private final @Nullable Dialect configured;
    private final @Nullable DataSource dataSource;
    private final boolean forOneDatabase;

    /** Keyed by the dialect, together with the URL where databases of one dialect may store a name differently. */
    private final Map<Object, TargetDatabase> targets = new ConcurrentHashMap<>();

    private volatile @Nullable TargetDatabase database;
    private volatile boolean mayConnect;
    private volatile boolean guessed;

    IdentifierQuoter(
            Identifier table,
            @Nullable Dialect configured,
            @Nullable DataSource dataSource,
            @Nullable TargetDatabase database) {
        this.table = table;
        this.configured = configured;
        this.dataSource = dataSource;
        this.database = database;
        this.forOneDatabase = database != null;
    }

    /** Whether it was made for a database, and so always writes a name in the same way. */
    public boolean isForOneDatabase() {
        return forOneDatabase;
    }

    void add(Identifier column) {
        if (isFolded(column)) {
            reservedColumns.add(column);
        }
    }

    /** Whether anything that it has written so far may be written differently for another database. */
    public boolean hasGuessed() {
        return guessed;
    }

    /** Whether the settings leave it to the connection how this table's SQL is written. */
    public boolean dependsOnConnection() {
        return configured == null || Profiles.mayVaryByDriver(configured) || hasReservedNames();
    }

    /** Returns the database of a connection, and takes it as the best guess from now on. */
    @SuppressWarnings("ReferenceEquality") // only spares calls a write to shared memory
    public TargetDatabase learn(Connection connection) throws SQLException {
        Dialect dialect = dialectOf(connection);
        Object key = mayStoreEitherCase(connection)
                ? List.of(dialect, String.valueOf(connection.getMetaData().getURL()))
                : dialect;
        TargetDatabase target = targets.get(key);
        if (target == null) {
            target = inspect(connection);
            targets.put(key, target);
        }
        if (database != target) {
            database = target;
        }
        return target;
    }

    private Dialect dialectOf(Connection connection) throws SQLException {
        return Profiles.choose(configured, connection);
    }

    private TargetDatabase inspect(Connection connection) throws SQLException {
        return new TargetDatabase(
                dialectOf(connection), mayStoreEitherCase(connection) ? storedAsWritten(connection) : Set.of());
    }

    private boolean hasReservedNames() {
        return !reservedColumns.isEmpty() || isFolded(table);
    }

    private boolean mayStoreEitherCase(Connection connection) throws SQLException {
        return hasReservedNames() && connection.getMetaData().storesUpperCaseIdentifiers();
    }

    /**
     * A reserved word cannot be created without quotes, and is then stored as it was typed. So where bare names become
     * upper case, {@code order} may well be stored in lower case, and only the database can tell.
     */
    private Set<Identifier> storedAsWritten(Connection connection) throws SQLException {
        Set<Identifier> asWritten = new HashSet<>();
        DatabaseMetaData metaData = connection.getMetaData();
        for (String tableName : List.of(table.bare().toUpperCase(Locale.ROOT), table.bare())) {
            try (ResultSet found = metaData.getColumns(null, null, tableName, null)) {
                while (found.next()) {
                    String column = found.getString("COLUMN_NAME");
                    reservedColumns.stream()
                            .filter(name -> name.bare().equals(column))
                            .forEach(asWritten::add);
                    if (table.bare().equals(found.getString("TABLE_NAME"))) {
                        asWritten.add(table);
                    }
                }
            }
        }
        return asWritten;
    }

    /** The words that only one database reserves count if its dialect is configured. Others never pay for them. */
    private boolean isFolded(Identifier name) {
        return name.quoting() == Identifier.Quoting.FOLDED
                || (name.quoting() == Identifier.Quoting.NONE
                        && configured != null
                        && configured.syntax().reserves(name.bare().toLowerCase(Locale.ROOT)));
    }

    /** Whether a name is written without quotes on any connection. */
    boolean isBare(Identifier name) {
        return name.quoting() == Identifier.Quoting.NONE && !isFolded(name);
    }

    /** Runs a template, which has no session: should it need to know the database, a connection is borrowed. */
    public <T extends @Nullable Object> T atStartUp(Supplier<T> template) {
        mayConnect = true;
        try {
            return template.get();
        } finally {
            mayConnect = false;
        }
    }

    Dialect dialect() {
        return noteGuess().dialect();
    }

    /** Returns the dialect to a caller that keeps track of its own guesses. */
    public Dialect likelyDialect() {
        return database().dialect();
    }

    private TargetDatabase noteGuess() {
        if (!guessed) {
            guessed = true;
        }
        return database();
    }

    /** What is seen at start-up is not kept for calls: the table may not have been created by then. */
    private TargetDatabase database() {
        if (database == null && mayConnect && configured == null && dataSource != null) {
            try (Connection connection = dataSource.getConnection()) {
                database = inspect(connection);
            } catch (SQLException e) {
                throw new BuilderException(
                        "The SQL for table " + table.bare() + " depends on the database, which could "
                                + "not be reached. Set a dialect on the configuration to start without it.",
                        e);
            }
        }
        TargetDatabase known = database;
        return known != null
                ? known
                : new TargetDatabase(configured != null ? configured : Dialect.standard(), Set.of());
    }

    String spell(Identifier name) {
        return switch (name.quoting()) {
            case NONE -> isBare(name) ? name.bare() : noteGuess().quoteReserved(name);
            case BRACKETS -> '[' + name.bare() + ']';
            case EXACT -> dialect().quote(name.bare());
            case FOLDED -> noteGuess().quoteReserved(name);
        };
    }
}
