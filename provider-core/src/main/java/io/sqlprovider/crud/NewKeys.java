package io.sqlprovider.crud;

import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.template.WriteCall;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gets new entities their keys, from wherever each column takes them. */
final class NewKeys {
    private static final Set<Class<?>> WHOLE_NUMBERS =
            Set.of(Long.class, long.class, Integer.class, int.class, Short.class, short.class, BigInteger.class);
    private static final int SEQUENCE_VALUES_PER_QUERY = 1000;

    private final Rows rows;
    private final List<EntityColumn> before = new ArrayList<>();
    private final List<EntityColumn> after = new ArrayList<>();

    /** The column whose value the driver reports. */
    final @Nullable EntityColumn identity;

    /** Declares the key generation and the queries that the entity needs on the statement. */
    NewKeys(Rows rows, boolean assumeIdentity) {
        this.rows = rows;
        EntityColumn found = null;
        for (EntityColumn column : rows.table.getColumns()) {
            KeySource source = column.getKeySource();
            if (source instanceof KeySource.Identity) {
                found = column;
            } else if (source instanceof KeySource.Query query) {
                rows.statement.query(queryOf(column), column.getJavaType(), SqlNode.script(query.sql()));
                (query.before() ? before : after).add(column);
            } else if (source instanceof KeySource.Sequence sequence) {
                rows.statement.query(
                        queryOf(column),
                        column.getJavaType(),
                        (count, out) -> out.append(rows.statement
                                .dialect()
                                .nextValues(sequence.name(), count instanceof Integer n ? n : 1)));
                before.add(column);
            } else if (source != null) {
                before.add(column);
            }
        }
        EntityColumn first = rows.keys.get(0);
        boolean assumed =
                found == null && assumeIdentity && isUnmarkedKey(first) && WHOLE_NUMBERS.contains(first.getJavaType());
        this.identity = assumed ? first : found;
        if (identity != null) {
            rows.statement.generatedKey(identity);
        }
    }

    private static String queryOf(EntityColumn column) {
        return column.getProperty() + "Key";
    }

    private boolean isUnmarkedKey(EntityColumn column) {
        return column.isId() && rows.keys.size() == 1 && column.getKeySource() == null;
    }

    boolean isMadeBefore(EntityColumn column) {
        return column.getKeySource() != null && before.contains(column);
    }

    /** Whether a key comes from a query, whose result may depend on the rows inserted just before. */
    boolean hasQueries() {
        return hasQueriesAfter()
                || before.stream().anyMatch(column -> column.getKeySource() instanceof KeySource.Query);
    }

    boolean hasKeysBefore() {
        return !before.isEmpty();
    }

    boolean hasQueriesAfter() {
        return !after.isEmpty();
    }

    /** Whether an insert leaves this column for the database to fill. */
    boolean isLeftOut(EntityColumn column, Object entity) {
        if (column.equals(identity) || (column.getKeySource() != null && after.contains(column))) {
            return !column.isInsertable() || rows.lacks(column, entity);
        }
        return isUnmarkedKey(column) && column.get(entity) == null;
    }

    /** Whether the database will make this entity's identity, so that the driver must be asked for it. */
    boolean needsIdentity(Object entity) {
        return identity != null && (isLeftOut(identity, entity) || hasZeroToReplace(entity));
    }

    /** Whether the identity is a zero that an insert writes, and for which the database generates a key as it does for null. */
    boolean hasZeroToReplace(Object entity) {
        return identity != null
                && identity.get(entity) instanceof Number key
                && key.longValue() == 0
                && !isLeftOut(identity, entity)
                && rows.statement.dialect().keys().has(KeyRules.Trait.GENERATED_FOR_ZERO);
    }

    /** Gives the entities the keys that are made before an insert. A record is replaced by a copy. */
    void fillBefore(WriteCall call, List<Object> entities, Assignments assignments) {
        for (EntityColumn column : before) {
            Iterator<?> sequence = column.getKeySource() instanceof KeySource.Sequence
                    ? nextValues(
                            call,
                            column,
                            entities.stream()
                                    .filter(entity -> rows.lacks(column, entity))
                                    .count())
                    : null;
            entities.replaceAll(entity -> {
                if (!rows.lacks(column, entity)) {
                    return entity;
                }
                Object key = column.getKeySource() instanceof KeySource.Generator generator
                        ? generator.keys().get()
                        : sequence != null ? sequence.next() : query(call, column, entity);
                return assignments.set(column, entity, key);
            });
        }
    }

    /** Gives an entity that was just inserted the keys that come from a query after. */
    Object fillAfter(WriteCall call, Object inserted, Assignments assignments) {
        Object entity = inserted;
        for (EntityColumn column : after) {
            if (isLeftOut(column, entity)) {
                entity = assignments.set(column, entity, query(call, column, entity));
            }
        }
        return entity;
    }

    private static Iterator<?> nextValues(WriteCall call, EntityColumn column, long count) {
        List<@Nullable Object> values = new ArrayList<>();
        while (values.size() < count) {
            int wanted = (int) Math.min(count - values.size(), SEQUENCE_VALUES_PER_QUERY);
            if (!values.addAll(call.select(queryOf(column), wanted))) {
                throw new ExecutorException("The sequence of '" + column.getProperty() + "' gave no value.");
            }
        }
        return values.iterator();
    }

    private static @Nullable Object query(WriteCall call, EntityColumn column, Object entity) {
        List<@Nullable Object> results = call.select(queryOf(column), entity);
        if (results.size() != 1) {
            throw new ExecutorException("The key query of '" + column.getProperty()
                    + "' must return one row, and returned " + results.size() + ".");
        }
        return results.get(0);
    }
}
