package io.sqlprovider.crud;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.WriteCall;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Inserts any number of entities, in statements that fit the driver, and gives each its own key. */
final class ListInsert {
    // Well under the smallest packet that a MySQL server takes by default, even at several bytes for each character.
    private static final long CHARACTERS_PER_STATEMENT = 500_000;
    private static final int SMALL_VALUE = 24;

    private final Inserts inserts;
    private final Rows rows;
    private final NewKeys keys;

    ListInsert(Inserts inserts) {
        this.inserts = inserts;
        this.rows = inserts.rows;
        this.keys = inserts.keys;
    }

    /** Writes the first statement that a call would send. */
    void writeFirst(@Nullable Object parameter, SqlWriter out) {
        List<Group> groups = groups(entities(parameter));
        if (!groups.isEmpty()) {
            steps(groups.get(0)).get(0).write(out);
        }
    }

    int run(WriteCall call) {
        List<Object> entities = entities(call.parameter());
        if (entities.isEmpty()) {
            return 0;
        }
        return Inserts.undoingOnFailure(assignments -> {
            call.atomically(() -> {
                if (keys.hasQueries()) {
                    entities.forEach(entity -> inserts.send(call, entity, true, assignments));
                } else {
                    inserts.prepare(call, entities, true, assignments);
                    groups(entities).forEach(group -> send(call, group, assignments));
                }
            });
            return entities.size();
        });
    }

    private List<Object> entities(@Nullable Object parameter) {
        Collection<?> given = Rows.collection(parameter);
        List<Object> entities = new ArrayList<>(given.size());
        given.forEach(entity -> entities.add(rows.entity(entity)));
        return entities;
    }

    /** Entities with a key of their own come first, so that no generated key takes one of theirs. */
    private List<Group> groups(List<Object> entities) {
        Map<Shape, Group> groups = new LinkedHashMap<>();
        for (Object entity : entities) {
            Shape shape = new Shape(
                    rows.tableOf(entity),
                    keys.isLeftOut(rows.keys.get(0), entity),
                    keys.needsIdentity(entity),
                    keys.hasZeroToReplace(entity));
            groups.computeIfAbsent(
                            shape,
                            first -> new Group(
                                    first.table(),
                                    inserts.columnsFor(entity),
                                    !(entity instanceof Record) && first.lacksIdentity(),
                                    new ArrayList<>()))
                    .entities()
                    .add(entity);
        }
        return groups.keySet().stream()
                .sorted(Comparator.comparing(Shape::lacksIdentity).thenComparing(Shape::lacksKey))
                .map(groups::get)
                .toList();
    }

    private void send(WriteCall call, Group group, Assignments assignments) {
        EntityColumn identity = keys.identity;
        List<Step> steps = steps(group);
        // Statements of several rows go one by one: they are large, and not every driver can batch them.
        List<List<Step>> sendings = steps.size() == group.entities().size()
                ? List.of(steps)
                : steps.stream().map(List::of).toList();
        if (identity == null || !group.wantsKeys()) {
            sendings.forEach(call::sendAll);
            return;
        }
        List<Object> entities = group.entities();
        List<@Nullable Object> reported = new ArrayList<>(entities.size());
        sendings.forEach(sending -> reported.addAll(call.sendForKeys(sending)));
        if (reported.size() == entities.size()) {
            for (int i = 0; i < entities.size(); i++) {
                assignments.set(identity, entities.get(i), reported.get(i));
            }
        } else if (identity.getKeySource() != null && !keys.hasZeroToReplace(entities.get(0))) {
            throw new ExecutorException("The driver returned " + reported.size() + " keys for " + entities.size()
                    + " entities, so nothing was inserted. Is '" + identity.getProperty() + "' an identity column?");
        }
    }

    private List<Step> steps(Group group) {
        Dialect dialect = rows.statement.dialect();
        List<EntityColumn> columns = group.columns();
        int most = columns.isEmpty() || (group.wantsKeys() && !dialect.returnsKeysOfMultiRowInsert())
                ? 1
                : Math.max(1, Math.min(dialect.rowsPerInsert(), dialect.maxParameters() / 2 / columns.size()));
        List<Object> entities = group.entities();
        List<Step> steps = new ArrayList<>();
        int from = 0;
        while (from < entities.size()) {
            int to = from + 1;
            long size = most == 1 ? 0 : sizeOf(entities.get(from), columns);
            while (to < entities.size() && to - from < most) {
                size += sizeOf(entities.get(to), columns);
                if (size > CHARACTERS_PER_STATEMENT) {
                    break;
                }
                to++;
            }
            List<Object> part = entities.subList(from, to);
            steps.add(Step.of(part, out -> inserts.write(group.table(), columns, part, out)));
            from = to;
        }
        return steps;
    }

    private static long sizeOf(Object entity, List<EntityColumn> columns) {
        long size = 0;
        for (EntityColumn column : columns) {
            Object value = column.get(entity);
            if (value instanceof CharSequence text) {
                size += text.length();
            } else if (value instanceof byte[] bytes) {
                size += bytes.length;
            } else if (!(value == null || value instanceof Comparable<?>)) {
                // A document, an array or a stream, of a size that only its handler knows.
                size += CHARACTERS_PER_STATEMENT / 25;
            }
            size += SMALL_VALUE;
        }
        return size;
    }

    /** What decides the table and columns of an entity. The identity need not be the key. */
    private record Shape(String table, boolean lacksKey, boolean lacksIdentity, boolean writesZero) {}

    /** Entities that go into one table with the same columns. */
    private record Group(String table, List<EntityColumn> columns, boolean wantsKeys, List<Object> entities) {}
}
