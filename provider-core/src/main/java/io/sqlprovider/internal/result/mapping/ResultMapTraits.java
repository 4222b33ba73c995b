package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.result.lazy.LazyClasses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What reading with a result map involves, including all the result maps that it leads to.
 *
 * @param joined whether several rows can make up one result
 * @param buildsDeferred whether some object can be made only after all its rows are read
 * @param eagerSelects whether reading a row can run a nested select
 * @param lazySelects whether a result can hold a property that loads later
 */
public record ResultMapTraits(boolean joined, boolean buildsDeferred, boolean eagerSelects, boolean lazySelects) {

    private static final ResultMapTraits FLAT = new ResultMapTraits(false, false, false, false);

    /** Checks every result map that {@code root} leads to, and throws {@link Mistake}. */
    public static ResultMapTraits of(ResultMapModel root, ResultMapModels models) {
        if (root.cases().isEmpty() && root.slots().isEmpty()) {
            return FLAT;
        }
        boolean deferred = false;
        boolean eager = false;
        boolean lazy = false;
        List<String> selects = new ArrayList<>();
        for (ResultMapModel model : reach(root, models, slot -> true)) {
            deferred |= needsDeferredBuild(model, models);
            for (MappingSlot slot : model.slots()) {
                if (slot.mapping().nested() instanceof ResultMapping.Select select) {
                    selects.add(select.statement());
                    lazy |= loadsLater(slot, model);
                    eager |= !loadsLater(slot, model);
                }
            }
        }
        boolean joined = reach(root, models, slot -> false).stream()
                .flatMap(model -> model.slots().stream())
                .anyMatch(slot -> slot.join() != null);
        // Adding a child calls methods of its parent, and any of those may start a lazy select.
        return new ResultMapTraits(
                joined, deferred, eager || (lazy && joined), lazy || anyLazy(selects, models.definitions()));
    }

    /** Whether a slot is a lazy select on a class that can load lazily. Any other nested select runs at once. */
    public static boolean loadsLater(MappingSlot slot, ResultMapModel model) {
        ResultProperty property = slot.property();
        return slot.mapping().nested() instanceof ResultMapping.Select select
                && select.lazy()
                && property != null
                && LazyClasses.canIntercept(Generics.raw(model.owner()), model.constructor(), property.name());
    }

    /**
     * Whether a constructor argument needs more than the first row of its object. A collection does. As on MyBatis, an
     * {@code <arg>} that takes one object is read from the first row alone, unless a constructor nested in it takes a
     * collection.
     */
    public static boolean spansRows(MappingSlot argument, ResultMapModel owner, ResultMapModels models) {
        ResultMapping.Join join = argument.join();
        if (join == null) {
            return false;
        }
        Predicate<ResultMapModel> gathers =
                model -> model.arguments().stream().anyMatch(each -> gathers(each, model, models));
        return gathers(argument, owner, models)
                || reach(
                                models.get(join.resultMap(), argument.mapping().origin()),
                                models,
                                slot -> slot.join() != null && slot.property() == null)
                        .stream()
                        .anyMatch(gathers);
    }

    /**
     * Whether an argument is joined from all of its object's rows. A collection is, and so is a record's component that
     * was mapped as a property.
     */
    private static boolean gathers(MappingSlot argument, ResultMapModel owner, ResultMapModels models) {
        return argument.join() != null
                && (argument.container(models.settings().objectFactory()) != null
                        || owner.definition().constructorArguments().isEmpty());
    }

    private static boolean needsDeferredBuild(ResultMapModel model, ResultMapModels models) {
        for (MappingSlot slot : model.properties()) {
            Class<?> container = slot.container(models.settings().objectFactory());
            if (slot.join() != null && container != null && container.isArray()) {
                return true;
            }
        }
        return model.arguments().stream().anyMatch(argument -> spansRows(argument, model, models));
    }

    /**
     * Returns {@code root} and the result maps that it leads to, through discriminators and the slots that
     * {@code follow} accepts.
     */
    private static List<ResultMapModel> reach(
            ResultMapModel root, ResultMapModels models, Predicate<MappingSlot> follow) {
        List<ResultMapModel> reached = new ArrayList<>(List.of(root));
        Set<String> seen = new HashSet<>(Set.of(root.definition().id()));
        for (int i = 0; i < reached.size(); i++) {
            ResultMapModel model = reached.get(i);
            for (String id : model.cases()) {
                if (seen.add(id)) {
                    reached.add(models.get(id, model.definition().origin()));
                }
            }
            for (MappingSlot slot : model.slots()) {
                String id = slot.mapping().nestedResultMap();
                if (id != null && follow.test(slot) && seen.add(id)) {
                    reached.add(models.get(id, slot.mapping().origin()));
                }
            }
        }
        return reached;
    }

    /**
     * Whether the results of these nested selects have a lazy property. It reads unchecked definitions, since a mistake
     * in another statement's result map is not this statement's.
     */
    private static boolean anyLazy(List<String> selects, Definitions definitions) {
        Deque<String> waiting = new ArrayDeque<>();
        selects.forEach(select -> waiting.addAll(resultMapsOf(select, definitions)));
        Set<String> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            ResultMapDefinition map = definitions.resultMaps().get(waiting.remove());
            if (map == null || !seen.add(map.id())) {
                continue;
            }
            waiting.addAll(map.namedResultMaps());
            for (ResultMapping mapping : map.mappings()) {
                if (mapping.nested() instanceof ResultMapping.Select select) {
                    if (select.lazy()) {
                        return true;
                    }
                    waiting.addAll(resultMapsOf(select.statement(), definitions));
                }
            }
        }
        return false;
    }

    private static List<String> resultMapsOf(String statement, Definitions definitions) {
        StatementDefinition definition = definitions.statements().get(statement);
        return definition == null ? List.of() : definition.resultMaps();
    }
}
