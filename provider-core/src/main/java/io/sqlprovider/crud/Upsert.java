package io.sqlprovider.crud;

import io.sqlprovider.dialect.WriteRules;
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
        if (isOneStatement()) {
            int count = call.submit(entity, !(entity instanceof Record) && inserts.keys.hasZeroToReplace(entity));
            // Some databases count an update as two rows, and a MERGE that has nothing to update counts none.
            return count == 0 && skipsExistingRow() ? 1 : Math.min(1, count);
        }
        // No database's own upsert tells a stale version from a success, so these are separate steps. They also serve
        // where a MERGE may not name the identity column.
        if (rows.version == null || rows.version.get(entity) != null) {
            Updates.Change change = updates.change(entity, null, true);
            if (call.send(change) != 0) {
                change.done();
                return 1;
            }
        }
        if (rows.version != null && !Objects.equals(call.select(COUNT, entity).get(0), 0)) {
            throw rows.conflict("this " + rows.entityName());
        }
        return inserts.send(call, entity, true).count();
    }

    /** Writes the first statement that a call would send. */
    void write(@Nullable Object argument, SqlWriter out) {
        Object entity = rows.entity(argument);
        if (rows.lacksKey(entity) || (rows.version != null && rows.version.get(entity) == null)) {
            inserts.write(entity, out);
        } else if (!isOneStatement()) {
            updates.change(entity, null, true).write(out);
        } else {
            writeNative(entity, out);
        }
    }

    private boolean isOneStatement() {
        return rows.version == null
                && (inserts.keys.identity == null
                        || rows.statement.dialect().writes().mergeMayInsertIdentity());
    }

    private boolean skipsExistingRow() {
        return !updates.hasAssignments() && !rows.statement.dialect().writes().mergeMayUpdateKey();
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
        WriteRules rules = rows.statement.dialect().writes();
        out.append("MERGE INTO ").append(rows.tableOf(entity)).append(" ").append(rules.mergeSource());
        rows.matchKey(new Clause(out, " ON (", " AND "), entity, true);
        out.append(")");
        if (!skipsExistingRow()) {
            assign(new Clause(out, " WHEN MATCHED THEN UPDATE SET ", ", "), entity);
        }
        inserts.values(columns, List.of(entity), out.append(" WHEN NOT MATCHED THEN INSERT"));
        out.append(rules.mergeEnd());
    }

    private void assign(Clause set, Object entity) {
        updates.assign(set, entity, null);
        updates.revive(set);
        if (set.isEmpty()) {
            set.equal(rows.keys.get(0), rows.keys.get(0).get(entity));
        }
    }
}
