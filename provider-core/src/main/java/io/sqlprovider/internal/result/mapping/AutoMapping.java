package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.annotation.AutomapConstructor;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.Constructors.Input;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import io.sqlprovider.session.AutoMappingBehavior;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the columns that a result map does not mention to constructors and properties. */
final class AutoMapping {
    private final Settings settings;
    private final ColumnHandlers columns;
    private final ColumnLayout layout;
    private final ResultMapModel model;
    private final String prefix;
    private final List<ResultMapping> annotatedColumns;
    /** The columns under the prefix that nothing has taken yet. */
    private final List<String> unmapped = new ArrayList<>();

    AutoMapping(ResultMapModels models, ColumnHandlers columns, ResultMapModel model, String prefix) {
        this.settings = models.settings();
        this.annotatedColumns = models.annotatedColumns(model);
        this.columns = columns;
        this.layout = columns.layout();
        this.model = model;
        this.prefix = prefix;
        Set<String> mapped = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (MappingSlot slot : model.slots()) {
            if (slot.mapping().column() != null) {
                mapped.add(prefix + slot.mapping().column());
            }
        }
        for (String name : layout.names()) {
            if (ColumnLayout.startsWith(name, prefix) && !mapped.contains(name)) {
                unmapped.add(name);
            }
        }
    }

    /**
     * Whether auto-mapping applies. In a join it takes {@code FULL}, since a column such as {@code id} could belong to
     * any of the objects.
     */
    boolean isOn(boolean inJoin) {
        Boolean own = model.definition().autoMapping();
        AutoMappingBehavior behavior = settings.autoMappingBehavior();
        return own != null ? own : inJoin ? behavior == AutoMappingBehavior.FULL : behavior != AutoMappingBehavior.NONE;
    }

    void assignProperties(RowShape shape) {
        Set<String> mapped = new HashSet<>();
        for (MappingSlot slot : model.slots()) {
            mapped.add(slot.mapping().property());
        }
        for (String name : unmapped) {
            ResultProperty property = propertyOf(name);
            if (property != null && mapped.contains(property.name())) {
                continue;
            }
            Column column = property == null ? null : columns.optional(name, property.type(), property.isJson());
            if (property == null || column == null) {
                shape.unknownColumns.add(layout.printable(name));
            } else {
                assign(shape, Map.class.isAssignableFrom(model.type()) ? column : column.namedInCode(), property);
            }
        }
        if (!model.type().isRecord()) {
            for (RowShape.Assignment assignment : shape.assignments) {
                mapped.add(assignment.property().name());
            }
            assignAnnotatedColumns(shape, mapped);
        }
    }

    /** Fills each property that would otherwise stay empty from the column that its {@code @Column} names. */
    private void assignAnnotatedColumns(RowShape shape, Set<String> filled) {
        for (ResultMapping mapping : annotatedColumns) {
            String name = annotatedColumn(mapping);
            if (name != null && !filled.contains(mapping.property())) {
                ResultProperty property = ResultProperty.named(
                        String.valueOf(mapping.property()), model.owner(), settings.objectFactory());
                if (property.isKnown()) {
                    assign(
                            shape,
                            columns.mapped(
                                    new MappingSlot(mapping, property.type(), property.isJson(), property), name),
                            property);
                    shape.unknownColumns.remove(layout.printable(name));
                }
            }
        }
    }

    private @Nullable String annotatedColumn(ResultMapping mapping) {
        int position = layout.find(prefix + mapping.column());
        return position == 0 ? null : layout.name(position);
    }

    private void assign(RowShape shape, Column column, ResultProperty property) {
        shape.assignments.add(
                new RowShape.Assignment(column, property, settings.callSettersOnNulls() && !property.isPrimitive()));
    }

    /** The columns that identify an object whose result map has no mappings. */
    List<Column> key() {
        boolean isMap = Map.class.isAssignableFrom(model.type());
        return (isMap ? layout.names() : unmapped)
                .stream()
                        .filter(name -> isMap || propertyOf(name) != null)
                        .map(columns::text)
                        .toList();
    }

