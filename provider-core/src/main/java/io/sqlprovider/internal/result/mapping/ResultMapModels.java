package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.Constructors.Input;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the result maps of one snapshot against their classes, and keeps the outcome. Thread-safe. */
public final class ResultMapModels {
    private final Settings settings;
    private final Definitions definitions;
    private final Map<String, ResultMapModel> checked = new ConcurrentHashMap<>();

    /** Has the result maps that these do not replace. Null for the snapshot's own. */
    private final @Nullable ResultMapModels declared;

    public ResultMapModels(Settings settings, Definitions definitions) {
        this(settings, definitions, null);
    }

    private ResultMapModels(Settings settings, Definitions definitions, @Nullable ResultMapModels declared) {
        this.settings = settings;
        this.definitions = definitions;
        this.declared = declared;
    }

    /** Returns models in which the given result maps stand in for those with their ids, or throws {@link Mistake}. */
    public ResultMapModels replacing(List<ResultMapDefinition> replacements) {
        ResultMapModels models = new ResultMapModels(settings, definitions, this);
        replacements.forEach(models::add);
        return models;
    }

    public Settings settings() {
        return settings;
    }

    public Definitions definitions() {
        return definitions;
    }

    /** Whether objects are made with plain constructors, so that the object factory need not be asked. */
    public boolean constructsDirectly() {
        return settings.objectFactory().getClass() == DefaultObjectFactory.class;
    }

    /**
     * Returns the checked result map of an id, or throws {@link Mistake}. An unknown id is reported at {@code usedAt}.
     */
    public ResultMapModel get(String id, Origin usedAt) {
        ResultMapModel model = checked.get(id);
        if (model != null) {
            return model;
        }
        if (declared != null) {
            return declared.get(id, usedAt);
        }
        ResultMapDefinition definition = definitions.resultMaps().get(id);
        if (definition == null) {
            List<Mistake> mistakes = definitions.broken().getOrDefault(id, List.of());
            throw mistakes.isEmpty()
                    ? new Mistake(
                            Finding.Kind.UNKNOWN_REFERENCE,
                            usedAt,
                            "No result map is called '" + id + "'."
                                    + Spelling.hint(id, definitions.resultMaps().keySet()))
                    : mistakes.get(0);
        }
        model = check(definition);
        return Objects.requireNonNullElse(checked.putIfAbsent(id, model), model);
    }

    /**
     * Returns the entity's columns that an annotation such as {@code @Column} names. The list is empty unless the
     * result map belongs to a CRUD mapper, and reads that mapper's entity or a subclass of it.
     */
    public List<ResultMapping> annotatedColumns(ResultMapModel model) {
        String id = model.definition().id();
        // The part of an id that follows its namespace may have dots too.
        for (int dot = id.lastIndexOf('.'); dot > 0; dot = id.lastIndexOf('.', dot - 1)) {
            ResultMapDefinition annotated =
                    definitions.resultMaps().get(ResultMapDefinition.annotatedColumnsId(id.substring(0, dot)));
            if (annotated != null) {
                return Generics.raw(annotated.type()).isAssignableFrom(model.type())
                        ? annotated.properties()
                        : List.of();
            }
        }
        return List.of();
    }

    /** Adds a result map that a template defined after start-up, or throws {@link Mistake}. */
    public void add(ResultMapDefinition definition) {
        checked.putIfAbsent(definition.id(), check(definition));
    }

    /** Returns the mistake of each property of a result map, where {@link #get} throws only the first. */
    public List<Mistake> propertyMistakes(ResultMapDefinition map) {
        List<Mistake> mistakes = new ArrayList<>();
        for (ResultMapping property : map.properties()) {
            try {
                check(new ResultMapDefinition(
                        map.id(),
                        map.origin(),
                        map.type(),
                        map.constructorArguments(),
                        List.of(property),
                        map.discriminator(),
                        map.autoMapping()));
            } catch (Mistake mistake) {
                mistakes.add(mistake);
            }
        }
        return mistakes;
    }

    private ResultMapModel check(ResultMapDefinition definition) {
        Type owner = ownerOf(definition);
        Class<?> raw = Generics.raw(owner);
        List<ResultMapping> arguments = definition.constructorArguments();
        List<ResultMapping> properties = definition.properties();
        Constructor<?> constructor = null;
        if (!arguments.isEmpty()) {
            constructor = Constructors.taking(arguments, owner);
            if (constructor == null
                    && constructsDirectly()
                    && !settings.typeHandlers().hasTypeHandler(owner)) {
                throw noConstructor(definition);
            }
        } else if (raw.isRecord()
                && !settings.typeHandlers().hasTypeHandler(owner)
                && properties.stream().anyMatch(each -> each.property() != null)) {
            constructor = Objects.requireNonNull(Constructors.canonical(raw));
            List<String> components = Constructors.inputs(constructor, owner).stream()
                    .map(Input::name)
                    .toList();
            arguments = components.stream()
                    .map(name -> componentMapping(name, definition))
                    .toList();
            properties = properties.stream()
                    .filter(each -> each.property() == null || !components.contains(each.property()))
                    .toList();
        }
        return new ResultMapModel(
                definition,
                owner,
                constructor,
                argumentSlots(arguments, constructor, owner),
                withAggressiveLoading(properties.stream()
                        .map(each -> propertySlot(each, owner))
                        .toList()),
                false);
    }

