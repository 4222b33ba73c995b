package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the class that an unknown type alias most likely means: one of that name that a mapper takes or returns. */
final class AliasAdvice {
    private static final Pattern UNKNOWN_ALIAS = Pattern.compile("'(\\w+)' is neither a type alias nor a class\\.");

    private final Set<Class<?>> mappers;
    private final Map<String, Class<?>> bySimpleName = new HashMap<>();

    AliasAdvice(Set<Class<?>> mappers) {
        this.mappers = mappers;
    }

    /** Returns the finding with the class named in its message, if it is about an alias and such a class is known. */
    Finding addTo(Finding finding) {
        Matcher unknown = UNKNOWN_ALIAS.matcher(finding.message());
        if (finding.kind() != Finding.Kind.UNKNOWN_TYPE || !unknown.find()) {
            return finding;
        }
        if (bySimpleName.isEmpty()) {
            mappers.forEach(mapper -> Problem.withoutFailing(mapper.getName(), () -> addTypesOf(mapper)));
        }
        Class<?> meant = bySimpleName.get(unknown.group(1).toLowerCase(Locale.ROOT));
        if (meant == null) {
            return finding;
        }
        String message = finding.message();
        int rest = message.indexOf(" It also breaks ");
        return new Finding(
                finding.severity(),
                finding.kind(),
                finding.statement(),
                finding.source(),
                finding.line(),
                message.substring(0, unknown.end()) + " Write " + meant.getName() + ", or add " + meant.getPackageName()
                        + " to type-aliases-package." + (rest < 0 ? "" : message.substring(rest)));
    }

    private void addTypesOf(Class<?> mapper) {
        for (Method method : mapper.getMethods()) {
            add(Generics.resolve(method.getGenericReturnType(), mapper));
            for (Type parameter : method.getGenericParameterTypes()) {
                add(Generics.resolve(parameter, mapper));
            }
        }
    }

    private void add(Type type) {
        Class<?> raw = Generics.raw(type);
        bySimpleName.putIfAbsent(raw.getSimpleName().toLowerCase(Locale.ROOT), raw);
        if (type instanceof ParameterizedType generic) {
            for (Type argument : generic.getActualTypeArguments()) {
                add(argument);
            }
        }
    }
}
