package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of object is read from a row: a result map, under one column prefix, applied to one column layout.
 *
 * <p>Shapes can refer to each other in cycles, so each is created first and filled in afterwards. None changes once
 * {@link ResolvedMapping#of} has returned.
 */
public final class RowShape {
    /** A value and the property that takes it. {@code setsNull} says whether a null is written too. */
    public record Assignment(ValueSource source, ResultProperty property, boolean setsNull) {}

    /**
     * An association or collection that is read from the same rows.
     *
     * @param property the property that takes the children, or null if they go to the constructor
     * @param container the collection or array class, or null for a single object
     * @param target the children's shape, or null if the result set has no column with their prefix
     * @param mayBeAncestor whether the link refers back to an enclosing object of the same result map, if there is one
     * @param notNullColumns the columns that the mapping lists as not null; if any, one must have a value
     */
    public record Link(
            @Nullable ResultProperty property,
            @Nullable Class<?> container,
            @Nullable RowShape target,
            boolean mayBeAncestor,
            List<Column> notNullColumns) {}

    /** A discriminator: the shape to use for each text of a column. */
    public record Choice(Column column, Map<String, RowShape> cases) {}

    private final int number;
    private final ResultMapModel model;
    ObjectCreation creation = new ObjectCreation.Refused("The result map needs itself as a constructor argument.");
    final List<Assignment> assignments = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Column> key = new ArrayList<>();
    final List<String> unknownColumns = new ArrayList<>();

    @Nullable
    Choice choice;

    @Nullable
    String misplaced;

    RowShape(int number, ResultMapModel model) {
        this.number = number;
        this.model = model;
    }

    /** Its position in {@link ResolvedMapping#shapes}. */
    public int number() {
        return number;
    }

    public ResultMapModel model() {
        return model;
    }

    public ObjectCreation creation() {
        return creation;
    }

    public List<Assignment> assignments() {
        return assignments;
    }

    public List<Link> links() {
        return links;
    }

    /** The columns that tell one object of a join from another. With none, every row is a new object. */
    public List<Column> key() {
        return key;
    }

    /** The columns for which auto-mapping found no property or no handler, under names that are safe to print. */
    public List<String> unknownColumns() {
        return unknownColumns;
    }

    public @Nullable Choice choice() {
        return choice;
    }

    /** The constructor's arguments, and then the assignments' sources. */
    public List<ValueSource> sources() {
        List<ValueSource> sources = new ArrayList<>();
        if (creation instanceof ObjectCreation.Scalar scalar) {
            sources.add(scalar.column());
        } else if (creation instanceof ObjectCreation.Constructed constructed) {
            sources.addAll(constructed.arguments());
        }
        for (Assignment assignment : assignments) {
            sources.add(assignment.source());
        }
        return sources;
    }
}
