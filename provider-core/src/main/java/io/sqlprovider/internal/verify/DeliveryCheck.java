package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.CacheDefinition;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.verify.Finding.Kind;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds results that a stream cannot hand out one by one, or that the shared cache cannot copy. */
final class DeliveryCheck {
    private DeliveryCheck() {}

    static List<Problem> of(StatementPlan plan, List<MethodSignature> callers) {
        StatementDefinition statement = plan.definition();
        List<Problem> problems = new ArrayList<>(0);
        if (callers.stream().anyMatch(DeliveryCheck::streams)
                && plan.results().isJoined()
                && !statement.options().resultOrdered()) {
            problems.add(Problem.warning(
                    Kind.UNORDERED_STREAM,
                    statement.origin(),
                    "A joined result is whole only after the last row, so this stream holds all rows in memory."
                            + " Order the query by the result's id, and set resultOrdered."));
        }
        Class<?> copied = copiedClass(plan);
        if (copied != null
                && !Serializable.class.isAssignableFrom(copied)
                && callers.stream().anyMatch(DeliveryCheck::isCached)) {
            problems.add(Problem.warning(
                    Kind.NOT_SERIALIZABLE,
                    statement.origin(),
                    "The cache " + statement.cache() + " gives each caller a copy, but " + copied.getName()
                            + " is not Serializable, so a call that finds a row fails."
                            + " Make it so, or make the cache read-only."));
        }
        return problems;
    }

    private static boolean streams(MethodSignature method) {
        return method.shape() == MethodSignature.Shape.CURSOR || method.shape() == MethodSignature.Shape.STREAM;
    }

    private static boolean isCached(MethodSignature method) {
        return !streams(method) && method.shape() != MethodSignature.Shape.VOID;
    }

    /** Returns the class of the results that the built-in store would copy, or null if it copies none or any may come. */
    private static @Nullable Class<?> copiedClass(StatementPlan plan) {
        StatementDefinition statement = plan.definition();
        Definitions definitions = plan.snapshot().definitions();
        CacheDefinition cache =
                statement.cache() == null ? null : definitions.caches().get(statement.cache());
        if (cache == null
                || cache.readOnly()
                || cache.implementation() != null
                || !plan.settings().cacheEnabled()
                || !statement.options().useCache()
                || statement.resultMaps().size() != 1) {
            return null;
        }
        ResultMapDefinition map =
                definitions.resultMaps().get(statement.resultMaps().get(0));
        if (map == null || map.discriminator() != null) {
            return null;
        }
        Class<?> type = Generics.raw(map.type());
        boolean open = type == Object.class
                || Modifier.isAbstract(type.getModifiers())
                || plan.settings().typeHandlers().hasTypeHandler(type);
        return open ? null : type;
    }
}
