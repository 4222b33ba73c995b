package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.internal.read.xml.ScriptReader;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.SkipProviderCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statement whose SQL a provider writes.
 *
 * @param method the mapper method that names the provider
 * @param code what the provider's class files tell, or null if they cannot be read
 */
record ProviderStatement(
        StatementDefinition definition,
        SqlDefinition.Provider provider,
        MethodSignature method,
        @Nullable ProviderCode code) {
    /** Leaves out a generic base interface, whose methods are checked in the mappers that give it its types. */
    static List<ProviderStatement> allOf(Definitions definitions, Callers callers, ReadAhead classes) {
        List<ProviderStatement> all = new ArrayList<>();
        for (StatementDefinition statement : definitions.statements().values()) {
            MethodSignature method = statement.method();
            if (statement.sql() instanceof SqlDefinition.Provider provider
                    && statement.template() == null
                    && method != null
                    && (!callers.of(statement.id()).isEmpty() || !provider.takesArguments())) {
                Problem.withoutFailing(
                        statement.id(),
                        () -> all.add(new ProviderStatement(statement, provider, method, classes.codeOf(provider))));
            }
        }
        return all;
    }

    String id() {
        return definition.id();
    }

    /** The provider's source file and line, or else its class and method. */
    Origin origin() {
        return code != null ? code.origin() : Origin.of(provider.method());
    }

    List<Long> numbers() {
        return code != null ? code.numbers() : List.of();
    }

    List<ProviderCode.Constant> constants() {
        return code != null ? code.constants() : List.of();
    }

    boolean mayBeCalled() {
        return Stream.of(
                        provider.method(),
                        provider.type(),
                        KotlinClasses.ownerOf(provider.type()),
                        method.method(),
                        method.mapper())
                .noneMatch(declaration -> declaration.isAnnotationPresent(SkipProviderCalls.class));
    }

    /** Reads a whole text as a call would, and throws what the call would. Lines are not counted within the text. */
    SqlNode parse(String text, Settings settings) {
        SqlNode translated = new StatementScope(settings, null)
                .run(() -> provider.language().translate(text, Generics.raw(definition.parameterType())));
        return ScriptReader.readAll(translated, definition.origin(), settings.variables());
    }
}
