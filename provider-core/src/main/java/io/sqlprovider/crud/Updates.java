package io.sqlprovider.crud;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.WriteCall;
import io.sqlprovider.template.WritePart;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes updates of one entity's table, and keeps its optimistic lock. */
final class Updates {
    private final Rows rows;

    /** What an update sets from the entity: neither key, nor version, nor the flag of logical delete. */
    private final List<EntityColumn> columns;

    Updates(Rows rows) {
        this.rows = rows;
        this.columns = rows.table.getColumns().stream()
                .filter(column ->
                        column.isUpdatable() && !column.isId() && !column.equals(rows.version) && !rows.isFlag(column))
                .toList();
    }

    /** Whether the entity has a column besides its key that an upsert would set. */
    boolean hasAssignments() {
        return !columns.isEmpty() || rows.deleted != null;
    }

    /** Writes assignments. Null properties are left out, except for those in {@code nullable}; null there means all. */
    void assign(Clause set, Object entity, @Nullable Collection<EntityColumn> nullable) {
        for (EntityColumn column : columns) {
            Object value = column.get(entity);
            if (nullable == null || rows.isGiven(value) || nullable.contains(column)) {
                set.equal(column, value);
            }
        }
    }

    /** Gives an update with nothing to set an assignment that changes nothing, so that it still counts its rows. */
    void complete(Clause set) {
        if (set.isEmpty()) {
            String column = (columns.isEmpty() ? rows.keys : columns).get(0).getColumn();
            set.next().append(column).append(" = ").append(column);
        }
    }

    void revive(Clause set) {
        if (rows.deleted != null) {
            rows.writeFlag(false, set.next().append(rows.deleted.getColumn()).append(" = "));
        }
    }

    /** Prepares the update of one entity's row. */
    Change change(@Nullable Object argument, @Nullable Collection<EntityColumn> nullable, boolean revives) {
        rows.requireDeclaredKey();
        Object entity = rows.entity(argument);
        Object current = rows.version == null ? null : rows.version.get(entity);
        if (rows.version != null && current == null) {
            throw new BindingException(
                    "Nothing was written: the version '" + rows.version.getProperty() + "' of this " + rows.entityName()
                            + " is null. Set it to the version that was read. If the row has none, give its column a default.");
        }
        return new Change(entity, nullable, revives, current);
    }

    /** Runs a change now, and throws if its version is out of date. */
    int send(WriteCall call, Change change) {
        int count = call.send(change);
        if (count == 0 && rows.version != null) {
            throw rows.conflict("this " + rows.entityName());
        }
        change.done();
        return count;
    }

    int sendAll(WriteCall call, Collection<?> entities) {
        List<Change> changes =
                entities.stream().map(entity -> change(entity, null, false)).toList();
        // Writing the SQL would find a missing key only after earlier batches were sent.
        changes.forEach(change -> rows.keys.forEach(key -> {
            if (key.get(change.entity) == null) {
                throw rows.nullCondition(key.getProperty());
            }
        }));
        if (changes.isEmpty()) {
            return 0;
        }
        int[] total = new int[1];
        try {
            call.atomically(() -> total[0] = sum(call.sendAll(changes)));
        } catch (CountsUnknown e) {
            call.atomically(
                    () -> total[0] = sum(changes.stream().mapToInt(call::send).toArray()));
        }
        changes.forEach(Change::done);
        return total[0];
    }

    private int sum(int[] counts) {
        int total = 0;
        for (int i = 0; i < counts.length; i++) {
            if (rows.version != null && counts[i] < 0) {
                throw new CountsUnknown();
            } else if (rows.version != null && counts[i] == 0) {
                throw rows.conflict("the " + rows.entityName() + " at index " + i);
            }
            total += counts[i] < 0 ? 1 : counts[i];
        }
        return total;
    }

    /** The update of one row. */
    final class Change implements Step, WritePart {
        private final Object entity;
        private final @Nullable Collection<EntityColumn> nullable;
        private final boolean revives;
        private final @Nullable Object current;
        private final @Nullable Object next;

        private Change(
                Object entity, @Nullable Collection<EntityColumn> nullable, boolean revives, @Nullable Object current) {
            this.entity = entity;
            this.nullable = nullable;
            this.revives = revives;
            this.current = current;
            this.next = current == null ? null : rows.table.nextVersion(current);
        }

        @Override
        public void write(SqlWriter out) {
            Clause set = new Clause(out.append("UPDATE ").append(rows.tableOf(entity)), " SET ", ", ");
            assign(set, entity, nullable);
            if (rows.version != null) {
                set.equal(rows.version, next);
            }
            if (revives) {
                revive(set);
            }
            complete(set);
            Clause where = Clause.where(out);
            rows.matchKey(where, entity, true);
            if (rows.version != null) {
                where.equal(rows.version, current);
            }
            if (!revives) {
                rows.matchLive(where);
            }
        }

        @Override
        public List<?> entities() {
            return List.of(entity);
        }

        /** Gives a bean the version that its row now has. */
        void done() {
            if (rows.version != null) {
                rows.version.with(entity, next);
            }
        }
    }

    /** Undoes a batch whose driver gave no counts, since a conflict in it would pass unseen. */
    private static final class CountsUnknown extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
