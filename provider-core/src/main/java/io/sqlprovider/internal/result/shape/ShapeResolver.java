package io.sqlprovider.internal.result.shape;

import io.sqlprovider.internal.definition.ResultMapDefinition;
import io.sqlprovider.internal.definition.ResultMapping;
import io.sqlprovider.internal.definition.StatementDefinition;
import io.sqlprovider.internal.diagnostic.Spelling;
import io.sqlprovider.internal.reflect.BeanType;
import io.sqlprovider.internal.reflect.Generics;
import io.sqlprovider.internal.result.model.Constructors;
import io.sqlprovider.internal.result.model.MapModel;
import io.sqlprovider.internal.result.model.Models;
import io.sqlprovider.internal.result.model.Property;
import io.sqlprovider.internal.result.model.Slot;
import io.sqlprovider.internal.result.model.Traits;
import io.sqlprovider.internal.result.shape.Source.Column;
import io.sqlprovider.internal.settings.Settings;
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

/** Makes the shapes of one result map and one layout. */
final class ShapeResolver {
    private record Use(String resultMap, String prefix, boolean inJoin) {}

    private final Models models;
    private final Settings settings;
    private final Columns columns;
    private final Layout layout;
    private final Map<Use, Shape> shapes = new LinkedHashMap<>();

    ShapeResolver(Models models, Columns columns) {
        this.models = models;
        this.settings = models.settings();
        this.columns = columns;
        this.layout = columns.layout();
    }

    List<Shape> shapes() {
        return List.copyOf(shapes.values());
    }

    Shape shape(MapModel model, String prefix, boolean inJoin) {
        Use use = new Use(model.definition().id(), prefix.toUpperCase(Locale.ROOT), inJoin);
        Shape shape = shapes.get(use);
        if (shape == null) {
            shape = new Shape(shapes.size(), model);
            shapes.put(use, shape);
            try {
                resolveChoice(shape, use);
                resolve(shape, use.prefix(), inJoin);
            } catch (Unreadable e) {
                shape.creation = new Creation.Refused(String.valueOf(e.getMessage()));
                shape.assignments.clear();
            }
        }
        return shape;
    }

    private void resolveChoice(Shape shape, Use use) {
        ResultMapDefinition.Discriminator discriminator =
                shape.model().definition().discriminator();
        if (discriminator != null) {
            ResultMapping mapping = discriminator.column();
            Column column =
                    columns.mapped(new Slot(mapping, Object.class, false, null), use.prefix() + mapping.column());
            Map<String, Shape> cases = new HashMap<>();
            discriminator
                    .cases()
                    .forEach((value, id) ->
                            cases.put(value, shape(models.get(id, mapping.origin()), use.prefix(), use.inJoin())));
            shape.choice = new Shape.Choice(column, cases);
        }
    }

    private void resolve(Shape shape, String prefix, boolean inJoin) {
        MapModel model = shape.model();
        AutoMapping auto = new AutoMapping(models, columns, model, prefix);
        if (isScalar(model)) {
            shape.creation = new Creation.Scalar(scalarColumn(model, prefix));
            if (inJoin) {
                resolveKey(shape, prefix, auto);
            }
            return;
        }
        Creation creation = creation(shape, prefix, inJoin, auto);
        if (auto.isOn(inJoin)) {
            auto.assignProperties(shape);
        }
        if (!shape.unknownColumns.isEmpty()
                && settings.autoMappingUnknownColumnBehavior() == AutoMappingUnknownColumnBehavior.FAILING) {
            String column = shape.unknownColumns.get(0);
            throw new Unreadable("Column '" + column + "' maps to no property of "
                    + model.type().getName()
                    + " that a type handler can fill, and autoMappingUnknownColumnBehavior is FAILING."
                    + Spelling.hint(column, BeanType.of(model.type()).writableNames()));
        }
        for (Slot slot : model.properties()) {
            resolveProperty(shape, slot, prefix, inJoin);
        }
        if (inJoin) {
            resolveKey(shape, prefix, auto);
        }
        shape.creation = creation;
    }

