package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import io.sqlprovider.internal.base.kotlin.KotlinDefaults;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import io.sqlprovider.internal.result.mapping.Constructors.Input;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Leaves the parameters of a Kotlin constructor to their defaults where the result set has no column for them. */
final class ConstructorDefaults {
    /** A constructor, and for each of its parameters the name of the column that is meant for it, or null. */
    private record Match(Constructor<?> constructor, List<Input> inputs, List<@Nullable String> columns) {
        BitSet missing() {
            BitSet missing = new BitSet();
            IntStream.range(0, inputs.size())
                    .filter(i -> columns.get(i) == null)
                    .forEach(missing::set);
            return missing;
        }

        int found() {
            return inputs.size() - missing().cardinality();
        }
    }

    /** A constructor with a source for each parameter. A parameter that has no column is {@code Absent}. */
    record Choice(Constructor<?> constructor, List<ValueSource> arguments) {}

    private final ResultMapModel model;
    private final ColumnHandlers columns;
    private final ColumnLayout layout;
    private final AutoMapping auto;
    private final String prefix;

    ConstructorDefaults(ResultMapModel model, ColumnHandlers columns, AutoMapping auto, String prefix) {
        this.model = model;
        this.columns = columns;
        this.layout = columns.layout();
        this.auto = auto;
        this.prefix = prefix;
    }

    /** Returns the same creation without the arguments that have no column, if they have defaults. */
    static ObjectCreation.Constructed apply(ObjectCreation.Constructed creation, @Nullable Constructor<?> constructor) {
        if (constructor == null || !KotlinClasses.isKotlin(creation.type())) {
            return creation;
        }
        List<ValueSource> all = creation.arguments();
        BitSet missing = new BitSet();
        IntStream.range(0, all.size()).filter(i -> hasNoColumn(all.get(i))).forEach(missing::set);
        BitSet omitted = KotlinDefaults.withDefaults(constructor, missing);
        if (omitted.isEmpty() || omitted.cardinality() == all.size()) {
            return creation;
        }
        KotlinDefaults defaults = KotlinDefaults.omitting(constructor, omitted);
        return new ObjectCreation.Constructed(
                creation.type(),
                creation.constructor() == null ? null : defaults.constructor(),
                without(omitted, creation.argumentTypes()),
                without(omitted, all),
                creation.evenIfEmpty(),
                defaults);
    }

    /** A user's handler may read other columns than the one it is given, and a driver may accept {@code table.column}. */
    private static boolean hasNoColumn(ValueSource source) {
        return source instanceof ValueSource.Absent
                || (source instanceof Column column
                        && column.position() == 0
                        && BuiltInHandler.isBuiltIn(column.handler())
                        && !column.name().contains("."));
    }

    private static <T> List<T> without(BitSet omitted, List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> !omitted.get(i))
                .mapToObj(all::get)
                .toList();
    }

    /**
     * A class with a default for every parameter is filled as a bean is. This makes a selected null replace the default
     * of a nullable property there too.
     */
    static RowShape.Assignment settingNull(RowShape.Assignment assignment) {
        Accessor setter = assignment.property().setter();
        return setter != null
                        && assignment.source() instanceof Column
                        && KotlinDefaults.isNullableBesideDefaults(setter.member())
                ? new RowShape.Assignment(assignment.source(), assignment.property(), true)
                : assignment;
    }

    /**
     * Returns the constructor that takes the most columns by name, if it needs its defaults for the rest. Returns null
     * where the constructor is chosen as for a Java class.
     */
    @Nullable
    Choice choose(RowShape shape) {
        if (!KotlinClasses.isKotlin(model.type())) {
            return null;
        }
        List<Match> matches = auto.candidates().stream()
                .map(this::match)
                .sorted(Comparator.comparingInt((Match each) -> -each.found())
                        .thenComparingInt(each -> each.inputs.size()))
                .toList();
        for (Match match : matches) {
            if (match.found() == 0 || match.missing().isEmpty()) {
                return null;
            }
            for (Match other : matches) {
                if (takesColumnsInOrder(other, match)) {
                    shape.misplaced = lostDefault(other);
                    return null;
                }
            }
            if (KotlinDefaults.withDefaults(match.constructor, match.missing()).equals(match.missing())) {
                return new Choice(match.constructor, arguments(match));
            }
        }
        return null;
    }

    private Match match(Constructor<?> constructor) {
        List<Input> inputs = Constructors.inputs(constructor, model.owner());
        List<@Nullable String> names = new ArrayList<>();
        for (Input input : inputs) {
            MappingSlot slot = slotOf(input);
            names.add(slot == null ? auto.columnFor(input.name()) : selectedColumn(slot));
        }
        return new Match(constructor, inputs, names);
    }

    /** Returns the result map's mapping of the property that a parameter declares, or null. */
    private @Nullable MappingSlot slotOf(Input input) {
        return model.properties().stream()
                .filter(slot -> input.name().equals(slot.mapping().property()))
                .findFirst()
                .orElse(null);
    }

    /** An association or a collection has no column of its own. It is set once the object is constructed. */
    private @Nullable String selectedColumn(MappingSlot slot) {
        String column = slot.mapping().nested() == null ? slot.mapping().column() : null;
        int position = column == null ? 0 : layout.find(prefix + column);
        return position == 0 ? null : layout.name(position);
    }

    /**
     * Whether there is one column for each parameter, and no name speaks against their order. MyBatis fills the
     * constructor by order then, as applications expect of {@code select name, count(*)}.
     */
    private boolean takesColumnsInOrder(Match match, Match best) {
        return auto.mayFillByOrder(match.constructor)
                && IntStream.range(0, layout.size()).allMatch(i -> {
                    String own = match.columns.get(i);
                    String inOrder = layout.name(i + 1);
                    return own != null ? own.equals(inOrder) : !best.columns.contains(inOrder);
                });
    }

    /** Returns a warning about the first parameter that gets a column by order although it has a default, or null. */
    private @Nullable String lostDefault(Match match) {
        int first = KotlinClasses.hasReflection()
                ? KotlinDefaults.withDefaults(match.constructor, match.missing())
                        .nextSetBit(0)
                : -1;
        return first < 0
                ? null
                : model.type().getName() + " is filled in column order, since it has as many parameters as there are "
                        + "columns. So '" + match.inputs.get(first).name() + "' gets the column '"
                        + layout.printable(layout.name(first + 1)) + "', and not its default. Name the column after "
                        + "the parameter, or do not select it.";
    }

    private List<ValueSource> arguments(Match match) {
        List<ValueSource> arguments = new ArrayList<>();
        for (Input input : match.inputs) {
            String name = match.columns.get(arguments.size());
            MappingSlot slot = slotOf(input);
            if (name == null) {
                arguments.add(new ValueSource.Absent());
            } else {
                arguments.add(slot != null ? columns.mapped(slot, name) : auto.argument(input, name));
            }
        }
        return arguments;
    }
}
