package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result map that has been checked against its class.
 *
 * @param owner the type whose properties are filled. For an interface, it is the class that the object factory makes.
 * @param constructor the constructor that takes {@code arguments}. Null if there are none, or if only a user's object
 *     factory can tell.
 * @param arguments in the constructor's order
 * @param json whether the whole result is the JSON in the first column
 */
public record ResultMapModel(
        ResultMapDefinition definition,
        Type owner,
        @Nullable Constructor<?> constructor,
        List<MappingSlot> arguments,
        List<MappingSlot> properties,
        boolean json) {

    public static ResultMapModel ofJson(String id, Origin origin, Type type) {
        return new ResultMapModel(ResultMapDefinition.ofType(id, origin, type), type, null, List.of(), List.of(), true);
    }

    public Class<?> type() {
        return Generics.raw(definition.type());
    }

    /** The arguments and then the properties. */
    public List<MappingSlot> slots() {
        List<MappingSlot> slots = new ArrayList<>(arguments);
        slots.addAll(properties);
        return slots;
    }

    /** The ids of the result maps that its discriminator can choose. */
    public Collection<String> cases() {
        return definition.cases();
    }
}
