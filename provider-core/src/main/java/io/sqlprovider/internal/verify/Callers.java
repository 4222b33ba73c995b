package io.sqlprovider.internal.verify;

import io.sqlprovider.annotation.Flush;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.MethodBodies;
import io.sqlprovider.internal.base.support.NameIndex;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs mapper methods with their statements, and finds the methods that have none. */
final class Callers {
    static final String KEY_QUERY = "!selectKey";

    private final Snapshot snapshot;
    private final Definitions definitions;
    private final Map<String, List<MethodSignature>> byStatement = new HashMap<>();
    private final Map<String, List<AnnotatedElement>> declarations = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** The ids that no method is named after. Made when the first method without a statement is found. */
    private @Nullable NameIndex unclaimed;

    Callers(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.definitions = snapshot.definitions();
        Set<Class<?>> bases = new HashSet<>();
        definitions.mappers().forEach(mapper -> addParents(mapper, bases));
        for (Class<?> mapper : definitions.mappers()) {
            // A base is judged through the mappers that extend it: they may hold its statements, and give it its types.
            boolean generic = mapper.getTypeParameters().length > 0;
            if (!generic || !bases.contains(mapper)) {
                addMethods(mapper, generic || bases.contains(mapper));
            }
        }
        findings.sort(Comparator.comparing(Finding::statement));
    }

    private static void addParents(Class<?> type, Set<Class<?>> parents) {
        for (Class<?> parent : type.getInterfaces()) {
            if (parents.add(parent)) {
                addParents(parent, parents);
            }
        }
    }

    /** The methods that call a statement. A key query gets the parameter of its write. */
    List<MethodSignature> of(String id) {
        return byStatement.getOrDefault(id.endsWith(KEY_QUERY) ? owner(id) : id, List.of());
    }

    /** The methods and mappers on which {@code @SuppressFindings} applies to this statement. */
    List<AnnotatedElement> declarations(String id) {
        return declarations.getOrDefault(id, List.of());
    }

    List<Finding> findings() {
        return findings;
    }

    /** Returns the id that the application wrote, without the suffix of a key query or an inner result map. */
    static String owner(String id) {
        int inner = id.indexOf('[');
        int end = inner < 0 ? id.indexOf('!') : inner;
        return end < 0 ? id : id.substring(0, end);
    }

    private void addMethods(Class<?> mapper, boolean base) {
        for (Method method : mapper.getMethods()) {
            if (!MethodBodies.isMissing(mapper, method) || method.isBridge() || isOfObject(method)) {
                continue;
            }
            String own = mapper.getName() + "." + method.getName();
            String id = definitions.statements().containsKey(own) ? own : definitions.statementIdOf(mapper, method);
            Collections.addAll(
                    declarations.computeIfAbsent(id == null ? own : id, key -> new ArrayList<>(2)), method, mapper);
            if (id != null) {
                addCaller(id, mapper, method);
            } else if (!base && !method.isAnnotationPresent(Flush.class) && !describesRows(mapper)) {
                findings.add(missing(mapper, method).in(own));
            }
        }
    }

    /** A namespace may be named after the interface of its entities, whose methods are no calls of statements. */
    private boolean describesRows(Class<?> mapper) {
        return definitions.resultMaps().values().stream()
                .anyMatch(map -> mapper.isAssignableFrom(Generics.raw(map.type())));
    }

    private static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "toString", "hashCode" -> method.getParameterCount() == 0;
            case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
            default -> false;
        };
    }

    private void addCaller(String id, Class<?> mapper, Method method) {
        StatementDefinition statement = definitions.statements().get(id);
        MethodSignature signature = statement == null ? null : statement.method();
        try {
            if (signature == null
                    || signature.mapper() != mapper
                    || !signature.method().equals(method)) {
                signature = new MethodSignature(mapper, method, snapshot.settings());
            }
            byStatement.computeIfAbsent(id, key -> new ArrayList<>(1)).add(signature);
        } catch (BuilderException unusable) {
            // Where the statement is broken, its reader has said this already.
            if (statement != null) {
                findings.add(Problem.error(
                                Finding.Kind.UNKNOWN_PARAMETER,
                                Origin.of(method),
                                String.valueOf(unusable.getMessage()))
                        .in(id));
            }
        }
    }

    private Problem missing(Class<?> mapper, Method method) {
        Set<String> ids = Definitions.candidateIds(mapper, method);
        for (String id : ids) {
            List<String> databases = definitions.checkHints().otherDatabases().get(id);
            if (databases != null) {
                return Problem.warning(
                        Finding.Kind.MISSING_STATEMENT,
                        Origin.of(method),
                        "The method has statements only for the databaseIds " + databases + ", and this one is "
                                + Objects.requireNonNullElse(snapshot.settings().databaseId(), "not set")
                                + ". Do not call it here, or add a variant.");
            }
        }
        return Problem.error(
                Finding.Kind.MISSING_STATEMENT,
                Origin.of(method),
                "The method has no statement. It has no SQL annotation, and no registered mapper file or "
                        + mapper.getName().replace('.', '/') + ".xml defines " + String.join(" or ", ids) + "."
                        + hint(mapper, method));
    }

    /** Looks for a slip in the id, and then in the namespace. Only statements that no method is named after qualify. */
    private String hint(Class<?> mapper, Method method) {
        String prefix = mapper.getName() + ".";
        String ending = "." + method.getName();
        Set<String> names = new HashSet<>();
        Map<String, Origin> namespaces = new HashMap<>();
        if (unclaimed == null) {
            unclaimed = new NameIndex(definitions.statements().values().stream()
                    .filter(statement -> statement.method() == null)
                    .map(StatementDefinition::id)
                    .toList());
        }
        for (String id : unclaimed.near(prefix + method.getName())) {
            StatementDefinition statement =
                    Objects.requireNonNull(definitions.statements().get(id));
            if (id.startsWith(prefix)) {
                names.add(id.substring(prefix.length()));
            } else if (id.endsWith(ending)) {
                namespaces.put(id.substring(0, id.length() - ending.length()), statement.origin());
            }
        }
        String name = Spelling.nearest(method.getName(), names);
        if (name != null) {
            return " Did you mean '" + name + "'?";
        }
        String namespace = namespaces.keySet().stream()
                .filter(each -> each.endsWith("." + mapper.getSimpleName()))
                .findFirst()
                .orElseGet(() -> Spelling.nearest(mapper.getName(), namespaces.keySet()));
        return namespace == null
                ? ""
                : " " + namespaces.get(namespace) + " has that id under the namespace '" + namespace + "'.";
    }
}
