package io.sqlprovider.internal.read;

import io.sqlprovider.annotation.NamedResultMap;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.registry.ModuleTemplates;
import io.sqlprovider.template.Template;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Declares what the annotations of one mapper interface define. */
final class AnnotatedMapper {
    private final DraftDefinitions drafts;
    private final Class<?> type;
    private final Namespace namespace;
    private final TemplatedMapper templated;

    AnnotatedMapper(DraftDefinitions drafts, Templates templates, Class<?> type) {
        this.templated = new TemplatedMapper(drafts, templates, type);
        this.drafts = drafts;
        this.type = type;
        this.namespace = new Namespace(type.getName());
    }

    void declare() {
        CacheDeclarations.Use cache = drafts.caches().declare(type);
        for (NamedResultMap resultMap : type.getAnnotationsByType(NamedResultMap.class)) {
            new AnnotatedResultMap(drafts, namespace, Origin.of(type)).read(resultMap);
        }
        MapperMethods methods = drafts.mapper(namespace);
        for (Method method : methods == null ? List.<Method>of() : methods.all()) {
            drafts.fatalMistakes().attempt(() -> declare(method, cache));
        }
    }

    /**
     * Declares a method's statement from its SQL annotation, or else from its template. A method with neither is left
     * to XML.
     */
    private void declare(Method method, CacheDeclarations.@Nullable Use cache) {
        if (ModuleTemplates.namedBy(method) != null) {
            templated.declare(method, cache);
            return;
        }
        List<SqlAnnotation> variants = SqlAnnotation.on(method);
        if (variants.isEmpty()) {
            if (method.isAnnotationPresent(Template.class)) {
                templated.declare(method, cache);
            }
            return;
        }
        String id = namespace.reference(method.getName());
        Origin origin = Origin.of(method);
        String databaseId = drafts.settings().databaseId();
        SqlAnnotation chosen =
                SqlAnnotation.choose(variants, SqlAnnotation::databaseId, SqlAnnotation::name, databaseId, origin);
        if (chosen == null) {
            String problem = "No variant is for "
                    + (databaseId == null
                            ? "a configuration without a databaseId"
                            : "the databaseId '" + databaseId + "'")
                    + ". Add one, or one without a databaseId. There are variants for "
                    + variants.stream().map(SqlAnnotation::databaseId).toList() + ".";
            drafts.declareFallback(
                    id, () -> drafts.addBroken(id, new Mistake(Finding.Kind.MISSING_STATEMENT, origin, problem)));
            return;
        }
        drafts.declare(id, chosen.writtenFor(), origin, () -> {
            AnnotatedStatement statement =
                    new AnnotatedStatement(drafts, new MethodSignature(type, method, drafts.settings()));
            statement.add(chosen, cache);
        });
    }
}
