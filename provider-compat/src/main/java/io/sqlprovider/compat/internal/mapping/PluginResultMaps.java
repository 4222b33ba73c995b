package io.sqlprovider.compat.internal.mapping;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.result.ResultCompiler;
import io.sqlprovider.session.Configuration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the result maps that plugins have built, or changed by reflection, into the engine's. Thread-safe. */
final class PluginResultMaps {
    /** The cache needs a bound, since a plugin may build another result map on each call. */
    private static final int MAX_COMPILERS = 1024;

    private final Configuration configuration;
    private final ResultMapViews views;
    private final Cache<Replaced, ResultCompiler> compilers = Caffeine.newBuilder()
            .maximumSize(MAX_COMPILERS)
            .executor(Runnable::run)
            .build();

    /**
     * The result maps of one statement.
     *
     * @param replacements those of them, and of all that they lead to, which are not as a mapper declared them
     */
    record Given(List<String> ids, List<ResultMapDefinition> replacements) {}

    private record Replaced(ResultCompiler declared, List<ResultMapDefinition> replacements) {}

    PluginResultMaps(Configuration configuration, ResultMapViews views) {
        this.configuration = configuration;
        this.views = views;
    }

    Given read(Snapshot snapshot, List<ResultMap> maps) {
        List<String> ids = new ArrayList<>();
        List<ResultMapDefinition> replacements = new ArrayList<>();
        Deque<String> waiting = new ArrayDeque<>();
        for (ResultMap map : maps) {
            if (views.standsAloneAsDeclared(map)) {
                ids.add(map.getId());
            } else if (views.isShared(map)) {
                ids.add(map.getId());
                waiting.add(map.getId());
            } else {
                // Its own id may be that of a declared result map, or another on each call.
                String id = "!plugin " + ids.size() + " " + map.getType().getName();
                ResultMapDefinition built =
                        toDefinition(map, ResultMapDefinition.ofType(id, ResultMapViews.OF_PLUGIN, map.getType()));
                ids.add(id);
                replacements.add(built);
                waiting.addAll(built.namedResultMaps());
            }
        }
        Set<String> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            String id = waiting.remove();
            if (seen.add(id)) {
                ResultMapDefinition declared = ResultMapViews.definitionOf(snapshot, id);
                ResultMapDefinition current = withChanges(declared);
                if (!current.equals(declared)) {
                    replacements.add(current);
                }
                waiting.addAll(current.namedResultMaps());
            }
        }
        return new Given(ids, replacements);
    }

    /** Returns the same compiler for equal replacements, so that their row readers are made once. */
    ResultCompiler compiler(ResultCompiler declared, List<ResultMapDefinition> replacements) {
        if (replacements.isEmpty()) {
            return declared;
        }
        Replaced key = new Replaced(declared, replacements);
        // Not Caffeine's loading, which would hold a lock while a user's handler is constructed.
        ResultCompiler compiler = compilers.getIfPresent(key);
        if (compiler == null) {
            compiler = declared.replacing(replacements);
            compilers.put(key, compiler);
        }
        return compiler;
    }

    private ResultMapDefinition withChanges(ResultMapDefinition declared) {
        ResultMap changed = views.changedView(declared);
        return changed != null
                ? toDefinition(changed, declared)
                : new ResultMapDefinition(
                        declared.id(),
                        declared.origin(),
                        declared.type(),
                        declared.constructorArguments().stream()
                                .map(views::withChanges)
                                .toList(),
                        declared.properties().stream().map(views::withChanges).toList(),
                        declared.discriminator(),
                        declared.autoMapping());
    }

    /** {@code declared} gives what MyBatis's form lacks here: type arguments and a discriminator. */
    private ResultMapDefinition toDefinition(ResultMap map, ResultMapDefinition declared) {
        return new ResultMapDefinition(
                declared.id(),
                declared.origin(),
                Generics.raw(declared.type()) == map.getType() ? declared.type() : map.getType(),
                map.getConstructorResultMappings().stream().map(this::toMapping).toList(),
                map.getPropertyResultMappings().stream().map(this::toMapping).toList(),
                declared.discriminator(),
                map.getAutoMapping());
    }

    private ResultMapping toMapping(io.sqlprovider.compat.mapping.ResultMapping mapping) {
        ResultMapping known = views.behind(mapping);
        return known != null ? known : MappingView.read(configuration, mapping, null);
    }
}
