package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import io.sqlprovider.session.AutoMappingUnknownColumnBehavior;
import io.sqlprovider.session.ObjectFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link RowShape} of a result map for one column layout, and those of the result maps that it leads to.
 */
final class ShapeResolver {
    private record ShapeKey(String resultMap, String prefix, boolean inJoin) {

        // Written out, since linking a record's own two methods takes milliseconds of the first call.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ShapeKey that
                    && resultMap.equals(that.resultMap)
                    && prefix.equals(that.prefix)
                    && inJoin == that.inJoin;
        }

        @Override
        public int hashCode() {
            return Objects.hash(resultMap, prefix, inJoin);
        }
    }

    private final ResultMapModels models;
    private final Settings settings;
    private final ColumnHandlers columns;
    private final ColumnLayout layout;
    private final Map<ShapeKey, RowShape> shapes = new LinkedHashMap<>();

    ShapeResolver(ResultMapModels models, ColumnHandlers columns) {
        this.models = models;
        this.settings = models.settings();
        this.columns = columns;
        this.layout = columns.layout();
    }

    List<RowShape> shapes() {
        return List.copyOf(shapes.values());
    }

    RowShape shape(ResultMapModel model, String prefix, boolean inJoin) {
        ShapeKey key = new ShapeKey(model.definition().id(), prefix.toUpperCase(Locale.ROOT), inJoin);
        RowShape shape = shapes.get(key);
        if (shape == null) {
            shape = new RowShape(shapes.size(), model);
            shapes.put(key, shape);
            try {
                resolveChoice(shape, key);
                resolve(shape, key.prefix(), inJoin);
            } catch (UnreadableShape e) {
                shape.creation = new ObjectCreation.Refused(String.valueOf(e.getMessage()));
                shape.assignments.clear();
            }
        }
        return shape;
    }

    private void resolveChoice(RowShape shape, ShapeKey key) {
        ResultMapDefinition.Discriminator discriminator =
                shape.model().definition().discriminator();
        if (discriminator != null) {
            ResultMapping mapping = discriminator.column();
            Column column = columns.mapped(
                    new MappingSlot(mapping, Object.class, false, null), key.prefix() + mapping.column());
            Map<String, RowShape> cases = new HashMap<>();
            discriminator
                    .cases()
                    .forEach((value, id) ->
                            cases.put(value, shape(models.get(id, mapping.origin()), key.prefix(), key.inJoin())));
            shape.choice = new RowShape.Choice(column, cases);
        }
    }

    private void resolve(RowShape shape, String prefix, boolean inJoin) {
        ResultMapModel model = shape.model();
        AutoMapping auto = new AutoMapping(models, columns, model, prefix);
        if (isScalar(model)) {
            shape.creation = new ObjectCreation.Scalar(scalarColumn(model, prefix));
            if (inJoin) {
                resolveKey(shape, prefix, auto);
            }
            return;
        }
        ObjectCreation creation = creation(shape, prefix, inJoin, auto);
        if (auto.isOn(inJoin)) {
            auto.assignProperties(shape);
        }
        if (!shape.unknownColumns.isEmpty()
                && settings.autoMappingUnknownColumnBehavior() == AutoMappingUnknownColumnBehavior.FAILING) {
            String column = shape.unknownColumns.get(0);
            throw new UnreadableShape("Column '" + column + "' maps to no property of "
                    + model.type().getName()
                    + " that a type handler can fill, and autoMappingUnknownColumnBehavior is FAILING."
                    + Spelling.hint(column, BeanType.of(model.type()).writableNames()));
        }
        for (MappingSlot slot : model.properties()) {
            resolveProperty(shape, slot, prefix, inJoin);
        }
        if (inJoin) {
            resolveKey(shape, prefix, auto);
        }
        if (creation instanceof ObjectCreation.Constructed bean
                && bean.arguments().isEmpty()) {
            for (int i = 0; i < shape.assignments.size(); i++) {
                shape.assignments.set(i, ConstructorDefaults.settingNull(shape.assignments.get(i)));
            }
        }
        shape.creation = creation;
    }

    private boolean isScalar(ResultMapModel model) {
        Type type = model.definition().type();
        return model.json()
                || type == Object.class
                || settings.typeHandlers().hasTypeHandler(type, layout.size() == 1 ? columns.jdbcType(1) : null);
    }

    private Column scalarColumn(ResultMapModel model, String prefix) {
        Type type = model.definition().type();
        for (MappingSlot slot : model.slots()) {
            if (slot.mapping().column() != null) {
                return columns.required(prefix + slot.mapping().column(), type, false);
            }
        }
        if (layout.size() == 0) {
            throw new UnreadableShape("The result set has no columns.");
        }
        return columns.required(layout.name(1), type, model.json());
    }

    private ObjectCreation creation(RowShape shape, String prefix, boolean inJoin, AutoMapping auto) {
        ResultMapModel model = shape.model();
        Class<?> type = model.type();
        if (!model.arguments().isEmpty()) {
            List<ValueSource> arguments = new ArrayList<>();
            for (MappingSlot slot : model.arguments()) {
                arguments.add(
                        isLeftOut(slot, model, prefix)
                                ? unmapped(slot, auto, inJoin)
                                : argument(shape, slot, prefix, inJoin));
            }
            Constructor<?> constructor = model.constructor();
            List<Class<?>> types = constructor != null
                    ? List.of(constructor.getParameterTypes())
                    : model.arguments().stream()
                            .<Class<?>>map(slot -> Generics.raw(slot.type()))
                            .toList();
            boolean asProperties = model.definition().constructorArguments().isEmpty();
            if (asProperties && !inJoin && arguments.stream().allMatch(ValueSource.Absent.class::isInstance)) {
                throw new UnreadableShape("None of the columns " + layout.printableNames()
                        + " is mapped to a component of " + type.getName() + ".");
            }
            return constructed(
                    type, constructor, types, arguments, asProperties && settings.returnInstanceForEmptyRow());
        }
        if (Collection.class.isAssignableFrom(type) && type.getPackageName().equals("java.util")) {
            throw new UnreadableShape(
                    "The result type is " + type.getName() + ". Name the type of one row, not of the collection.");
        }
        Constructor<?> plain = Constructors.withoutArguments(type);
        if (type.isInterface() || (plain != null && !type.isRecord())) {
            return constructed(type, plain, List.of(), List.of(), true);
        }
        if (!auto.isOn(false)) {
            throw new UnreadableShape(
                    type.getName()
                            + " has no constructor that takes nothing, and auto-mapping is off. Map its constructor's arguments.");
        }
        ConstructorDefaults.Choice partial = new ConstructorDefaults(model, columns, auto, prefix).choose(shape);
        Constructor<?> chosen = partial != null ? partial.constructor() : auto.chooseConstructor();
        return constructed(
                type,
                chosen,
                List.of(chosen.getParameterTypes()),
                partial != null ? partial.arguments() : auto.arguments(chosen, shape),
                settings.returnInstanceForEmptyRow());
    }

    /**
     * Whether a record's component is mapped as a property whose column is not selected. As for a bean, that is no
     * error.
     */
    private boolean isLeftOut(MappingSlot slot, ResultMapModel model, String prefix) {
        return model.definition().constructorArguments().isEmpty()
                && needsItsColumn(slot)
                && !isSelected(slot.mapping(), prefix);
    }

    private static boolean needsItsColumn(MappingSlot slot) {
        ResultMapping.Nested nested = slot.mapping().nested();
        return slot.join() == null
                && !(nested instanceof ResultMapping.LaterResultSet)
                && !(nested instanceof ResultMapping.Select select
                        && !select.composite().isEmpty());
    }

    private static ValueSource unmapped(MappingSlot slot, AutoMapping auto, boolean inJoin) {
        return auto.isOn(inJoin) ? auto.component(slot) : new ValueSource.Absent();
    }

    private ObjectCreation constructed(
            Class<?> type,
            @Nullable Constructor<?> constructor,
            List<Class<?>> types,
            List<ValueSource> arguments,
            boolean evenIfEmpty) {
        if (!models.constructsDirectly()) {
            return ConstructorDefaults.apply(
                    new ObjectCreation.Constructed(type, null, types, arguments, evenIfEmpty, null), constructor);
        }
        if (type == Map.class) {
            return new ObjectCreation.Constructed(
                    type, Constructors.withoutArguments(HashMap.class), types, arguments, evenIfEmpty, null);
        }
        if (Modifier.isAbstract(type.getModifiers()) && !type.getPackageName().equals("java.util")) {
            throw new UnreadableShape(
                    type.getName()
                            + " is abstract. Name a concrete class, or choose one with a discriminator that has a case for every row.");
        }
        return ConstructorDefaults.apply(
                new ObjectCreation.Constructed(type, constructor, types, arguments, evenIfEmpty, null), constructor);
    }

    private ValueSource argument(RowShape shape, MappingSlot slot, String prefix, boolean inJoin) {
        ResultMapping.Join join = slot.join();
        if (join == null) {
            if (slot.mapping().nested() instanceof ResultMapping.LaterResultSet) {
                throw new UnreadableShape("A constructor's argument cannot come from a later result set ("
                        + slot.mapping().origin() + "). Map it to a property.");
            }
            return source(shape, slot, prefix);
        }
        if (inJoin && ResultMapTraits.spansRows(slot, shape.model(), models)) {
            shape.links.add(link(slot, join, prefix));
            return new ValueSource.Gathered(shape.links.size() - 1);
        }
        RowShape nested = nested(slot, join, prefix, false);
        return nested == null ? new ValueSource.Absent() : new ValueSource.Inline(nested);
    }

    private void resolveProperty(RowShape shape, MappingSlot slot, String prefix, boolean inJoin) {
        ResultProperty property = slot.property();
        ResultMapping mapping = slot.mapping();
        ResultMapping.Join join = slot.join();
        if (property == null) {
            return;
        }
        if (join != null) {
            if (inJoin) {
                shape.links.add(link(slot, join, prefix));
            }
            return;
        }
        if (!needsItsColumn(slot) || isSelected(mapping, prefix)) {
            shape.assignments.add(new RowShape.Assignment(
                    source(shape, slot, prefix), property, settings.callSettersOnNulls() && !property.isPrimitive()));
        }
    }

    private boolean isSelected(ResultMapping mapping, String prefix) {
        return mapping.column() != null && layout.find(prefix + mapping.column()) > 0;
    }

    private ValueSource source(RowShape shape, MappingSlot slot, String prefix) {
        ResultMapping mapping = slot.mapping();
        String column = prefix + Objects.requireNonNullElse(mapping.column(), "");
        Class<?> container = slot.container(settings.objectFactory());
        Class<?> target = container != null ? container : Generics.raw(slot.type());
        if (mapping.nested() instanceof ResultMapping.Select select) {
            return query(select, column, prefix, target, ResultMapTraits.loadsLater(slot, shape.model()));
        }
        if (mapping.nested() instanceof ResultMapping.Join cursor) {
            return new ValueSource.NestedCursor(columns.raw(column), cursor.resultMap(), target);
        }
        if (mapping.nested() instanceof ResultMapping.LaterResultSet later) {
            return new ValueSource.Later(
                    later, later.columns().stream().map(columns::text).toList(), container);
        }
        return columns.mapped(slot, column);
    }

    private ValueSource query(
            ResultMapping.Select select, String column, String prefix, Class<?> target, boolean lazy) {
        StatementDefinition statement = models.definitions().statements().get(select.statement());
        Type parameterType = statement == null ? Object.class : statement.parameterType();
        if (select.composite().isEmpty()) {
            return new ValueSource.Query(
                    select.statement(),
                    List.of(columns.required(column, Object.class, false)),
                    null,
                    List.of(),
                    target,
                    lazy);
        }
        Class<?> declared = Generics.raw(parameterType);
        ObjectFactory objects = settings.objectFactory();
        boolean usable = declared != Object.class
                && !Modifier.isAbstract(declared.getModifiers())
                && Constructors.withoutArguments(declared) != null
                && select.composite().keySet().stream()
                        .allMatch(name -> ResultProperty.named(name, parameterType, objects)
                                .isKnown());
        List<Column> read = new ArrayList<>();
        List<ResultProperty> parts = new ArrayList<>();
        select.composite().forEach((name, source) -> {
            ResultProperty part = ResultProperty.named(name, usable ? parameterType : HashMap.class, objects);
            parts.add(part);
            read.add(parameterColumn(prefix + source, part.type()));
        });
        return new ValueSource.Query(select.statement(), read, usable ? declared : HashMap.class, parts, target, lazy);
    }

    private Column parameterColumn(String name, Type type) {
        return columns.required(name, settings.typeHandlers().hasTypeHandler(type) ? type : Object.class, false);
    }

    private RowShape.Link link(MappingSlot slot, ResultMapping.Join join, String prefix) {
        List<Column> notNullColumns = join.notNullColumns().stream()
                .map(column -> columns.raw(prefix + join.columnPrefix() + column))
                .toList();
        return new RowShape.Link(
                slot.property(),
                slot.container(settings.objectFactory()),
                nested(slot, join, prefix, true),
                join.columnPrefix().isEmpty(),
                notNullColumns);
    }

    /**
     * Returns the shape of a nested result map, or null if no column has its prefix. That ends the recursion of a
     * result map that nests itself: {@code parent_}, {@code parent_parent_} and so on.
     */
    private @Nullable RowShape nested(MappingSlot slot, ResultMapping.Join join, String outerPrefix, boolean inJoin) {
        String prefix = outerPrefix + join.columnPrefix();
        return layout.anyStartsWith(prefix)
                ? shape(models.get(join.resultMap(), slot.mapping().origin()), prefix, inJoin)
                : null;
    }

    private void resolveKey(RowShape shape, String prefix, AutoMapping auto) {
        List<MappingSlot> slots = shape.model().slots();
        if (slots.isEmpty()) {
            shape.key.addAll(auto.key());
            return;
        }
        boolean hasIds = slots.stream().anyMatch(slot -> slot.mapping().id());
        for (MappingSlot slot : slots) {
            ResultMapping mapping = slot.mapping();
            if ((mapping.id() || !hasIds) && mapping.nested() == null && isSelected(mapping, prefix)) {
                shape.key.add(columns.mapped(slot, prefix + mapping.column()));
            }
        }
    }
}
