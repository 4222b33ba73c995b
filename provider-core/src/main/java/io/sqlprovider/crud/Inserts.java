package io.sqlprovider.crud;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.WriteCall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes and runs the inserts of single entities. */
final class Inserts {
    private static final Object LEFT_OUT = new Object();

    final Rows rows;
    final NewKeys keys;
    private final boolean selective;
    private final EntityColumn[] insertable;

    Inserts(Rows rows, boolean selective, boolean assumeIdentity) {
        this.rows = rows;
        this.keys = new NewKeys(rows, assumeIdentity);
        this.selective = selective;
        this.insertable = rows.table.getColumns().stream()
                .filter(EntityColumn::isInsertable)
                .toArray(EntityColumn[]::new);
    }

    List<EntityColumn> columnsFor(Object entity) {
        List<EntityColumn> columns = new ArrayList<>(insertable.length);
        for (EntityColumn column : insertable) {
            if (isWritten(column, entity, selective ? column.get(entity) : null)) {
                columns.add(column);
            }
        }
        return columns;
    }

    private boolean isWritten(EntityColumn column, Object entity, @Nullable Object value) {
        boolean wanted = !selective || rows.isGiven(value) || rows.isFlag(column) || keys.isMadeBefore(column);
        return wanted && !keys.isLeftOut(column, entity);
    }

    /** Most inserts come by here, so it reads each property once and builds no list. */
    void write(@Nullable Object argument, SqlWriter out) {
        Object entity = rows.entity(argument);
        Clause names = new Clause(out.append("INSERT INTO ").append(rows.tableOf(entity)), " (", ", ");
        @Nullable Object[] values = new Object[insertable.length];
        for (int i = 0; i < values.length; i++) {
            Object value = insertable[i].get(entity);
            boolean written = isWritten(insertable[i], entity, value);
            values[i] = written ? value : LEFT_OUT;
            if (written) {
                names.next().append(insertable[i].getColumn());
            }
        }
        if (names.isEmpty()) {
            defaultRow(out);
            return;
        }
        Clause tuple = new Clause(out, ") VALUES (", ", ");
        for (int i = 0; i < values.length; i++) {
            if (values[i] != LEFT_OUT) {
                value(insertable[i], values[i], tuple.next());
            }
        }
        out.append(")");
    }

    void write(String table, List<EntityColumn> columns, List<Object> entities, SqlWriter out) {
        values(columns, entities, out.append("INSERT INTO ").append(table));
    }

    /** Writes what follows the table's name. */
    void values(List<EntityColumn> columns, List<Object> entities, SqlWriter out) {
        if (columns.isEmpty()) {
            defaultRow(out);
            return;
        }
        Clause names = new Clause(out, " (", ", ");
        columns.forEach(column -> names.next().append(column.getColumn()));
        Clause tuples = new Clause(out, ") VALUES ", "), ");
        for (Object entity : entities) {
            Clause values = new Clause(tuples.next(), "(", ", ");
            for (EntityColumn column : columns) {
                value(column, column.get(entity), values.next());
            }
        }
        out.append(")");
    }

    private void defaultRow(SqlWriter out) {
        Dialect dialect = rows.statement.dialect();
        out.append(
                dialect.writes().hasDefaultRow()
                        ? " " + dialect.defaultRow()
                        : " (" + rows.keys.get(0).getColumn() + ") VALUES (DEFAULT)");
    }

    private void value(EntityColumn column, @Nullable Object value, SqlWriter out) {
        if (rows.isFlag(column)) {
            rows.writeFlag(false, out);
        } else {
            out.bind(column, value);
        }
    }

    /** Gives entities what they need before an insert. A record is replaced by a copy. */
    void prepare(WriteCall call, List<Object> entities, boolean startVersion, Assignments assignments) {
        keys.fillBefore(call, entities, assignments);
        EntityColumn version = rows.version;
        if (version != null && startVersion && version.isInsertable()) {
            entities.replaceAll(entity -> version.get(entity) != null
                    ? entity
                    : assignments.set(version, entity, rows.table.nextVersion(null)));
        }
    }

    /** Runs an insert whose statement writes nothing else, so that it can join a session's batch. */
    int submit(WriteCall call) {
        if (keys.hasQueriesAfter()) {
            return send(call, call.parameter(), !selective).count();
        }
        if (!keys.hasKeysBefore() && (selective || rows.version == null)) {
            return submit(call, rows.entity(call.parameter()));
        }
        return undoingOnFailure(assignments -> submit(call, prepared(call, call.parameter(), !selective, assignments)));
    }

    private int submit(WriteCall call, Object prepared) {
        return call.submit(prepared, !(prepared instanceof Record) && keys.needsIdentity(prepared));
    }

    /** Inserts one entity now. */
    Inserted send(WriteCall call, @Nullable Object argument, boolean startVersion) {
        return undoingOnFailure(assignments -> send(call, argument, startVersion, assignments));
    }

    Inserted send(WriteCall call, @Nullable Object argument, boolean startVersion, Assignments assignments) {
        Object entity = prepared(call, argument, startVersion, assignments);
        Step insert = Step.of(List.of(entity), out -> write(entity, out));
        Object keyed = entity;
        int count = 1;
        if (keys.identity != null && keys.needsIdentity(entity)) {
            List<@Nullable Object> reported = call.sendForKeys(List.of(insert));
            if (reported.size() == 1) {
                keyed = assignments.set(keys.identity, entity, reported.get(0));
            }
        } else {
            count = call.send(insert);
        }
        return new Inserted(keys.fillAfter(call, keyed, assignments), count);
    }

    private Object prepared(WriteCall call, @Nullable Object argument, boolean startVersion, Assignments assignments) {
        List<Object> one = Arrays.asList(new Object[] {rows.entity(argument)});
        prepare(call, one, startVersion, assignments);
        return one.get(0);
    }

    /** An entity whose insert failed must not keep a key or a version, or it would pass for a stored one. */
    static <R> R undoingOnFailure(Function<Assignments, R> insert) {
        Assignments assignments = new Assignments();
        try {
            return insert.apply(assignments);
        } catch (RuntimeException e) {
            assignments.undo();
            throw e;
        }
    }

    /** An entity with the keys that it got, and the rows that its insert counted. */
    record Inserted(Object entity, int count) {}
}