    private boolean isScalar(MapModel model) {
        Type type = model.definition().type();
        return model.json()
                || type == Object.class
                || settings.typeHandlers().hasTypeHandler(type, layout.size() == 1 ? columns.jdbcType(1) : null);
    }

    private Column scalarColumn(MapModel model, String prefix) {
        Type type = model.definition().type();
        for (Slot slot : model.slots()) {
            if (slot.mapping().column() != null) {
                return columns.required(prefix + slot.mapping().column(), type, false);
            }
        }
        if (layout.size() == 0) {
            throw new Unreadable("The result set has no columns.");
        }
        return columns.required(layout.name(1), type, model.json());
    }

    private Creation creation(Shape shape, String prefix, boolean inJoin, AutoMapping auto) {
        MapModel model = shape.model();
        Class<?> type = model.type();
        if (!model.arguments().isEmpty()) {
            List<Source> arguments = new ArrayList<>();
            for (Slot slot : model.arguments()) {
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
            if (asProperties && !inJoin && arguments.stream().allMatch(Source.Absent.class::isInstance)) {
                throw new Unreadable("None of the columns " + layout.printableNames() + " is mapped to a component of "
                        + type.getName() + ".");
            }
            return constructed(
                    type, constructor, types, arguments, asProperties && settings.returnInstanceForEmptyRow());
        }
        if (Collection.class.isAssignableFrom(type) && type.getPackageName().equals("java.util")) {
            throw new Unreadable(
                    "The result type is " + type.getName() + ". Name the type of one row, not of the collection.");
        }
        Constructor<?> plain = Constructors.withoutArguments(type);
        if (type.isInterface() || (plain != null && !type.isRecord())) {
            return constructed(type, plain, List.of(), List.of(), true);
        }
        if (!auto.isOn(false)) {
            throw new Unreadable(
                    type.getName()
                            + " has no constructor that takes nothing, and auto-mapping is off. Map its constructor's arguments.");
        }
        Constructor<?> chosen = auto.chooseConstructor();
        return constructed(
                type,
                chosen,
                List.of(chosen.getParameterTypes()),
                auto.arguments(chosen, shape),
                settings.returnInstanceForEmptyRow());
    }

    /** A record's component that is mapped as a property may, like a property, go without its column. */
    private boolean isLeftOut(Slot slot, MapModel model, String prefix) {
        return model.definition().constructorArguments().isEmpty()
                && needsItsColumn(slot)
                && !isSelected(slot.mapping(), prefix);
    }

    private static boolean needsItsColumn(Slot slot) {
        ResultMapping.Nested nested = slot.mapping().nested();
        return slot.join() == null
                && !(nested instanceof ResultMapping.LaterResultSet)
                && !(nested instanceof ResultMapping.Select select
                        && !select.composite().isEmpty());
    }

    private static Source unmapped(Slot slot, AutoMapping auto, boolean inJoin) {
        return auto.isOn(inJoin) ? auto.component(slot) : new Source.Absent();
    }

    private Creation constructed(
            Class<?> type,
            @Nullable Constructor<?> constructor,
            List<Class<?>> types,
            List<Source> arguments,
            boolean evenIfEmpty) {
        if (!models.constructsDirectly()) {
            return new Creation.Constructed(type, null, types, arguments, evenIfEmpty);
        }
        if (type == Map.class) {
            return new Creation.Constructed(
                    type, Constructors.withoutArguments(HashMap.class), types, arguments, evenIfEmpty);
        }
        if (Modifier.isAbstract(type.getModifiers()) && !type.getPackageName().equals("java.util")) {
            throw new Unreadable(
                    type.getName()
                            + " is abstract. Name a concrete class, or choose one with a discriminator that has a case for every row.");
        }
        return new Creation.Constructed(type, constructor, types, arguments, evenIfEmpty);
    }

    private Source argument(Shape shape, Slot slot, String prefix, boolean inJoin) {
        ResultMapping.Join join = slot.join();
        if (join == null) {
            if (slot.mapping().nested() instanceof ResultMapping.LaterResultSet) {
                throw new Unreadable("A constructor's argument cannot come from a later result set ("
                        + slot.mapping().origin() + "). Map it to a property.");
            }
            return source(shape, slot, prefix);
        }
        if (inJoin && Traits.spansRows(slot, shape.model(), models)) {
            shape.links.add(link(slot, join, prefix));
            return new Source.Gathered(shape.links.size() - 1);
        }
        Shape nested = nested(slot, join, prefix, false);
        return nested == null ? new Source.Absent() : new Source.Inline(nested);
    }

    private void resolveProperty(Shape shape, Slot slot, String prefix, boolean inJoin) {
        Property property = slot.property();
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
            shape.assignments.add(new Shape.Assignment(
                    source(shape, slot, prefix), property, settings.callSettersOnNulls() && !property.isPrimitive()));
        }
    }

