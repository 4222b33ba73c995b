package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.expression.AccessPolicy;
import io.sqlprovider.internal.compile.expression.Expression;
import io.sqlprovider.internal.compile.script.PlaceholderParser;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.verify.Finding;
import java.util.HashMap;
import java.util.Map;

/** Parses each distinct expression and placeholder once during a check, since mappers repeat them a great deal. */
final class ParseCache {
    private final Settings settings;
    private final Syntax syntax;
    private final Map<String, Expression> expressions = new HashMap<>();
    private final Map<String, Binding> bindings = new HashMap<>();

    ParseCache(Settings settings) {
        this.settings = settings;
        this.syntax = Profiles.syntax(settings.dialect());
    }

    Settings settings() {
        return settings;
    }

    Syntax syntax() {
        return syntax;
    }

    /** Throws the {@link Mistake} that compiling the statement would. */
    Expression expression(String text, Origin origin) {
        Expression expression = expressions.get(text);
        if (expression == null) {
            try {
                expression = Expression.compile(text, AccessPolicy.FULL);
            } catch (BuilderException e) {
                throw new Mistake(Finding.Kind.SYNTAX, origin, String.valueOf(e.getMessage()), e.getCause());
            }
            expressions.put(text, expression);
        }
        return expression;
    }

    /** Throws the {@link Mistake} that compiling the statement would. */
    Binding placeholder(String content, Origin origin) {
        Binding binding = bindings.get(content);
        if (binding == null) {
            ParameterDefinition definition = PlaceholderParser.parse(content, settings.typeAliases(), origin, true);
            binding = new Binding(definition, PropertyPath.parse(definition.property()));
            bindings.put(content, binding);
        }
        return binding;
    }

    record Binding(ParameterDefinition definition, PropertyPath path) {}
}
