package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import java.util.Arrays;
import java.util.List;

/** Compiles the SQL of statements, whether it is a tree or comes from a provider. One for each snapshot. Thread-safe. */
public final class SqlCompiler {
    private final Settings settings;
    private final ScriptCompiler scripts;
    private final Placeholder untyped;
    private final List<CompiledSql.Wrapper> wrappers;

    public SqlCompiler(Settings settings) {
        this.settings = settings;
        this.scripts = new ScriptCompiler(settings);
        this.untyped = scripts.untypedPlaceholder();
        this.wrappers = settings.registered().extensions(CompiledSql.Wrapper.class);
    }

    /** Throws {@link Mistake} for a broken statement. */
    public CompiledSql compile(StatementDefinition statement) {
        CompiledSql sql = compileUnwrapped(statement);
        for (CompiledSql.Wrapper wrapper : wrappers) {
            sql = wrapper.wrap(statement, sql);
        }
        return sql;
    }

    private CompiledSql compileUnwrapped(StatementDefinition statement) {
        if (statement.sql() instanceof SqlDefinition.Composed composed) {
            return scripts.compile(composed);
        }
        CompiledSql sql = compileText(statement);
        if (!(sql instanceof StaticSql)) {
            for (RenderingWrapper wrapper : settings.registered().extensions(RenderingWrapper.class)) {
                sql = wrapper.wrap(statement, sql);
            }
        }
        return sql;
    }

    private CompiledSql compileText(StatementDefinition statement) {
        if (statement.sql() instanceof SqlDefinition.Provider provider) {
            return scripts.compile(
                    statement,
                    provider,
                    new ProviderCall(provider, statement.method(), settings)::write,
                    () -> constantsOf(provider));
        }
        return scripts.compile(statement, ((SqlDefinition.Tree) statement.sql()).root());
    }

    private static List<String> constantsOf(SqlDefinition.Provider provider) {
        ProviderCode code = new ClassFiles().codeOf(provider.type(), provider.method());
        // Constants are split at their gaps. Otherwise input that contains the gap character could match a constant.
        return code == null
                ? List.of()
                : code.constants().stream()
                        .flatMap(constant -> Arrays.stream(constant.text().split(String.valueOf(ProviderCode.GAP), -1)))
                        .toList();
    }

    /** Returns a placeholder that binds any value by its class, for values that interceptors add. */
    public Placeholder untypedPlaceholder() {
        return untyped;
    }
}