    private boolean isSelected(ResultMapping mapping, String prefix) {
        return mapping.column() != null && layout.find(prefix + mapping.column()) > 0;
    }

    private Source source(Shape shape, Slot slot, String prefix) {
        ResultMapping mapping = slot.mapping();
        String column = prefix + Objects.requireNonNullElse(mapping.column(), "");
        Class<?> container = slot.container(settings.objectFactory());
        Class<?> target = container != null ? container : Generics.raw(slot.type());
        if (mapping.nested() instanceof ResultMapping.Select select) {
            return query(select, column, prefix, target, Traits.loadsLater(slot, shape.model()));
        }
        if (mapping.nested() instanceof ResultMapping.Join cursor) {
            return new Source.NestedCursor(columns.raw(column), cursor.resultMap(), target);
        }
        if (mapping.nested() instanceof ResultMapping.LaterResultSet later) {
            return new Source.Later(
                    later, later.columns().stream().map(columns::text).toList(), container);
        }
        return columns.mapped(slot, column);
    }

    private Source query(ResultMapping.Select select, String column, String prefix, Class<?> target, boolean lazy) {
        StatementDefinition statement = models.definitions().statements().get(select.statement());
        Type parameterType = statement == null ? Object.class : statement.parameterType();
        if (select.composite().isEmpty()) {
            return new Source.Query(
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
                && select.composite().keySet().stream().allMatch(name -> Property.named(name, parameterType, objects)
                        .isKnown());
        List<Column> read = new ArrayList<>();
        List<Property> parts = new ArrayList<>();
        select.composite().forEach((name, source) -> {
            Property part = Property.named(name, usable ? parameterType : HashMap.class, objects);
            parts.add(part);
            read.add(parameterColumn(prefix + source, part.type()));
        });
        return new Source.Query(select.statement(), read, usable ? declared : HashMap.class, parts, target, lazy);
    }

    private Column parameterColumn(String name, Type type) {
        return columns.required(name, settings.typeHandlers().hasTypeHandler(type) ? type : Object.class, false);
    }

    private Shape.Link link(Slot slot, ResultMapping.Join join, String prefix) {
        List<Column> guards = join.notNullColumns().stream()
                .map(column -> columns.raw(prefix + join.columnPrefix() + column))
                .toList();
        return new Shape.Link(
                slot.property(),
                slot.container(settings.objectFactory()),
                nested(slot, join, prefix, true),
                join.columnPrefix().isEmpty(),
                guards);
    }

    /** Running out of columns is what ends a result map that nests itself under a prefix. */
    private @Nullable Shape nested(Slot slot, ResultMapping.Join join, String outerPrefix, boolean inJoin) {
        String prefix = outerPrefix + join.columnPrefix();
        return layout.anyStartsWith(prefix)
                ? shape(models.get(join.resultMap(), slot.mapping().origin()), prefix, inJoin)
                : null;
    }

    private void resolveKey(Shape shape, String prefix, AutoMapping auto) {
        List<Slot> slots = shape.model().slots();
        if (slots.isEmpty()) {
            shape.key.addAll(auto.key());
            return;
        }
        boolean hasIds = slots.stream().anyMatch(slot -> slot.mapping().id());
        for (Slot slot : slots) {
            ResultMapping mapping = slot.mapping();
            if ((mapping.id() || !hasIds) && mapping.nested() == null && isSelected(mapping, prefix)) {
                shape.key.add(columns.mapped(slot, prefix + mapping.column()));
            }
        }
    }
}