    private @Nullable ResultProperty propertyOf(String column) {
        return ResultProperty.forColumn(
                column.substring(prefix.length()),
                model.owner(),
                settings.mapUnderscoreToCamelCase(),
                settings.objectFactory());
    }

    /** Returns the column of a record's component that the result map leaves out, if there is one. */
    ValueSource component(MappingSlot slot) {
        String name = columnFor(String.valueOf(slot.mapping().property()));
        Column column = name == null
                ? null
                : byName(new Input(String.valueOf(slot.mapping().property()), slot.type(), slot.json()), name);
        if (column == null) {
            return new ValueSource.Absent();
        }
        unmapped.remove(name);
        return column;
    }

    /** The constructors that auto-mapping may choose from. */
    List<Constructor<?>> candidates() {
        List<Constructor<?>> all = Constructors.of(model.type());
        List<Constructor<?>> marked = marked(all);
        return marked.isEmpty() ? all : marked.size() == 1 ? marked : List.of();
    }

    private static List<Constructor<?>> marked(List<Constructor<?>> all) {
        return all.stream()
                .filter(each -> each.isAnnotationPresent(AutomapConstructor.class))
                .toList();
    }

    Constructor<?> chooseConstructor() {
        List<Constructor<?>> all = Constructors.of(model.type());
        List<Constructor<?>> marked = marked(all);
        if (all.size() == 1 || marked.size() == 1) {
            return (all.size() == 1 ? all : marked).get(0);
        }
        if (marked.isEmpty()) {
            Constructor<?> named = bestByName(all);
            if (named != null
                    && (named.getParameterCount() == layout.size() || settings.argNameBasedConstructorAutoMapping())) {
                return named;
            }
            for (Constructor<?> candidate : all) {
                if (mayFillByOrder(candidate)) {
                    return candidate;
                }
            }
            if (named != null) {
                return named;
            }
        }
        throw new UnreadableShape(
                "Cannot tell which constructor of " + model.type().getName() + " takes the columns "
                        + layout.printableNames() + ". It has " + Constructors.describe(model.owner())
                        + ". Mark exactly one with @AutomapConstructor, or map its arguments.");
    }

    /**
     * Of the constructors whose parameters all have a column of their name, returns a record's canonical one, or else
     * the one with the most parameters. Returns null where there is none, or where several have as many.
     */
    private @Nullable Constructor<?> bestByName(List<Constructor<?>> all) {
        Constructor<?> canonical = Constructors.canonical(model.type());
        if (canonical != null && columnsByName(Constructors.inputs(canonical, model.owner())) != null) {
            return canonical;
        }
        // As on MyBatis, argNameBasedConstructorAutoMapping needs an @AutomapConstructor if there are several
        // constructors.
        if (settings.argNameBasedConstructorAutoMapping()) {
            return null;
        }
        List<Constructor<?>> fitting = all.stream()
                .filter(each -> each.getParameterCount() > 0 && readsByName(each))
                .sorted(Comparator.comparingInt(each -> -each.getParameterCount()))
                .toList();
        boolean tied = fitting.size() > 1
                && fitting.get(0).getParameterCount() == fitting.get(1).getParameterCount();
        return fitting.isEmpty() || tied ? null : fitting.get(0);
    }

    private boolean readsByName(Constructor<?> constructor) {
        return Constructors.inputs(constructor, model.owner()).stream().allMatch(input -> {
            String name = columnFor(input.name());
            return name != null && byName(input, name) != null;
        });
    }

    /** Returns null where no handler reads the column that is named after a parameter. */
    private @Nullable Column byName(Input input, String name) {
        for (ResultMapping mapping : annotatedColumns) {
            if (input.name().equals(mapping.property()) && name.equals(annotatedColumn(mapping))) {
                return columns.mapped(new MappingSlot(mapping, input.type(), input.json(), null), name);
            }
        }
        Column column = columns.optional(name, input.type(), input.json());
        return column == null ? null : column.namedInCode();
    }

    /** Whether the settings allow filling a constructor by order, and it takes all the columns that way. */
    boolean mayFillByOrder(Constructor<?> constructor) {
        List<Input> inputs = Constructors.inputs(constructor, model.owner());
        return !settings.argNameBasedConstructorAutoMapping()
                && inputs.size() == layout.size()
                && IntStream.range(0, inputs.size())
                        .allMatch(i -> columns.optional(
                                        layout.name(i + 1),
                                        inputs.get(i).type(),
                                        inputs.get(i).json())
                                != null);
    }

