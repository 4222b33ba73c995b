package io.sqlprovider.internal.result;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.result.mapping.ResultProperty;
import io.sqlprovider.internal.result.mapping.ValueSource;
import io.sqlprovider.session.ObjectFactory;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills the properties that are mapped with {@code resultSet="name"}. It remembers the objects that wait for such a
 * result set, and gives them their children when the statement reaches it. There is one for each call.
 */
final class LaterResultSets {
    private record Parent(
            Object owner, ResultProperty property, @Nullable Class<?> container) {}

    private record Waiting(ResultMapping.LaterResultSet mapping, Map<Object, List<Parent>> parents) {}

    private final Map<String, Waiting> byResultSet = new HashMap<>();

    /**
     * Reads the columns that match a parent to its children. They are read as text, so the two sides may differ in SQL
     * type.
     */
    static List<@Nullable String> texts(ResultSet row, List<String> columns) throws SQLException {
        List<@Nullable String> texts = new ArrayList<>(columns.size());
        for (String column : columns) {
            texts.add(row.getString(column));
        }
        return texts;
    }

    void await(ValueSource.Later source, Object key, Object owner, ResultProperty property) {
        ResultMapping.LaterResultSet mapping = source.mapping();
        Waiting waiting =
                byResultSet.computeIfAbsent(mapping.resultSet(), name -> new Waiting(mapping, new HashMap<>()));
        if (!waiting.mapping().resultMap().equals(mapping.resultMap())
                || !waiting.mapping().foreignColumns().equals(mapping.foreignColumns())) {
            throw new ExecutorException("Two properties read the result set '" + mapping.resultSet()
                    + "' in different ways. Give them the same resultMap and foreignColumn.");
        }
        waiting.parents()
                .computeIfAbsent(key, absent -> new ArrayList<>())
                .add(new Parent(owner, property, source.container()));
    }

    /** Reads a named result set, and gives each of its objects to the parents that wait for it. */
    void read(String name, ResultSet rows, ReadState state) throws SQLException {
        Waiting waiting = byResultSet.get(name);
        if (waiting == null) {
            return;
        }
        ResultCompiler compiler = state.compiler;
        ObjectFactory objects = compiler.models().settings().objectFactory();
        RowReaders readers = compiler.readers(compiler.checked(waiting.mapping().resultMap()), rows);
        readers.readWithMatchColumns(rows, waiting.mapping().foreignColumns(), state, (key, child) -> {
            if (child != null) {
                for (Parent parent : waiting.parents().getOrDefault(key, List.of())) {
                    Containers.attach(parent.owner(), parent.property(), parent.container(), child, objects);
                }
            }
        });
    }
}
