package io.sqlprovider.internal.compile.script;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.NamedArguments;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the texts of one statement share: the settings, and what its method declares. Thread-safe. */
final class StatementContext {
    private final Settings settings;
    private final PlaceholderHandlers handlers;
    private final StatementDefinition statement;
    private final Syntax syntax;

    private final DeclaredType lone;
    private final @Nullable String loneName;
    // What is known of the last parameter's class, since nearly every statement only ever meets one. The record's final
    // fields make the unsynchronized write safe.
    private @Nullable Kind lastKind;
    // Made on first use, since most statements have no changing text.
    private @Nullable RecentReaders recentReaders;

    StatementContext(Settings settings, PlaceholderHandlers handlers, StatementDefinition statement) {
        this.settings = settings;
        this.handlers = handlers;
        this.statement = statement;
        this.syntax = Profiles.syntax(settings.dialect());
        MethodSignature method = statement.method();
        this.loneName =
                method != null && method.isLone() ? method.arguments().get(0).name() : null;
        this.lone = method == null || !method.isLone()
                ? DeclaredType.NOTHING
                : declarationOf(method.arguments().get(0));
    }

    private static DeclaredType declarationOf(MethodSignature.Argument argument) {
        return new DeclaredType(argument.type(), JsonMarks.on(argument.declaration()));
    }

    Settings settings() {
        return settings;
    }

    PlaceholderHandlers handlers() {
        return handlers;
    }

    StatementDefinition statement() {
        return statement;
    }

    Syntax syntax() {
        return syntax;
    }

    RecentReaders recentReaders() {
        RecentReaders recent = recentReaders;
        if (recent == null) {
            recent = new RecentReaders();
            recentReaders = recent;
        }
        return recent;
    }

    /** The declaration of a named argument. A lone collection has several names, and all mean it. */
    DeclaredType argument(String name) {
        MethodSignature method = statement.method();
        Map<String, MethodSignature.Argument> arguments = method == null ? Map.of() : method.argumentsByName();
        MethodSignature.Argument argument = arguments.get(name);
        String twin = argument == null ? NamedArguments.positionalTwin(name) : null;
        argument = twin == null ? argument : arguments.get(twin);
        return argument == null ? lone : declarationOf(argument);
    }

    /** The declaration of the argument that is itself the parameter object. */
    DeclaredType lone() {
        return lone;
    }

    boolean isLoneName(String name) {
        return name.equals(loneName);
    }

    /**
     * Whether a parameter object is a single value, such as a {@code Long}. Any name in the SQL then means that value.
     */
    boolean isScalar(Object parameter) {
        return kind(parameter.getClass()).scalar;
    }

    /** Whether the type that the method declares for this parameter object has a handler. */
    boolean hasDeclaredHandler(Object parameter) {
        return kind(parameter.getClass()).declaredHandler;
    }

    private Kind kind(Class<?> type) {
        Kind kind = lastKind;
        if (kind == null || kind.type != type) {
            boolean declared = Generics.raw(lone.type()).isAssignableFrom(type);
            kind = new Kind(
                    type,
                    (declared && lone.json()) || settings.typeHandlers().hasTypeHandler(type),
                    declared && settings.typeHandlers().hasTypeHandler(lone.type()));
            lastKind = kind;
        }
        return kind;
    }

    /**
     * Refuses a reflective object, such as a {@code Class} or a {@code Thread}, on a property path in text that may
     * contain a user's input.
     */
    void checkReachable(@Nullable Object value) {
        boolean reflective = value instanceof Type
                || value instanceof ClassLoader
                || value instanceof java.lang.Module
                || value instanceof Thread
                || value instanceof Member;
        if (value != null
                && reflective
                && !settings.allowedExpressionClasses()
                        .contains(value.getClass().getName())) {
            throw new BuilderException("Text that is written on each call may not read a "
                    + value.getClass().getName()
                    + ". Bind a plain value, or add the class to allowedExpressionClasses.");
        }
    }

    /** Applies the settings that change finished SQL. */
    String finish(String sql) {
        return settings.shrinkWhitespacesInSql() ? SqlComments.shrinkWhiteSpace(sql, syntax) : sql;
    }

    private record Kind(Class<?> type, boolean scalar, boolean declaredHandler) {}
}
