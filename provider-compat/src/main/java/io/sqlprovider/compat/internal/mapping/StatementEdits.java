package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.Jdbc3KeyGenerator;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.SelectKeyGenerator;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementOptions;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.result.ResultCompiler;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies to the engine's definition of a statement whatever a plugin's version of that statement says differently. */
public final class StatementEdits {
    private final StatementViews views;
    private final StatementViews.View view;
    private final MappedStatement edited;

    /** Worked out once, so that the definition and its compiler agree although a plugin may go on editing. */
    private PluginResultMaps.@Nullable Given resultMaps;

    public StatementEdits(StatementViews views, StatementViews.View view, MappedStatement edited) {
        this.views = views;
        this.view = view;
        this.edited = edited;
    }

    /** Whether the two differ in nothing but, perhaps, their SQL. */
    @SuppressWarnings("ReferenceEquality") // a list that is not the very same one is looked at closely, by apply
    public boolean areNone() {
        MappedStatement declared = view.declared();
        return edited.getId().equals(declared.getId())
                && edited.getSqlCommandType() == declared.getSqlCommandType()
                && edited.getResultMaps() == declared.getResultMaps()
                && edited.getCache() == declared.getCache()
                && edited.getStatementType() == declared.getStatementType()
                && edited.getResultSetType() == declared.getResultSetType()
                && Objects.equals(edited.getFetchSize(), declared.getFetchSize())
                && Objects.equals(edited.getTimeout(), declared.getTimeout())
                && edited.isUseCache() == declared.isUseCache()
                && edited.isFlushCacheRequired() == declared.isFlushCacheRequired()
                && edited.isDirtySelect() == declared.isDirtySelect()
                && edited.isResultOrdered() == declared.isResultOrdered()
                && Arrays.equals(edited.getResultSets(), declared.getResultSets())
                && keepsKeys()
                && keepsResultMaps();
    }

    private boolean keepsKeys() {
        return edited.getKeyGenerator() == view.declared().getKeyGenerator()
                && (edited.getKeyGenerator() instanceof SelectKeyGenerator
                        || Arrays.equals(
                                edited.getKeyProperties(), view.declared().getKeyProperties()));
    }

    /** A plugin may change a shared result map by reflection. */
    private boolean keepsResultMaps() {
        List<ResultMap> maps = edited.getResultMaps();
        for (int i = 0; i < maps.size(); i++) {
            if (!views.resultMaps().standsAloneAsDeclared(maps.get(i))) {
                return resultMaps().replacements().isEmpty();
            }
        }
        return true;
    }

    private PluginResultMaps.Given resultMaps() {
        if (resultMaps == null) {
            resultMaps = views.pluginResultMaps().read(view.plan().snapshot(), edited.getResultMaps());
        }
        return resultMaps;
    }

    /** Returns the compiler for the result maps of the definition that {@link #apply} gives. */
    public ResultCompiler resultCompiler(ResultCompiler declared) {
        return views.pluginResultMaps().compiler(declared, resultMaps().replacements());
    }

    /** {@code declared} may be a variant of the view's statement. Without {@code cacheable} the shared cache is not used. */
    public StatementDefinition apply(StatementDefinition declared, boolean cacheable, boolean keepsProcedure) {
        TemplateHooks template = declared.template();
        if (!keepsProcedure && template != null && template.procedure() != null) {
            template = new TemplateHooks(
                    template.table(),
                    null,
                    null,
                    template.key(),
                    template.variants(),
                    template.scope(),
                    template.standsForAnnotation());
        } else if (cacheable && areNone()) {
            return declared;
        }
        List<String> given = resultMaps().ids();
        boolean keepsResults = resultMaps().replacements().isEmpty()
                && given.equals(view.plan().definition().resultMaps());
        StatementOptions options = new StatementOptions(
                edited.getStatementType(),
                edited.getResultSetType(),
                edited.getFetchSize(),
                edited.getTimeout(),
                edited.isUseCache() && cacheable && keepsResults && edited.getCache() != null,
                edited.isFlushCacheRequired(),
                edited.isDirtySelect() || (keepsResults && declared.options().affectData()),
                edited.isResultOrdered(),
                listOf(edited.getResultSets()),
                edited.getDatabaseId());
        return new StatementDefinition(
                edited.getId(),
                declared.origin(),
                edited.getSqlCommandType(),
                declared.sql(),
                options,
                declared.parameterType(),
                keepsResults ? declared.method() : null,
                keepsResults ? declared.resultMaps() : given,
                declared.parameterMap(),
                // A template's procedure counts on the keys that the template declared.
                keepsKeys() || (template != null && template.procedure() != null) ? declared.keys() : keys(),
                edited.getCache() == view.declared().getCache() || edited.getCache() == null
                        ? declared.cache()
                        : edited.getCache().getId(),
                template);
    }

    private KeyGeneration keys() {
        if (edited.getKeyGenerator() instanceof SelectKeyGenerator generator) {
            MappedStatement query = generator.getKeyStatement();
            if (!view.plan().snapshot().hasStatement(query.getId())) {
                throw new ExecutorException("A plugin gave it the key query " + query.getId()
                        + ", which no mapper declares. Run that query in the plugin.");
            }
            String[] properties =
                    query.getKeyProperties() != null ? query.getKeyProperties() : edited.getKeyProperties();
            return new KeyGeneration.Query(
                    query.getId(), generator.isExecuteBefore(), listOf(properties), listOf(query.getKeyColumns()));
        }
        return edited.getKeyGenerator() instanceof Jdbc3KeyGenerator && edited.getKeyProperties() != null
                ? new KeyGeneration.Generated(listOf(edited.getKeyProperties()), listOf(edited.getKeyColumns()))
                : KeyGeneration.NONE;
    }

    private static List<String> listOf(String @Nullable [] names) {
        return names == null ? List.of() : List.of(names);
    }
}
