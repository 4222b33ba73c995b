package io.sqlprovider.compat.internal.mapping;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.session.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The result maps of one configuration in MyBatis's form. There is one for each id, and it stays the same object for as long as its
 * definition does. Thread-safe.
 */
public final class ResultMapViews {
    static final Origin OF_PLUGIN = new Origin("a plugin's result map", 0);

    private final Configuration configuration;
    private final Map<String, Shown> shown = new ConcurrentHashMap<>();

    /** By identity. A result map shares its mappings with those that extend it, and so a change to one of them. */
    private final Cache<ResultMapping, MappingView> mappings =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    /** The newest snapshot whose mappings have their views. */
    private volatile long revision = Long.MIN_VALUE;

    ResultMapViews(Configuration configuration) {
        this.configuration = configuration;
    }

    public ResultMap of(Snapshot snapshot, String id) {
        if (snapshot.revision() > revision) {
            shown.forEach((shownId, known) -> {
                ResultMapDefinition newer = snapshot.definitions().resultMaps().get(shownId);
                if (newer != null && known.definition.equals(newer)) {
                    carryOver(known, newer);
                }
            });
            revision = snapshot.revision();
        }
        ResultMapDefinition definition = definitionOf(snapshot, id);
        Shown current = shown.compute(
                id,
                (key, known) -> known != null && known.definition.equals(definition) ? known : describe(definition));
        carryOver(current, definition);
        return current.map;
    }

    static ResultMapDefinition definitionOf(Snapshot snapshot, String id) {
        return snapshot.resultCompiler().models().get(id, OF_PLUGIN).definition();
    }

    /** Each snapshot has its own copy of a definition. This gives that copy's mappings the views that were shown. */
    private void carryOver(Shown known, ResultMapDefinition definition) {
        List<ResultMapping> declared = definition.mappings();
        for (int i = 0; i < declared.size(); i++) {
            mappings.put(declared.get(i), known.mappings.get(i));
        }
    }

    private Shown describe(ResultMapDefinition definition) {
        Class<?> type = Generics.raw(definition.type());
        List<MappingView> views = new ArrayList<>();
        for (ResultMapping mapping : definition.mappings()) {
            boolean argument = views.size() < definition.constructorArguments().size();
            views.add(mappings.get(mapping, key -> new MappingView(configuration, key, type, argument)));
        }
        ResultMap map = new ResultMap.Builder(
                        configuration,
                        definition.id(),
                        type,
                        views.stream().map(MappingView::shared).toList(),
                        definition.autoMapping())
                .build();
        return new Shown(
                definition,
                map,
                FieldValues.of(map),
                views,
                definition.namedResultMaps().isEmpty());
    }

    /** Whether this is one of the engine's result maps, and not one that a plugin built. */
    boolean isShared(ResultMap map) {
        Shown known = shown.get(map.getId());
        return known != null && known.map == map;
    }

    /** Whether this is one of the engine's result maps, which names no other, and in which nothing was changed by reflection. */
    boolean standsAloneAsDeclared(ResultMap map) {
        Shown known = shown.get(map.getId());
        return known != null
                && known.map == map
                && known.standsAlone
                && known.fields.areUnchanged()
                && known.mappings.stream().noneMatch(MappingView::isChanged);
    }

    /** Returns the view of a result map if one of the map's own fields was changed by reflection, and otherwise null. */
    @Nullable
    ResultMap changedView(ResultMapDefinition declared) {
        Shown known = shown.get(declared.id());
        return known != null && !known.fields.areUnchanged() && known.definition.equals(declared) ? known.map : null;
    }

    /** Returns a mapping with what was changed in its view, or the mapping itself if nothing was. */
    ResultMapping withChanges(ResultMapping declared) {
        MappingView view = mappings.getIfPresent(declared);
        return view == null ? declared : view.applyTo(declared);
    }

    /** Returns what a view of one of the engine's mappings now says, or null for a mapping that a plugin built. */
    @Nullable
    ResultMapping behind(io.sqlprovider.compat.mapping.ResultMapping view) {
        for (Shown each : shown.values()) {
            for (int i = 0; i < each.mappings.size(); i++) {
                if (each.mappings.get(i).shared() == view) {
                    return each.mappings
                            .get(i)
                            .applyTo(each.definition.mappings().get(i));
                }
            }
        }
        return null;
    }

    /** {@code fields} and {@code mappings} are those of the map as it was first shown. */
    private record Shown(
            ResultMapDefinition definition,
            ResultMap map,
            FieldValues fields,
            List<MappingView> mappings,
            boolean standsAlone) {}
}
