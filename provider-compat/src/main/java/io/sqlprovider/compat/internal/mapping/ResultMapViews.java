package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.ResultFlag;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.ResultMapping;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.type.TypeHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Turns the result maps of one configuration into MyBatis's form, and a plugin's own into the engine's. Thread-safe. */
public final class ResultMapViews {
    private static final Origin OF_PLUGIN = new Origin("a plugin's result map", 0);

    private final Configuration configuration;
    private final Map<String, Shown> shown = new ConcurrentHashMap<>();

    ResultMapViews(Configuration configuration) {
        this.configuration = configuration;
    }

    public ResultMap of(Snapshot snapshot, String id) {
        ResultMapDefinition definition =
                snapshot.resultCompiler().models().get(id, OF_PLUGIN).definition();
        return shown.compute(
                        id,
                        (key, known) ->
                                known != null && known.definition.equals(definition) ? known : describe(definition))
                .map;
    }

    private Shown describe(ResultMapDefinition definition) {
        List<ResultMapping> mappings = new ArrayList<>();
        definition.constructorArguments().forEach(each -> mappings.add(describe(each, definition, true)));
        definition.properties().forEach(each -> mappings.add(describe(each, definition, false)));
        ResultMap map = new ResultMap.Builder(
                        configuration,
                        definition.id(),
                        Generics.raw(definition.type()),
                        mappings,
                        definition.autoMapping())
                .build();
        return new Shown(
                definition,
                map,
                FieldValues.of(map),
                map.getResultMappings(),
                mappings.stream().map(FieldValues::of).toList());
    }

    private ResultMapping describe(
            io.sqlprovider.internal.read.definition.ResultMapping mapping,
            ResultMapDefinition owner,
            boolean argument) {
        List<ResultFlag> flags = new ArrayList<>();
        if (argument) {
            flags.add(ResultFlag.CONSTRUCTOR);
        }
        if (mapping.id()) {
            flags.add(ResultFlag.ID);
        }
        Accessor setter = mapping.property() == null
                ? null
                : BeanType.of(Generics.raw(owner.type())).setter(mapping.property());
        Class<?> javaType =
                mapping.javaType() != null ? mapping.javaType() : setter != null ? setter.rawType() : Object.class;
        return new ResultMapping.Builder(configuration, mapping.property(), mapping.column(), javaType)
                .jdbcType(mapping.jdbcType())
                .typeHandler(configuration
                        .getTypeHandlerRegistry()
                        .getTypeHandler(javaType, mapping.jdbcType(), mapping.typeHandler()))
                .nestedResultMapId(
                        mapping.nested() instanceof io.sqlprovider.internal.read.definition.ResultMapping.Join join
                                ? join.resultMap()
                                : null)
                .nestedQueryId(
                        mapping.nested() instanceof io.sqlprovider.internal.read.definition.ResultMapping.Select select
                                ? select.statement()
                                : null)
                .flags(flags)
                .build();
    }

    /** Whether this is one of the engine's result maps, in which nothing was changed by reflection. */
    boolean isAsDeclared(ResultMap map) {
        Shown known = shown.get(map.getId());
        return known != null
                && known.map == map
                && known.fields.areUnchanged()
                && known.mappingFields.stream().allMatch(FieldValues::areUnchanged);
    }

    /** Returns the id under which the engine knows this result map. One that a plugin built is defined on first use. */
    public String idOf(Snapshot snapshot, ResultMap map) {
        if (isAsDeclared(map)) {
            return map.getId();
        }
        Shown known = shown.get(map.getId());
        if (known != null && known.map == map && known.definition.discriminator() != null) {
            throw new ExecutorException("The result map " + map.getId()
                    + " has a discriminator, and so cannot be changed by reflection. Build another result map.");
        }
        List<io.sqlprovider.internal.read.definition.ResultMapping> arguments =
                map.getConstructorResultMappings().stream().map(this::accept).toList();
        List<io.sqlprovider.internal.read.definition.ResultMapping> properties =
                map.getPropertyResultMappings().stream().map(this::accept).toList();
        // Named by content, so that a plugin that builds the same map on each call defines it once.
        String id = "!plugin " + map.getType().getName() + " " + map.getAutoMapping() + arguments + properties;
        snapshot.resultCompiler()
                .models()
                .add(new ResultMapDefinition(
                        id, OF_PLUGIN, map.getType(), arguments, properties, null, map.getAutoMapping()));
        return id;
    }

    private io.sqlprovider.internal.read.definition.ResultMapping accept(ResultMapping mapping) {
        for (Shown each : shown.values()) {
            int index = each.mappings.indexOf(mapping);
            int arguments = each.definition.constructorArguments().size();
            if (index >= 0 && each.mappingFields.get(index).areUnchanged()) {
                return index < arguments
                        ? each.definition.constructorArguments().get(index)
                        : each.definition.properties().get(index - arguments);
            }
        }
        io.sqlprovider.internal.read.definition.ResultMapping.Nested nested = null;
        if (mapping.getNestedResultMapId() != null) {
            nested = new io.sqlprovider.internal.read.definition.ResultMapping.Join(
                    mapping.getNestedResultMapId(), "", Set.of());
        } else if (mapping.getNestedQueryId() != null) {
            nested = new io.sqlprovider.internal.read.definition.ResultMapping.Select(
                    mapping.getNestedQueryId(), Map.of(), false);
        }
        TypeHandler<?> handler = mapping.getTypeHandler();
        return new io.sqlprovider.internal.read.definition.ResultMapping(
                OF_PLUGIN,
                mapping.getProperty(),
                mapping.getColumn(),
                mapping.getJavaType(),
                mapping.getJdbcType(),
                handler == null || BuiltInHandler.isBuiltIn(handler) ? null : handler.getClass(),
                mapping.getFlags().contains(ResultFlag.ID),
                false,
                nested);
    }

    /** The last three components are the map as it was first shown. */
    private record Shown(
            ResultMapDefinition definition,
            ResultMap map,
            FieldValues fields,
            List<ResultMapping> mappings,
            List<FieldValues> mappingFields) {}
}
