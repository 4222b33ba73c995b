package io.sqlprovider.internal.result;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.kotlin.KotlinDefaults;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.lazy.LazyObject;
import io.sqlprovider.internal.result.mapping.ObjectCreation;
import io.sqlprovider.internal.result.mapping.ResultProperty;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.internal.result.mapping.ValueSource;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.session.RowBounds;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the object of one {@link RowShape} without generated code. It works in two steps, {@link #capture} and
 * {@link #build}, because an object whose constructor takes joined children is built after its row has gone.
 * Thread-safe.
 */
final class ObjectBuilder {
    private final RowShape shape;
    private final RowReader[] readers;
    private final Settings settings;
    private final List<ValueSource> sources;
    private final int argumentCount;
    private final @Nullable KotlinDefaults defaults;
    private final boolean lazy;

    ObjectBuilder(RowShape shape, RowReader[] readers, Settings settings) {
        this.shape = shape;
        this.readers = readers;
        this.settings = settings;
        this.sources = shape.sources();
        this.argumentCount = sources.size() - shape.assignments().size();
        this.defaults = shape.creation() instanceof ObjectCreation.Constructed creation ? creation.defaults() : null;
        // A lazy subclass cannot call the constructor that holds Kotlin's defaults, so such an object loads at once.
        this.lazy = defaults == null && anyIsLazy(sources);
    }

    private static boolean anyIsLazy(List<ValueSource> sources) {
        for (ValueSource source : sources) {
            if (source instanceof ValueSource.Query query && query.lazy()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the row's value for each of the shape's sources. For a nested select, that is the select's parameter. */
    @Nullable
    Object[] capture(ResultSet row, ReadState state) throws SQLException {
        if (shape.creation() instanceof ObjectCreation.Refused refused) {
            throw new ExecutorException(refused.problem());
        }
        @Nullable Object[] values = new Object[sources.size()];
        for (int i = 0; i < values.length; i++) {
            ValueSource source = sources.get(i);
            values[i] = source instanceof Column column
                    ? ColumnValues.read(column, row)
                    : captureNested(source, row, state);
        }
        return values;
    }

    private @Nullable Object captureNested(ValueSource source, ResultSet row, ReadState state) throws SQLException {
        if (source instanceof ValueSource.Query query) {
            return parameter(query, row);
        }
        if (source instanceof ValueSource.Inline inline) {
            state.enter(shape);
            Object value = readers[inline.shape().number()].readWhole(row, state);
            state.leave();
            return value;
        }
        if (source instanceof ValueSource.Later later) {
            return LaterResultSets.texts(row, later.mapping().columns());
        }
        if (source instanceof ValueSource.NestedCursor cursor
                && ColumnValues.read(cursor.column(), row) instanceof ResultSet rows) {
            List<@Nullable Object> results =
                    state.compiler.compile(cursor.resultMap()).readAll(null, rows, RowBounds.DEFAULT, state.selects);
            return Containers.convert(
                    results,
                    cursor.target(),
                    "The cursor in column '" + cursor.column().name() + "'",
                    settings.objectFactory());
        }
        return null;
    }

    /**
     * Returns the parameter of a nested select. If all its columns are null, returns null, and the select is not run.
     */
    private @Nullable Object parameter(ValueSource.Query query, ResultSet row) {
        Class<?> composite = query.parameterClass();
        if (composite == null) {
            return ColumnValues.read(query.columns().get(0), row);
        }
        Object parameter = null;
        for (int i = 0; i < query.parts().size(); i++) {
            Object value = ColumnValues.read(query.columns().get(i), row);
            if (value != null) {
                parameter =
                        parameter != null ? parameter : settings.objectFactory().create(composite);
                query.parts().get(i).set(parameter, value);
            }
        }
        return parameter;
    }

    /** Puts the children that a link has gathered among the captured values, as a constructor argument. */
    void supply(@Nullable Object[] values, int link, @Nullable Object gathered) {
        values[sources.indexOf(new ValueSource.Gathered(link))] = gathered;
    }

    /** Makes the object, and notes in {@code state} whether it got any value. */
    @Nullable
    Object build(@Nullable Object[] values, ReadState state) {
        if (!(shape.creation() instanceof ObjectCreation.Constructed creation)) {
            state.row.found = values[0] != null;
            return values[0];
        }
        @Nullable Object[] arguments = arguments(values, state);
        if (!creation.evenIfEmpty() && !anyValue(arguments)) {
            return null;
        }
        for (int i = 0; i < argumentCount; i++) {
            if (arguments[i] == null && creation.argumentTypes().get(i).isPrimitive()) {
                throw nullArgument(i);
            }
        }
        LazyObject proxy = lazy ? constructLazy(creation, arguments) : null;
        Object target = proxy != null ? proxy.instance() : construct(arguments);
        boolean found = argumentCount > 0;
        for (int i = argumentCount; i < values.length; i++) {
            found |= assign(target, shape.assignments().get(i - argumentCount), values[i], proxy, state);
        }
        if (proxy != null) {
            proxy.arm(settings.aggressiveLazyLoading() ? method -> true : settings.lazyLoadTriggerMethods()::contains);
        }
        state.row.found = found;
        return target;
    }

    /** Whether the object is constructed even if all its constructor's arguments are null. */
    boolean constructsEmpty() {
        return shape.creation() instanceof ObjectCreation.Constructed creation && creation.evenIfEmpty();
    }

    static boolean anyValue(@Nullable Object[] values) {
        for (Object value : values) {
            if (value != null) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Object[] arguments(@Nullable Object[] values, ReadState state) {
        @Nullable Object[] arguments = Arrays.copyOf(values, argumentCount);
        for (int i = 0; i < argumentCount; i++) {
            if (arguments[i] != null && sources.get(i) instanceof ValueSource.Query query) {
                arguments[i] = valueOf(query, state.selects.select(query.statement(), arguments[i]));
            }
        }
        return arguments;
    }

    Object construct(@Nullable Object[] given) {
        @Nullable Object[] arguments = defaults == null ? given : defaults.complete(given);
        ObjectCreation.Constructed creation = (ObjectCreation.Constructed) shape.creation();
        Constructor<?> constructor = creation.constructor();
        if (constructor == null) {
            ObjectFactory objects = settings.objectFactory();
            List<Class<?>> types = defaults == null
                    ? creation.argumentTypes()
                    : List.of(defaults.constructor().getParameterTypes());
            return arguments.length == 0
                    ? objects.create(creation.type())
                    : objects.create(creation.type(), types, Arrays.asList(arguments));
        }
        try {
            constructor.trySetAccessible();
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw notConstructed(e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e);
        }
    }

    private LazyObject constructLazy(ObjectCreation.Constructed creation, @Nullable Object[] arguments) {
        return creation.constructor() != null
                ? new LazyObject(creation.type(), creation.argumentTypes(), arguments)
                : LazyObject.copyOf(construct(arguments), creation.argumentTypes(), arguments);
    }

    /** Sets a property, or arranges for it to be set later. Returns whether it has a value or may yet get one. */
    private boolean assign(
            Object target,
            RowShape.Assignment assignment,
            @Nullable Object value,
            @Nullable LazyObject proxy,
            ReadState state) {
        if (value != null && assignment.source() instanceof ValueSource.Query query) {
            if (proxy != null && query.lazy()) {
                Supplier<List<@Nullable Object>> select = state.selects.later(query.statement(), value);
                proxy.defer(
                        assignment.property().name(),
                        () -> setLoaded(target, assignment.property(), valueOf(query, select.get())));
                return true;
            }
            boolean[] found = {true};
            state.selects.select(
                    query.statement(), value, results -> found[0] = set(target, assignment, valueOf(query, results)));
            return found[0];
        }
        if (value != null && assignment.source() instanceof ValueSource.Later later) {
            state.laterResultSets().await(later, value, target, assignment.property());
            return true;
        }
        return set(target, assignment, value);
    }

    private static void setLoaded(Object target, ResultProperty property, @Nullable Object value) {
        if (value != null || !property.isPrimitive()) {
            property.set(target, value);
        }
    }

    private static boolean set(Object target, RowShape.Assignment assignment, @Nullable Object value) {
        if (value != null || assignment.setsNull()) {
            assignment.property().set(target, value);
        }
        return value != null;
    }

    private @Nullable Object valueOf(ValueSource.Query query, List<@Nullable Object> results) {
        return Containers.convert(results, query.target(), query.statement(), settings.objectFactory());
    }

    /**
     * Returns the exception that this class would have thrown where generated code failed. See {@link RowState#step}.
     */
    RuntimeException failure(int step, Exception cause) {
        if (step == RowState.CONSTRUCTING) {
            boolean byFactory = ((ObjectCreation.Constructed) shape.creation()).constructor() == null;
            return byFactory && cause instanceof RuntimeException own ? own : notConstructed(cause);
        }
        if (step >= 0) {
            return ColumnValues.failure((Column) sources.get(step), cause);
        }
        if (~step < argumentCount) {
            return nullArgument(~step);
        }
        RowShape.Assignment assignment = shape.assignments().get(~step - argumentCount);
        ResultProperty property = assignment.property();
        // In a map, the property's name is the column's label, which may hold a bound value.
        String name =
                assignment.source() instanceof Column column && column.name().equals(property.name())
                        ? column.printable()
                        : property.name();
        return new ExecutorException(
                "Could not set property '" + name + "' ("
                        + property.type().getTypeName() + ") of "
                        + shape.model().type().getName(),
                cause);
    }

    private ExecutorException notConstructed(Throwable cause) {
        return new ExecutorException(
                "Could not construct " + shape.model().type().getName() + ": a "
                        + cause.getClass().getName() + " was thrown.",
                cause);
    }

    private ExecutorException nullArgument(int position) {
        String source = sources.get(position) instanceof Column column
                ? "Column '" + column.printable() + "' is null"
                : "There is no value";
        int parameter = defaults == null ? position : defaults.positionOf(position);
        return new ExecutorException(source + ", but argument " + (parameter + 1) + " of the constructor of "
                + shape.model().type().getName()
                + " is primitive. Use its wrapper type, or select a default with coalesce.");
    }
}
