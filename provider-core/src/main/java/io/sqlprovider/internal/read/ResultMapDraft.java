package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A result map as it was written, before the one that it extends is merged in.
 *
 * @param parent the full id of the result map that it extends
 * @param named whether a user gave it its id. The mistakes of an unnamed one are reported under the statement or result
 *     map that contains it.
 */
record ResultMapDraft(ResultMapDefinition own, @Nullable String parent, boolean named, List<Mistake> mistakes) {
    /** Returns the result map with what it does not override taken from its parent. */
    ResultMapDefinition extending(ResultMapDefinition inherited) {
        Set<String> overridden = new HashSet<>();
        for (ResultMapping mapping : own.mappings()) {
            if (mapping.property() != null) {
                overridden.add(mapping.property());
            }
        }
        List<ResultMapping> properties = new ArrayList<>(own.properties());
        for (ResultMapping mapping : inherited.properties()) {
            if (!overridden.contains(mapping.property())) {
                properties.add(mapping);
            }
        }
        List<ResultMapping> arguments =
                own.constructorArguments().isEmpty() ? inherited.constructorArguments() : own.constructorArguments();
        return new ResultMapDefinition(
                own.id(),
                own.origin(),
                own.type(),
                arguments,
                List.copyOf(properties),
                own.discriminator(),
                own.autoMapping());
    }
}
