package io.sqlprovider.internal.read;

import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.DeleteProvider;
import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.InsertProvider;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.annotation.UpdateProvider;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.sql.SqlCommandType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One of the eight annotations that give a method its SQL, in a form that they share.
 *
 * @param databaseId "" where it is for all databases
 */
record SqlAnnotation(String name, SqlCommandType command, String databaseId, boolean affectData, Source source) {
    /** Where the SQL comes from. */
    sealed interface Source {}

    record Text(String sql) implements Source {
        static Text of(String[] parts) {
            return new Text(String.join(" ", parts).trim());
        }
    }

    /** {@code value} and {@code type} are {@code void} where they are not given. */
    record Provider(Class<?> value, Class<?> type, String method) implements Source {
        static Provider of(Supplier<Class<?>> value, Supplier<Class<?>> type, String method, Method annotated) {
            try {
                return new Provider(value.get(), type.get(), method);
            } catch (TypeNotPresentException absent) {
                String problem = method.equals(ProviderLookup.TEMPLATE_METHOD)
                        ? ProviderLookup.templateAdvice("its class, which cannot be loaded,")
                        : "The provider class cannot be loaded: " + absent.getCause();
                throw new BuilderException(Origin.of(annotated) + ": " + problem, absent);
            }
        }
    }

    @Nullable
    String writtenFor() {
        return databaseId.isEmpty() ? null : databaseId;
    }

    static List<SqlAnnotation> on(Method method) {
        if (method.getDeclaredAnnotations().length == 0) {
            return List.of();
        }
        List<SqlAnnotation> found = new ArrayList<>();
        for (Select a : method.getAnnotationsByType(Select.class)) {
            found.add(of(a, SqlCommandType.SELECT, a.databaseId(), a.affectData(), Text.of(a.value())));
        }
        for (Insert a : method.getAnnotationsByType(Insert.class)) {
            found.add(of(a, SqlCommandType.INSERT, a.databaseId(), false, Text.of(a.value())));
        }
        for (Update a : method.getAnnotationsByType(Update.class)) {
            found.add(of(a, SqlCommandType.UPDATE, a.databaseId(), false, Text.of(a.value())));
        }
        for (Delete a : method.getAnnotationsByType(Delete.class)) {
            found.add(of(a, SqlCommandType.DELETE, a.databaseId(), false, Text.of(a.value())));
        }
        for (SelectProvider a : method.getAnnotationsByType(SelectProvider.class)) {
            found.add(of(
                    a,
                    SqlCommandType.SELECT,
                    a.databaseId(),
                    a.affectData(),
                    Provider.of(a::value, a::type, a.method(), method)));
        }
        for (InsertProvider a : method.getAnnotationsByType(InsertProvider.class)) {
            found.add(of(
                    a,
                    SqlCommandType.INSERT,
                    a.databaseId(),
                    false,
                    Provider.of(a::value, a::type, a.method(), method)));
        }
        for (UpdateProvider a : method.getAnnotationsByType(UpdateProvider.class)) {
            found.add(of(
                    a,
                    SqlCommandType.UPDATE,
                    a.databaseId(),
                    false,
                    Provider.of(a::value, a::type, a.method(), method)));
        }
        for (DeleteProvider a : method.getAnnotationsByType(DeleteProvider.class)) {
            found.add(of(
                    a,
                    SqlCommandType.DELETE,
                    a.databaseId(),
                    false,
                    Provider.of(a::value, a::type, a.method(), method)));
        }
        return found;
    }

    private static SqlAnnotation of(
            Annotation annotation, SqlCommandType command, String databaseId, boolean affectData, Source source) {
        return new SqlAnnotation(
                "@" + annotation.annotationType().getSimpleName(), command, databaseId, affectData, source);
    }

    /** Returns the variant for the current database, else the one for all, else null. Two for one database are refused. */
    static <A> @Nullable A choose(
            List<A> variants,
            Function<A, String> databaseId,
            Function<A, String> name,
            @Nullable String current,
            Origin origin) {
        Map<String, A> byDatabase = new HashMap<>();
        for (A variant : variants) {
            String id = databaseId.apply(variant);
            A rival = byDatabase.put(id, variant);
            if (rival != null) {
                throw new BuilderException(origin + ": The method has both " + name.apply(rival) + " and "
                        + name.apply(variant) + (id.isEmpty() ? "" : " for the databaseId '" + id + "'")
                        + ". Keep one, or give each its own databaseId.");
            }
        }
        A specific = byDatabase.get(current);
        return specific != null ? specific : byDatabase.get("");
    }
}
