package io.sqlprovider.internal.compile.script;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.IDynamicTableName;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.XMLLanguageDriver;
import org.jspecify.annotations.Nullable;

/** SQL that is rendered inside a {@link StatementScope}. Only SQL that may ask for an entity's names pays for one. */
record ScopedSql(CompiledSql sql, StatementScope scope) implements CompiledSql {

    /** Returns a tree's SQL, with a scope if a template wrote it or if it may write an example's columns. */
    static CompiledSql ofTree(CompiledSql sql, boolean substitutes, StatementDefinition statement, Settings settings) {
        TemplateHooks template = statement.template();
        if (template != null && !(sql instanceof StaticSql)) {
            return new ScopedSql(sql, template.scope());
        }
        return substitutes ? new ScopedSql(sql, new StatementScope(settings, null)) : sql;
    }

    /**
     * Returns a provider's SQL, with a scope if it may serve any entity, get an example, or have a language of its own. Under
     * other CRUD settings than the default ones every provider has a scope, since any could ask for a name.
     */
    static CompiledSql ofProvider(
            CompiledSql sql, SqlDefinition.Provider provider, StatementDefinition statement, Settings settings) {
        MethodSignature method = statement.method();
        boolean mayAsk = method == null
                || !settings.crud().equals(CrudSettings.defaults())
                || !(provider.language() instanceof XMLLanguageDriver)
                || method.method().getDeclaringClass().getTypeParameters().length > 0
                || mayTakeExample(method);
        return mayAsk ? new ScopedSql(sql, new StatementScope(settings, null)) : sql;
    }

    private static boolean mayTakeExample(MethodSignature method) {
        for (MethodSignature.Argument argument : method.arguments()) {
            Class<?> type = Generics.raw(argument.type());
            if (type == Object.class || IDynamicTableName.class.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public RenderedSql render(@Nullable Object parameter) {
        return scope.run(() -> sql.render(parameter));
    }
}
