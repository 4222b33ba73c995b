package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Reads the definitions of a statement's result maps. */
final class ResultMaps {
    private ResultMaps() {}

    static ResultMapDefinition get(StatementPlan plan, String id) {
        return plan.snapshot()
                .resultCompiler()
                .models()
                .get(id, plan.definition().origin())
                .definition();
    }

    static List<ResultMapping> mappings(ResultMapDefinition map) {
        return Stream.concat(map.constructorArguments().stream(), map.properties().stream())
                .toList();
    }

    /** The ids of the result maps that a discriminator chooses from. */
    static Collection<String> cases(ResultMapDefinition map) {
        return map.discriminator() == null
                ? List.of()
                : map.discriminator().cases().values();
    }
}