    /**
     * With {@code aggressiveLazyLoading}, any method call loads the lazy properties. On MyBatis that includes the
     * setters that are called while the row is mapped. So a lazy select becomes eager if a later mapping calls a
     * setter.
     */
    private List<MappingSlot> withAggressiveLoading(List<MappingSlot> properties) {
        if (!settings.aggressiveLazyLoading()) {
            return properties;
        }
        List<MappingSlot> slots = new ArrayList<>(properties);
        boolean setterFollows = false;
        for (int i = slots.size() - 1; i >= 0; i--) {
            MappingSlot slot = slots.get(i);
            if (!(slot.mapping().nested() instanceof ResultMapping.Select select && select.lazy())) {
                Accessor setter =
                        slot.property() == null ? null : slot.property().setter();
                setterFollows |= setter != null && setter.member() instanceof Method;
            } else if (setterFollows) {
                ResultMapping eager = slot.mapping()
                        .withNested(new ResultMapping.Select(select.statement(), select.composite(), false));
                slots.set(i, new MappingSlot(eager, slot.declared(), false, slot.property()));
            }
        }
        return List.copyOf(slots);
    }

    /**
     * Returns the type whose properties are filled. If the result type is abstract, the only way to learn its class is
     * to have the user's object factory make an instance.
     */
    private Type ownerOf(ResultMapDefinition definition) {
        Class<?> raw = Generics.raw(definition.type());
        boolean open = Modifier.isAbstract(raw.getModifiers())
                && !Map.class.isAssignableFrom(raw)
                && !settings.typeHandlers().hasTypeHandler(raw)
                && definition.constructorArguments().isEmpty()
                && definition.discriminator() == null;
        if (!open || constructsDirectly()) {
            return definition.type();
        }
        try {
            return settings.objectFactory().create(raw).getClass();
        } catch (RuntimeException notCreatable) {
            // Reading a row will ask the factory again and report its failure. It is no mistake yet, since the result
            // map may only be there to be extended.
            return definition.type();
        }
    }

    /** A record has no setters, so what is mapped to a component goes to its constructor. */
    private static ResultMapping componentMapping(String name, ResultMapDefinition definition) {
        return definition.properties().stream()
                .filter(each -> name.equals(each.property()))
                .findFirst()
                .orElseGet(
                        () -> new ResultMapping(definition.origin(), name, null, null, null, null, false, false, null));
    }

    private List<MappingSlot> argumentSlots(
            List<ResultMapping> arguments, @Nullable Constructor<?> constructor, Type owner) {
        if (constructor == null) {
            return arguments.stream()
                    .map(each -> checked(new MappingSlot(
                            each, Objects.<Type>requireNonNullElse(each.javaType(), Object.class), false, null)))
                    .toList();
        }
        List<Input> inputs = Constructors.inputs(constructor, owner);
        List<ResultMapping> ordered = Objects.requireNonNull(Constructors.inOrder(arguments, inputs));
        List<MappingSlot> slots = new ArrayList<>();
        for (Input input : inputs) {
            slots.add(checked(new MappingSlot(ordered.get(slots.size()), input.type(), input.json(), null)));
        }
        return List.copyOf(slots);
    }

    private MappingSlot propertySlot(ResultMapping mapping, Type owner) {
        String name = mapping.property();
        if (name == null || name.isEmpty()) {
            return checked(new MappingSlot(mapping, Object.class, false, null));
        }
        ResultProperty property = ResultProperty.named(name, owner, settings.objectFactory());
        Class<?> raw = Generics.raw(owner);
        if (!property.isKnown()
                && Modifier.isFinal(raw.getModifiers())
                && !settings.typeHandlers().hasTypeHandler(owner)) {
            BeanType bean = BeanType.of(raw);
            throw new Mistake(
                    Finding.Kind.UNKNOWN_PROPERTY,
                    mapping.origin(),
                    raw.getName() + " has no writable property '" + name + "'."
                            + (raw.isRecord() && bean.getter(name) != null
                                    ? " A record cannot be changed: map it as a constructor argument."
                                    : Spelling.hint(
                                            name, raw.isRecord() ? bean.readableNames() : bean.writableNames())));
        }
        return checked(new MappingSlot(mapping, property.type(), false, property));
    }

    private MappingSlot checked(MappingSlot slot) {
        ResultMapping mapping = slot.mapping();
        if (mapping.nested() instanceof ResultMapping.Select select
                && !definitions.statements().containsKey(select.statement())
                && !definitions.broken().containsKey(select.statement())) {
            throw new Mistake(
                    Finding.Kind.UNKNOWN_REFERENCE,
                    mapping.origin(),
                    "No statement is called '" + select.statement() + "'."
                            + Spelling.hint(
                                    select.statement(), definitions.statements().keySet()));
        }
        if (mapping.typeHandler() != null && mapping.handlerInstance() == null) {
            try {
                settings.typeHandlers().getTypeHandler(slot.type(), mapping.jdbcType(), mapping.typeHandler());
            } catch (TypeException e) {
                throw new Mistake(Finding.Kind.UNKNOWN_TYPE, mapping.origin(), String.valueOf(e.getMessage()), e);
            }
        }
        return slot;
    }

    private static Mistake noConstructor(ResultMapDefinition definition) {
        List<ResultMapping> arguments = definition.constructorArguments();
        String wanted = arguments.stream()
                .map(each -> (each.javaType() == null ? "?" : each.javaType().getSimpleName())
                        + (each.property() == null ? "" : " " + each.property()))
                .collect(Collectors.joining(", ", "(", ")"));
        String advice = Constructors.areNamed(arguments)
                ? "Names come from @Param, or from compiling with -parameters."
                : "Give each argument its javaType or its name.";
        return new Mistake(
                Finding.Kind.RETURN_TYPE,
                definition.origin(),
                "No single constructor of " + definition.type().getTypeName() + " takes " + wanted + ". It has "
                        + Constructors.describe(definition.type()) + ". " + advice);
    }
}