    List<ValueSource> arguments(Constructor<?> constructor, RowShape shape) {
        List<Input> inputs = Constructors.inputs(constructor, model.owner());
        boolean byName = settings.argNameBasedConstructorAutoMapping();
        List<String> names = columnsByName(inputs);
        boolean named = names != null;
        if (names == null && (byName || inputs.size() > layout.size())) {
            throw new UnreadableShape("The constructor of " + model.type().getName() + " takes " + inputs.size()
                    + " arguments, and none of the columns " + layout.printableNames() + " is named after "
                    + withoutColumn(inputs)
                    + ". Select them, or map the constructor's arguments.");
        }
        if (names == null) {
            names = layout.names().subList(0, inputs.size());
            if (model.type().isRecord() && shape.misplaced == null) {
                shape.misplaced = misplaced(inputs, names);
            }
        }
        // As on MyBatis, a column that fills a plain class's constructor by order is mapped to its property as well.
        if (byName || model.type().isRecord()) {
            unmapped.removeAll(names);
        }
        List<ValueSource> arguments = new ArrayList<>();
        for (Input input : inputs) {
            String name = names.get(arguments.size());
            Column column = named ? byName(input, name) : null;
            arguments.add(column != null ? column : columns.required(name, input.type(), input.json()));
        }
        return arguments;
    }

    /** Returns the column that is named after a parameter. Nothing else is then filled from it. */
    Column argument(Input input, String name) {
        unmapped.remove(name);
        Column column = byName(input, name);
        return column != null ? column : columns.required(name, input.type(), input.json());
    }

    private List<String> withoutColumn(List<Input> inputs) {
        return inputs.stream()
                .map(Input::name)
                .filter(name -> columnFor(name) == null)
                .toList();
    }

    /**
     * Returns a warning about the first parameter that is filled by order although another column has its name, or
     * null.
     */
    private @Nullable String misplaced(List<Input> inputs, List<String> inOrder) {
        for (int i = 0; i < inputs.size(); i++) {
            String own = columnFor(inputs.get(i).name());
            if (own != null && !own.equals(inOrder.get(i))) {
                String absent = withoutColumn(inputs).get(0);
                return model.type().getName() + " is filled in column order, since no column is named after '" + absent
                        + "'. So '" + inputs.get(i).name() + "' gets the column '" + layout.printable(inOrder.get(i))
                        + "'."
                        + Spelling.hint(absent, layout.printableNames());
            }
        }
        return null;
    }

    /** Returns the column that is named after each parameter, or null if some parameter has none. */
    private @Nullable List<String> columnsByName(List<Input> inputs) {
        List<String> names = new ArrayList<>();
        for (Input input : inputs) {
            String name = columnFor(input.name());
            if (name == null) {
                return null;
            }
            names.add(name);
        }
        return names;
    }

    /**
     * Whether the column {@code user_name} matches the parameter {@code userName}. It does under
     * {@code mapUnderscoreToCamelCase}, and also wherever the alternative is to fill the constructor by column order,
     * which is the worse guess.
     */
    private boolean ignoresUnderscores() {
        return settings.mapUnderscoreToCamelCase()
                || model.type().isRecord()
                || !settings.argNameBasedConstructorAutoMapping();
    }

    @Nullable
    String columnFor(String parameter) {
        int exact = layout.find(prefix + parameter);
        if (exact > 0) {
            return layout.name(exact);
        }
        Stream<String> spelled = layout.names().stream()
                .filter(name -> ignoresUnderscores()
                        && ColumnLayout.startsWith(name, prefix)
                        && name.substring(prefix.length()).replace("_", "").equalsIgnoreCase(parameter));
        Stream<String> annotated = annotatedColumns.stream()
                .filter(mapping -> parameter.equals(mapping.property()))
                .flatMap(mapping -> Stream.ofNullable(annotatedColumn(mapping)));
        return Stream.concat(spelled, annotated).findFirst().orElse(null);
    }
}
