package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import io.sqlprovider.sql.LanguageDriver;
import io.sqlprovider.sql.ProviderContext;
import io.sqlprovider.sql.ProviderMethodResolver;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the provider method that an annotation names, and throws {@link BuilderException} if there is not exactly one.
 */
final class ProviderLookup {
    private static final String DEFAULT_METHOD = "provideSql";

    /** The provider method by which tk.mybatis names a template. */
    static final String TEMPLATE_METHOD = "dynamicSQL";

    private final ProviderContext context;
    private final Origin origin;

    ProviderLookup(ProviderContext context) {
        this.context = context;
        this.origin = Origin.of(context.getMapperMethod());
    }

    SqlDefinition.Provider find(
            SqlAnnotation.Provider annotation, @Nullable Class<?> defaultType, LanguageDriver language) {
        Class<?> type = type(annotation, defaultType);
        if (annotation.method().equals(TEMPLATE_METHOD) && standsForTemplate(type)) {
            throw refusal(templateAdvice(type.getName()), null);
        }
        Class<?> companion = KotlinClasses.companionOf(type);
        Class<?> resolver = companion == null || isResolver(type) ? type : companion;
        Method method = !annotation.method().isEmpty()
                ? named(type, annotation.method())
                : isResolver(resolver) ? resolved(resolver) : named(type, DEFAULT_METHOD);
        Class<?> receiver = companion != null && !method.getDeclaringClass().isAssignableFrom(type) ? companion : type;
        if (Collections.frequency(List.of(method.getParameterTypes()), ProviderContext.class) > 1) {
            throw refusal(
                    "The provider method " + Origin.of(method) + " takes more than one ProviderContext. Keep one.",
                    null);
        }
        return new SqlDefinition.Provider(receiver, method, context, language);
    }

    private static boolean isResolver(Class<?> type) {
        return ProviderMethodResolver.class.isAssignableFrom(type);
    }

    /** A provider of the application's own may also have a method of that name. */
    private static boolean standsForTemplate(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(TEMPLATE_METHOD))
                .allMatch(method -> method.getDeclaringClass().getSimpleName().equals("MapperTemplate"));
    }

    static String templateAdvice(String provider) {
        return "'" + TEMPLATE_METHOD + "' names a template of tk.mybatis, and " + provider
                + " cannot run as one. Add the "
                + "dependency io.sqlprovider:provider-compat and extend its MapperTemplate, or rewrite it with @Template.";
    }

    private Class<?> type(SqlAnnotation.Provider annotation, @Nullable Class<?> defaultType) {
        Class<?> value = annotation.value();
        Class<?> type = annotation.type();
        if (value != void.class && type != void.class && value != type) {
            throw refusal(
                    "The provider is given both as value = " + value.getName() + " and as type = " + type.getName()
                            + ". Keep one.",
                    null);
        }
        Class<?> given = value != void.class ? value : type != void.class ? type : defaultType;
        if (given == null) {
            throw refusal("The provider annotation names no class. Give it one, or set defaultSqlProviderType.", null);
        }
        return given;
    }

    private Method resolved(Class<?> type) {
        // The built-in rule needs no instance, so a provider that is a bean may take constructor arguments.
        boolean builtInRule = Arrays.stream(type.getMethods())
                .anyMatch(method -> method.getDeclaringClass() == ProviderMethodResolver.class);
        if (builtInRule) {
            return named(type, context.getMapperMethod().getName());
        }
        Object singleton = KotlinClasses.singleton(type);
        ProviderMethodResolver resolver =
                (ProviderMethodResolver) (singleton != null ? singleton : ExtensionFactory.create(type, origin));
        Method method;
        try {
            method = resolver.resolveMethod(context);
        } catch (RuntimeException e) {
            throw refusal("The provider " + type.getName() + " could not choose its method: " + e.getMessage(), e);
        }
        return method != null ? method : named(type, DEFAULT_METHOD);
    }

    private Method named(Class<?> type, String name) {
        List<Method> writers = writersOf(type);
        List<Method> matches = new ArrayList<>(writers);
        matches.removeIf(method -> !method.getName().equals(name));
        // A method that a public class inherits from a package-private one appears only as a bridge method.
        if (!matches.stream().allMatch(Method::isBridge)) {
            matches.removeIf(Method::isBridge);
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.size() > 1) {
            throw refusal(
                    "The provider " + type.getName() + " has " + matches.size() + " methods called '" + name
                            + "'. A provider method cannot be overloaded: give them different names.",
                    null);
        }
        List<String> names = writers.stream()
                .map(Method::getName)
                .filter(other -> !other.equals("toString"))
                .distinct()
                .toList();
        throw refusal(
                "The provider " + type.getName() + " has no public method '" + name + "' that returns a CharSequence."
                        + advice(type, name, names),
                null);
    }

    /**
     * Returns the public methods that return text. Those of a Kotlin class's companion object count too, unless the class
     * has an instance method of the same name, and take the place of their {@code @JvmStatic} copies.
     */
    private static List<Method> writersOf(Class<?> type) {
        List<Method> writers = new ArrayList<>(List.of(type.getMethods()));
        writers.removeIf(method -> !CharSequence.class.isAssignableFrom(method.getReturnType()));
        Class<?> companion = KotlinClasses.companionOf(type);
        if (companion != null) {
            List<Method> shared = new ArrayList<>(writersOf(companion));
            writers.removeIf(own ->
                    (own.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT)) != 0 && hasNamesake(shared, own));
            shared.removeIf(method -> hasNamesake(writers, method));
            writers.addAll(shared);
        }
        return writers;
    }

    private static boolean hasNamesake(List<Method> methods, Method method) {
        return methods.stream().anyMatch(other -> other.getName().equals(method.getName()));
    }

    private String advice(Class<?> type, String wanted, List<String> names) {
        if (Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().equals(wanted) && !Modifier.isPublic(method.getModifiers()))) {
            return " Make it public.";
        }
        String namesake = context.getMapperMethod().getName();
        if (wanted.equals(DEFAULT_METHOD) && names.contains(namesake) && !isResolver(type)) {
            return " To use '" + namesake
                    + "', implement ProviderMethodResolver, or name it in the annotation's method.";
        }
        return Spelling.hint(wanted, names);
    }

    private BuilderException refusal(String problem, @Nullable Throwable cause) {
        Class<?> mapper = context.getMapperType();
        String inheritedBy =
                mapper == context.getMapperMethod().getDeclaringClass() ? "" : " (in " + mapper.getName() + ")";
        return new BuilderException(origin + inheritedBy + ": " + problem, cause);
    }
}
