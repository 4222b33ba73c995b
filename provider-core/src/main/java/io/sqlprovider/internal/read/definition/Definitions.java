package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Mistake;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the registered mappers and files define, for the current database id. Keys are full ids.
 *
 * @param mappers the registered interfaces, and those that a file's namespace names
 * @param broken the mistakes of each statement or result map that could not be defined. Its id is in no other map, and
 *     whatever needs it is broken too.
 */
public record Definitions(
        Set<Class<?>> mappers,
        Map<String, StatementDefinition> statements,
        Map<String, ResultMapDefinition> resultMaps,
        Map<String, CacheDefinition> caches,
        Map<String, List<Mistake>> broken,
        CheckHints checkHints) {

    /** Returns the id of the statement, whole or broken, that a mapper method calls, or null when there is none. */
    public @Nullable String statementIdOf(Class<?> mapper, Method method) {
        for (String id : candidateIds(mapper, method)) {
            if (statements.containsKey(id) || broken.containsKey(id)) {
                return id;
            }
        }
        return null;
    }

    /** Where a method's statement is looked for: under the mapper, then under each interface that has the method. */
    public static Set<String> candidateIds(Class<?> mapper, Method method) {
        Set<String> ids = new LinkedHashSet<>();
        ids.add(mapper.getName() + "." + method.getName());
        for (Class<?> parent : mapper.getInterfaces()) {
            if (method.getDeclaringClass().isAssignableFrom(parent)) {
                ids.addAll(candidateIds(parent, method));
            }
        }
        return ids;
    }
}
