package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementOptions;
import io.sqlprovider.internal.read.definition.TargetDatabase;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.read.xml.ScriptReader;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.sql.StatementType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what the template of one mapper method writes into definitions: at start-up, and later for each database. */
final class TemplatedMethod implements TemplateHooks.Variants {

    private final Settings settings;
    private final MethodSignature signature;
    private final Templates.Entity entity;
    private final Map<Type, String> entityResultMaps;
    private final StatementOptions options;
    private final @Nullable String cache;
    private final Namespace namespace;
    private final Origin origin;
    private final WrittenStatement atStartUp;
    // What the method's annotations say, for a template that stands in for its SQL annotation and says nothing else.
    private final List<String> annotatedResultMaps;
    private final KeyGeneration annotatedKeyQuery;
    private final List<Mistake> annotationMistakes;

    TemplatedMethod(
            DraftDefinitions drafts,
            MethodSignature signature,
            Templates.Entity entity,
            Map<Type, String> entityResultMaps,
            @Nullable String cache) {
        this.settings = drafts.settings();
        this.signature = signature;
        this.entity = entity;
        this.entityResultMaps = entityResultMaps;
        this.cache = cache;
        this.namespace = new Namespace(signature.mapper().getName());
        this.origin = Origin.of(signature.method());
        this.atStartUp = entity.statement(signature.mapper(), signature.method(), settings);
        AnnotatedStatement annotated = new AnnotatedStatement(drafts, signature);
        boolean select = atStartUp.command() == SqlCommandType.SELECT;
        this.options = annotated.options(select, false, null);
        this.annotatedResultMaps =
                select && atStartUp.isByModule() && atStartUp.resultType() == null ? annotated.resultMaps() : List.of();
        this.annotatedKeyQuery = !select
                        && atStartUp.isByModule()
                        && atStartUp.keys().equals(KeyGeneration.NONE)
                        && annotated.keys() instanceof KeyGeneration.Query query
                ? query
                : KeyGeneration.NONE;
        this.annotationMistakes = annotated.mistakes();
    }

    /**
     * Returns the definitions as they were written at start-up, and adds what is wrong with them to {@code mistakes}.
     */
    TemplateHooks.Output writeAtStartUp(List<Mistake> mistakes) {
        mistakes.addAll(annotationMistakes);
        return new Run(true, mistakes).define(atStartUp);
    }

    @Override
    public boolean areNeeded() {
        return atStartUp.dependsOnDatabase();
    }

    @Override
    public TemplateHooks.Output writeFor(TargetDatabase database) {
        List<Mistake> mistakes = new ArrayList<>();
        TemplateHooks.Output output = new Run(false, mistakes)
                .define(entity.on(database).statement(signature.mapper(), signature.method(), settings));
        if (!mistakes.isEmpty()) {
            throw mistakes.get(0);
        }
        return output;
    }

    /** Collects the definitions of one run of the template. */
    private final class Run {
        private final boolean isStartUp;
        private final List<Mistake> mistakes;
        private final List<ResultMapDefinition> resultMaps = new ArrayList<>();

        Run(boolean isStartUp, List<Mistake> mistakes) {
            this.isStartUp = isStartUp;
            this.mistakes = mistakes;
        }

        TemplateHooks.Output define(WrittenStatement written) {
            String id = namespace.reference(signature.method().getName());
            List<StatementDefinition> queries = new ArrayList<>();
            written.queries().forEach((name, query) -> queries.add(query(WrittenStatement.queryId(id, name), query)));
            StatementDefinition statement = new StatementDefinition(
                    id,
                    origin,
                    written.command(),
                    parsed(written.sqlDefinition()),
                    options,
                    MapperMethods.parameterType(signature),
                    signature,
                    written.command() == SqlCommandType.SELECT ? resultMapsOf(id, written) : List.of(),
                    List.of(),
                    written.keys().equals(KeyGeneration.NONE) ? annotatedKeyQuery : written.keys(),
                    cache,
                    written.hooks(isStartUp ? TemplatedMethod.this : null));
            return new TemplateHooks.Output(statement, queries, resultMaps);
        }

        private StatementDefinition query(String id, WrittenStatement.Query query) {
            return StatementDefinition.helperSelect(
                    id,
                    origin,
                    parsed(query.sql()),
                    StatementType.PREPARED,
                    Object.class,
                    resultMapOf(id, query.resultType()));
        }

        private List<String> resultMapsOf(String id, WrittenStatement written) {
            String named = written.resultMapId();
            if (named != null) {
                return List.of(namespace.reference(named));
            }
            if (!annotatedResultMaps.isEmpty()) {
                return annotatedResultMaps;
            }
            Type type = written.resultType() != null ? written.resultType() : MapperMethods.resultType(signature);
            if (type == null) {
                return List.of();
            }
            return List.of(written.mapsAutomatically() ? automaticResultMap(id, type) : resultMapOf(id, type));
        }

        private String resultMapOf(String statement, Type type) {
            String ofEntity = entityResultMaps.get(Generics.raw(type));
            return ofEntity != null ? ofEntity : automaticResultMap(statement, type);
        }

        private String automaticResultMap(String statement, Type type) {
            // A declared select may have another result type on each database.
            String id = statement + "-Inline" + (isStartUp ? "" : "-" + type.getTypeName());
            resultMaps.add(ResultMapDefinition.ofType(id, origin, type));
            return id;
        }

        private SqlDefinition parsed(SqlDefinition sql) {
            try {
                return sql instanceof SqlDefinition.Tree tree
                        ? new SqlDefinition.Tree(ScriptReader.readAll(tree.root(), origin, settings.variables()))
                        : sql;
            } catch (Mistake mistake) {
                mistakes.add(mistake);
                return new SqlDefinition.Tree(SqlNode.text(""));
            }
        }
    }
}
