package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the columns of one layout go under one result map.
 *
 * @param shapes the result map's own shape, and then the shapes of all result maps that it leads to
 * @param usesTypes the positions of the columns whose SQL type chose their handler
 * @param usesClasses whether the driver's Java class of some column chose a handler
 */
public record ResolvedMapping(ColumnLayout layout, List<RowShape> shapes, BitSet usesTypes, boolean usesClasses) {

    public static ResolvedMapping of(ResultMapModel root, boolean joined, ColumnLayout layout, ResultMapModels models) {
        ColumnHandlers columns = new ColumnHandlers(layout, models.settings().typeHandlers());
        ShapeResolver resolver = new ShapeResolver(models, columns);
        resolver.shape(root, "", joined);
        return new ResolvedMapping(layout, resolver.shapes(), columns.usedTypes(), columns.usedClasses());
    }

    /** Whether a result set's columns would resolve in the same way. */
    public boolean fits(ResultSetMetaData columns) throws SQLException {
        return layout.matches(columns, usesTypes, usesClasses);
    }

    /** Every use of a column, with the Java type that it is read as. */
    public List<Column> readColumns() {
        List<Column> read = new ArrayList<>();
        for (RowShape shape : shapes) {
            for (ValueSource source : shape.sources()) {
                if (source instanceof Column column) {
                    read.add(column);
                } else if (source instanceof ValueSource.Query query) {
                    read.addAll(query.columns());
                } else if (source instanceof ValueSource.Later later) {
                    read.addAll(later.columns());
                } else if (source instanceof ValueSource.NestedCursor cursor) {
                    read.add(cursor.column());
                }
            }
            read.addAll(shape.key());
            shape.links().forEach(link -> read.addAll(link.notNullColumns()));
            if (shape.choice != null) {
                read.add(shape.choice.column());
            }
        }
        return read;
    }

    /** The names of the columns that nothing reads. */
    public List<String> unreadColumns() {
        Set<Integer> read = readColumns().stream().map(Column::position).collect(Collectors.toSet());
        return IntStream.rangeClosed(1, layout.size())
                .filter(position -> !read.contains(position))
                .mapToObj(layout::name)
                .toList();
    }

    /** Returns a warning for each record that is filled by column order against the names of its components. */
    public List<String> misplacedColumns() {
        List<String> warnings = new ArrayList<>();
        for (RowShape shape : shapes) {
            if (shape.misplaced != null) {
                warnings.add(shape.misplaced);
            }
        }
        return warnings;
    }

    /** Why some rows, or all, cannot be read. */
    public List<String> problems() {
        return shapes.stream()
                .map(RowShape::creation)
                .filter(ObjectCreation.Refused.class::isInstance)
                .map(refused -> ((ObjectCreation.Refused) refused).problem())
                .toList();
    }
}
