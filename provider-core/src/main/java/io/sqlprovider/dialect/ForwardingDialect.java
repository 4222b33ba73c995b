package io.sqlprovider.dialect;

import io.sqlprovider.internal.base.database.Profiles;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A dialect that answers as another one does, except where you override a method. It has the methods of every topic.
 *
 * <pre>{@code
 * class SmallInserts extends ForwardingDialect {
 *     SmallInserts() {
 *         super(Dialect.named("MySQL"));
 *     }
 *
 *     public int rowsPerInsert() {
 *         return 100;
 *     }
 * }
 * }</pre>
 *
 * <p>The other dialect does not see your overrides: if you change {@code quote}, change {@code quoteReserved} too. Where
 * it has a variant for each driver, a shallow copy of your object is made for each, so keep your fields final.
 */
public abstract class ForwardingDialect
        implements Cloneable,
                Dialect,
                ValueRules,
                KeyRules,
                PagingRules,
                WriteRules,
                ErrorRules,
                ConnectionRules,
                DescribeRules {
    private final Map<Dialect, Dialect> variants = new ConcurrentHashMap<>();

    // These change only in a fresh copy, before it is shared.
    private Dialect base;
    private ValueRules values;
    private KeyRules keys;
    private PagingRules paging;
    private WriteRules writes;
    private ErrorRules errors;
    private ConnectionRules connections;
    private DescribeRules describing;

    /** Starts from a dialect. A topic for which that one returns null gets the topic's defaults. */
    protected ForwardingDialect(Dialect base) {
        forwardTo(base);
    }

    private void forwardTo(Dialect dialect) {
        base = dialect;
        keys = dialect.keys();
        paging = dialect.paging();
        writes = dialect.writes();
        values = Objects.requireNonNullElse(dialect.values(), Profiles.standard());
        errors = Objects.requireNonNullElse(dialect.errors(), Profiles.standard());
        connections = Objects.requireNonNullElse(dialect.connections(), Profiles.standard());
        describing = Objects.requireNonNullElse(dialect.describing(), Profiles.standard());
    }

    @Override
    public Dialect forConnection(Connection connection) throws SQLException {
        Dialect variant = base.forConnection(connection);
        return variant.equals(base) ? this : variants.computeIfAbsent(variant, this::copyFor);
    }

    private Dialect copyFor(Dialect variant) {
        try {
            ForwardingDialect copy = (ForwardingDialect) super.clone();
            copy.forwardTo(variant);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    // The rest only forwards.

    @Override
    public String name() {
        return base.name();
    }

    @Override
    public Syntax syntax() {
        return base.syntax();
    }

    @Override
    public PagingRules paging() {
        return this;
    }

    @Override
    public KeyRules keys() {
        return this;
    }

    @Override
    public WriteRules writes() {
        return this;
    }

    @Override
    public ValueRules values() {
        return this;
    }

    @Override
    public ErrorRules errors() {
        return this;
    }

    @Override
    public ConnectionRules connections() {
        return this;
    }

    @Override
    public DescribeRules describing() {
        return this;
    }

    @Override
    public int streamingFetchSize() {
        return base.streamingFetchSize();
    }

    @Override
    public boolean streamsOnlyInTransaction() {
        return base.streamsOnlyInTransaction();
    }

    @Override
    public boolean streamBlocksConnection() {
        return base.streamBlocksConnection();
    }

    @Override
    public boolean hasServerCursors(Connection connection) throws SQLException {
        return base.hasServerCursors(connection);
    }

    @Override
    public @Nullable AutoCloseable waitForSlowReader(Connection connection) throws SQLException {
        return base.waitForSlowReader(connection);
    }

    @Override
    public boolean keepsHiddenSavepoints() {
        return base.keepsHiddenSavepoints();
    }

    @Override
    public int maxParameters() {
        return base.maxParameters();
    }

    @Override
    public boolean returnsKeysOfMultiRowInsert() {
        return base.returnsKeysOfMultiRowInsert();
    }

    @Override
    public boolean returnsKeysOfBatch() {
        return base.returnsKeysOfBatch();
    }

    @Override
    public String quote(String identifier) {
        return base.quote(identifier);
    }

    @Override
    public String limit(String sql, long offset, long limit) {
        return base.limit(sql, offset, limit);
    }

    @Override
    public String quoteReserved(String word) {
        return base.quoteReserved(word);
    }

    @Override
    public String flag(boolean value) {
        return base.flag(value);
    }

    @Override
    public boolean bindsFlags() {
        return base.bindsFlags();
    }

    @Override
    public String hasFlag(String column, boolean value) {
        return base.hasFlag(column, value);
    }

    @Override
    public boolean locksRows() {
        return base.locksRows();
    }

    @Override
    public boolean matchesKeysAsRows() {
        return base.matchesKeysAsRows();
    }

    @Override
    public int rowsPerInsert() {
        return base.rowsPerInsert();
    }

    @Override
    public String defaultRow() {
        return base.defaultRow();
    }

    @Override
    public String nextValue(String sequence) {
        return base.nextValue(sequence);
    }

    @Override
    public String nextValues(String sequence, int count) {
        return base.nextValues(sequence, count);
    }

    @Override
    public @Nullable String onExistingKey(List<String> keyColumns) {
        return base.onExistingKey(keyColumns);
    }

    @Override
    public void bindNull(PreparedStatement ps, int i, int sqlType) throws SQLException {
        values.bindNull(ps, i, sqlType);
    }

    @Override
    public int typeOfNull(Class<?> declared, int configured) {
        return values.typeOfNull(declared, configured);
    }

    @Override
    public boolean hasNationalText() {
        return values.hasNationalText();
    }

    @Override
    public boolean hasXmlType() {
        return values.hasXmlType();
    }

    @Override
    public boolean hasLargeObjectIds() {
        return values.hasLargeObjectIds();
    }

    @Override
    public void bindTime(PreparedStatement ps, int i, Temporal value) throws SQLException {
        values.bindTime(ps, i, value);
    }

    @Override
    public @Nullable Object readTime(ResultSet rs, int i) throws SQLException {
        return values.readTime(rs, i);
    }

    @Override
    public boolean isDriverType(Class<?> type) {
        return values.isDriverType(type);
    }

    @Override
    public String arrayElementType(String jdbcName) {
        return values.arrayElementType(jdbcName);
    }

    @Override
    public void bindUuid(PreparedStatement ps, int i, UUID value) throws SQLException {
        values.bindUuid(ps, i, value);
    }

    @Override
    public void bindLiteral(PreparedStatement ps, int i, @Nullable String text) throws SQLException {
        values.bindLiteral(ps, i, text);
    }

    @Override
    public void bindJson(PreparedStatement ps, int i, String json) throws SQLException {
        values.bindJson(ps, i, json);
    }

    @Override
    public void bindStream(PreparedStatement ps, int i, InputStream stream) throws SQLException {
        values.bindStream(ps, i, stream);
    }

    @Override
    public void bindReader(PreparedStatement ps, int i, Reader reader) throws SQLException {
        values.bindReader(ps, i, reader);
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return keys.has(trait);
    }

    @Override
    public String keyColumn(String written) {
        return keys.keyColumn(written);
    }

    @Override
    public @Nullable String returningKey() {
        return keys.returningKey();
    }

    @Override
    public boolean refusesReturning(SQLException failure) {
        return keys.refusesReturning(failure);
    }

    @Override
    public boolean areKeysInRowOrder(ResultSetMetaData column, List<Long> returned) throws SQLException {
        return keys.areKeysInRowOrder(column, returned);
    }

    @Override
    public boolean has(PagingRules.Trait trait) {
        return paging.has(trait);
    }

    @Override
    public @Nullable String exactText(String column) {
        return paging.exactText(column);
    }

    @Override
    public List<TableColumn> columnsOf(String table, Catalog catalog) throws SQLException {
        return paging.columnsOf(table, catalog);
    }

    @Override
    public boolean hasDefaultRow() {
        return writes.hasDefaultRow();
    }

    @Override
    public String nullInPlaceOf(String column) {
        return writes.nullInPlaceOf(column);
    }

    @Override
    public String mergeSource() {
        return writes.mergeSource();
    }

    @Override
    public String mergeEnd() {
        return writes.mergeEnd();
    }

    @Override
    public boolean mergeMayUpdateKey() {
        return writes.mergeMayUpdateKey();
    }

    @Override
    public boolean mergeMayInsertIdentity() {
        return writes.mergeMayInsertIdentity();
    }

    @Override
    public String tableLock() {
        return writes.tableLock();
    }

    @Override
    public String lockClause(boolean plain) {
        return writes.lockClause(plain);
    }

    @Override
    public LockedCount lockedCount() {
        return writes.lockedCount();
    }

    @Override
    public int maxKeysPerStatement() {
        return writes.maxKeysPerStatement();
    }

    @Override
    public int maxListSize() {
        return writes.maxListSize();
    }

    @Override
    public @Nullable Meaning meaningOf(SQLException failure) {
        return errors.meaningOf(failure);
    }

    @Override
    public @Nullable SQLException restate(SQLException failure, String sql) {
        return errors.restate(failure, sql);
    }

    @Override
    public @Nullable String unknownColumn(SQLException failure) {
        return errors.unknownColumn(failure);
    }

    @Override
    public @Nullable String identityQuery(DatabaseMetaData metaData) throws SQLException {
        return connections.identityQuery(metaData);
    }

    @Override
    public boolean isPlainDataSource(String className) {
        return connections.isPlainDataSource(className);
    }

    @Override
    public boolean allowsDirtyReads() {
        return connections.allowsDirtyReads();
    }

    @Override
    public boolean releasesSavepoints() {
        return connections.releasesSavepoints();
    }

    @Override
    public boolean failureAbortsTransaction() {
        return connections.failureAbortsTransaction();
    }

    @Override
    public boolean canDescribe(Connection connection) throws SQLException {
        return describing.canDescribe(connection);
    }

    @Override
    public @Nullable PreparedStatement prepareOnly(Connection connection, String sql) throws SQLException {
        return describing.prepareOnly(connection, sql);
    }

    @Override
    public @Nullable Refusal refusalOf(SQLException failure, String sql) {
        return describing.refusalOf(failure, sql);
    }

    @Override
    public String reasonOf(SQLException failure) {
        return describing.reasonOf(failure);
    }

    @Override
    public boolean reportsColumnTypes() {
        return describing.reportsColumnTypes();
    }

    @Override
    public boolean putsValuesInLabels() {
        return describing.putsValuesInLabels();
    }
}
