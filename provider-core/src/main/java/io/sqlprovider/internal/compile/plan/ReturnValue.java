package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.TooManyResultsException;
import io.sqlprovider.internal.base.kotlin.KotlinReturnType;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.read.definition.MethodSignature;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the list that a select gives into what its method returns. Thread-safe. */
public final class ReturnValue {
    private final StatementPlan statement;
    private final MethodSignature signature;
    private final Class<?> type;
    private final Class<?> boxed;
    private final @Nullable PropertyPath mapKey;
    private final @Nullable KotlinReturnType kotlin;

    ReturnValue(StatementPlan statement, MethodSignature signature) {
        this.statement = statement;
        this.signature = signature;
        this.type = Generics.raw(signature.returnType());
        this.boxed = Generics.boxed(type);
        this.kotlin = type.isPrimitive() ? null : KotlinReturnType.of(signature.mapper(), signature.method());
        MapKey key = signature.method().getAnnotation(MapKey.class);
        // On other return types the annotation means nothing, and is often left empty to quiet an IDE.
        this.mapKey = key != null && Map.class.isAssignableFrom(type) ? PropertyPath.parse(key.value()) : null;
    }

    public @Nullable Object from(List<@Nullable Object> results) {
        Object value = shaped(results);
        if (kotlin != null) {
            checkNulls(kotlin, value, results);
        }
        return value;
    }

    /** Kotlin trusts a method's declared type, so a null would fail far from here, or not at all. */
    private void checkNulls(KotlinReturnType declared, @Nullable Object value, List<@Nullable Object> results) {
        if (value == null && declared.forbidsNull()) {
            throw new BindingException(statement + ": "
                    + (results.isEmpty() ? "no row was found" : "the result is null")
                    + ", but the method's return type is not nullable. Declare it as " + type.getSimpleName() + "?.");
        }
        boolean many = signature.shape() == MethodSignature.Shape.COLLECTION
                || (signature.shape() == MethodSignature.Shape.ARRAY && value != null);
        if (many && results.stream().anyMatch(Objects::isNull) && declared.forbidsNullElements()) {
            throw new BindingException(
                    statement
                            + ": one of the results is null, but the elements of the method's return type are not nullable. Declare them with a ?, or leave such rows out.");
        }
    }

    private @Nullable Object shaped(List<@Nullable Object> results) {
        return switch (signature.shape()) {
            case VOID -> null;
            case ONE -> fitted(only(statement, results), type, boxed);
            case OPTIONAL -> Optional.ofNullable(only(statement, results));
            case COLLECTION -> type.isInstance(results) ? results : collection(results);
            case ARRAY -> array(results);
            case KEYED_MAP -> keyed(statement, results, Objects.requireNonNull(mapKey), type);
            case CURSOR, STREAM, PAGE -> throw new IllegalStateException("Streams and pages are made elsewhere");
        };
    }

    public static @Nullable Object only(StatementPlan statement, List<@Nullable Object> results) {
        if (results.size() > 1) {
            throw new TooManyResultsException(statement + ": one result was expected, but " + results.size()
                    + " were found. Narrow the query, or return a list.");
        }
        return results.isEmpty() ? null : results.get(0);
    }

    @SuppressWarnings("unchecked") // a new, empty map
    public static Map<@Nullable Object, @Nullable Object> keyed(
            StatementPlan statement, List<@Nullable Object> results, PropertyPath key, Class<?> mapType) {
        try {
            var map = (Map<@Nullable Object, @Nullable Object>)
                    statement.settings().objectFactory().create(mapType);
            for (Object result : results) {
                map.put(key.get(result), result);
            }
            return map;
        } catch (RuntimeException e) {
            throw statement.failure(e);
        }
    }

    @SuppressWarnings("unchecked") // a new, empty collection
    private Object collection(List<@Nullable Object> results) {
        try {
            var collection = (Collection<@Nullable Object>)
                    statement.settings().objectFactory().create(type);
            collection.addAll(results);
            return collection;
        } catch (RuntimeException e) {
            throw statement.failure(e);
        }
    }

    private @Nullable Object array(List<@Nullable Object> results) {
        // One binary or array column is the array itself, not a list of its elements.
        if (!results.isEmpty() && type.isInstance(results.get(0)) && type != Object[].class) {
            return only(statement, results);
        }
        if (type == byte[].class && (results.isEmpty() || results.get(0) == null) && readsWholeArrays()) {
            return only(statement, results);
        }
        Class<?> element = type.getComponentType();
        Class<?> boxedElement = Generics.boxed(element);
        Object array = Array.newInstance(element, results.size());
        int i = 0;
        for (Object result : results) {
            Array.set(array, i++, fitted(result, element, boxedElement));
        }
        return array;
    }

    private boolean readsWholeArrays() {
        return statement.definition().resultMaps().stream()
                .map(statement.snapshot().definitions().resultMaps()::get)
                .anyMatch(map -> map.type() == type);
    }

    private @Nullable Object fitted(@Nullable Object result, Class<?> wanted, Class<?> wantedBoxed) {
        if (wantedBoxed.isInstance(result) || (result == null && !wanted.isPrimitive())) {
            return result;
        }
        if (result == null) {
            throw new BindingException(statement + ": the result is null, which a method that returns "
                    + type.getTypeName() + " cannot give. Use " + wantedBoxed.getSimpleName() + ".");
        }
        Object converted = ExactNumbers.fit(result, wanted);
        if (!wantedBoxed.isInstance(converted)) {
            throw new BindingException(
                    statement + ": the result is a " + result.getClass().getTypeName()
                            + " that does not fit the method's return type " + type.getTypeName() + ".");
        }
        return converted;
    }
}
