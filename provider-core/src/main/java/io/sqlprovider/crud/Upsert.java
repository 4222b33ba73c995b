package io.sqlprovider.crud;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.WriteCall;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Updates an entity's row, or inserts it. It brings back a row that was deleted logically, since that holds the key. */
final class Upsert {
    private static final String COUNT = "count";

    private final Rows rows;
    private final Inserts inserts;
    private final Updates updates;

    Upsert(Rows rows) {
        this.rows = rows;
        this.inserts = new Inserts(rows, false, false);
        this.updates = new Updates(rows);
        if (rows.version != null) {
            rows.statement.query(
                    COUNT,
                    Integer.class,
                    (entity, out) -> rows.matchKey(
                            Clause.where(out.append("SELECT COUNT(*) FROM ").append(rows.tableOf(entity))),
                            entity,
                            true));
        }
    }

    int run(WriteCall call) {
        rows.requireDeclaredKey();
        Object entity = rows.entity(call.parameter());
        if (rows.lacksKey(entity)) {
            return inserts.send(call, entity, true).count();
        }
        if (rows.version == null) {
            // MySQL counts an update as two rows.
            return Math.min(
                    1, call.submit(entity, !(entity instanceof Record) && inserts.keys.hasZeroToReplace(entity)));
        }
        // No database's own upsert tells a stale version from a success, so these are separate steps.
        if (rows.version.get(entity) != null) {
            Updates.Change change = updates.change(entity, null, true);
            if (call.send(change) != 0) {
                change.done();
                return 1;
            }
        }
        if (!Objects.equals(call.select(COUNT, entity).get(0), 0)) {
            throw rows.conflict("this " + rows.entityName());
        }
        return inserts.send(call, entity, true).count();
    }

    /** Writes the first statement that a call would send. */
    void write(@Nullable Object argument, SqlWriter out) {
        Object entity = rows.entity(argument);
        if (rows.lacksKey(entity) || (rows.version != null && rows.version.get(entity) == null)) {
            inserts.write(entity, out);
        } else if (rows.version != null) {
            updates.change(entity, null, true).write(out);
        } else {
            writeNative(entity, out);
        }
    }

    private void writeNative(Object entity, SqlWriter out) {
        String clause = rows.statement
                .dialect()
                .onExistingKey(rows.keys.stream().map(EntityColumn::getColumn).toList());
        // The key decides which row is meant, so it is written even where a plain insert would leave it out.
        List<EntityColumn> columns = Stream.concat(rows.keys.stream(), inserts.columnsFor(entity).stream())
                .distinct()
                .toList();
        if (clause != null) {
            inserts.write(rows.tableOf(entity), columns, List.of(entity), out);
            assign(new Clause(out, " " + clause, ", "), entity);
            return;
        }
        out.append("MERGE INTO ").append(rows.tableOf(entity)).append(" USING (VALUES (1)) upsert_source (upsert_one)");
        rows.matchKey(new Clause(out, " ON (", " AND "), entity, true);
        assign(new Clause(out, ") WHEN MATCHED THEN UPDATE SET ", ", "), entity);
        inserts.values(columns, List.of(entity), out.append(" WHEN NOT MATCHED THEN INSERT"));
    }

    private void assign(Clause set, Object entity) {
        updates.assign(set, entity, null);
        updates.revive(set);
        if (set.isEmpty()) {
            set.equal(rows.keys.get(0), rows.keys.get(0).get(entity));
        }
    }
}
