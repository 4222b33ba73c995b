package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Origin;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How rows become objects, with what it extends merged in. Inline associations, collections and cases are result maps
 * of their own, under generated ids.
 *
 * @param autoMapping null to follow the setting
 */
public record ResultMapDefinition(
        String id,
        Origin origin,
        Type type,
        List<ResultMapping> constructorArguments,
        List<ResultMapping> properties,
        @Nullable Discriminator discriminator,
        @Nullable Boolean autoMapping) {

    /** Chooses another result map by the text of a column's value. {@code cases} holds result map ids. */
    public record Discriminator(ResultMapping column, Map<String, String> cases) {}

    /** Returns the constructor's arguments, and then the properties. */
    public List<ResultMapping> mappings() {
        List<ResultMapping> all = new ArrayList<>(constructorArguments);
        all.addAll(properties);
        return all;
    }

    /** Returns the ids of the result maps that its discriminator chooses from. */
    public Collection<String> cases() {
        return discriminator == null ? List.of() : discriminator.cases().values();
    }

    /** Returns the ids of the result maps that it names: its cases, and those of its mappings. */
    public List<String> namedResultMaps() {
        List<String> ids = new ArrayList<>(cases());
        for (ResultMapping mapping : mappings()) {
            String nested = mapping.nestedResultMap();
            if (nested != null) {
                ids.add(nested);
            }
        }
        return ids;
    }

    /** Returns the result map without mappings that a plain {@code resultType} stands for. */
    public static ResultMapDefinition ofType(String id, Origin origin, Type type) {
        return new ResultMapDefinition(id, origin, type, List.of(), List.of(), null, null);
    }

    /** The id of the result map that holds those columns of a CRUD mapper's entity that an annotation names. */
    public static String annotatedColumnsId(String namespace) {
        return namespace + ".EntityResultMap-Annotated";
    }
}
