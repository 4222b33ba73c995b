package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.script.ProviderArguments;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.verify.Finding.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Compares the parameters of a provider with those of a method that calls it. */
final class ProviderSignatureCheck {
    private ProviderSignatureCheck() {}

    /** Finds the provider's parameters whose types cannot take their arguments. */
    static List<Problem> types(ProviderStatement statement, Settings settings) {
        List<Problem> problems = new ArrayList<>(0);
        ProviderArguments wanted = new ProviderArguments(statement.provider(), statement.method(), settings);
        for (ProviderArguments.Mismatch mismatch : wanted.mismatches(statement.method())) {
            problems.add(new Problem(
                    Kind.PROVIDER_PARAMETER_TYPE,
                    statement.origin(),
                    mismatch.name(),
                    "The provider takes '" + mismatch.name() + "' as a "
                            + mismatch.wanted().getTypeName()
                            + ", but the mapper method gives a "
                            + mismatch.given().getTypeName()
                            + ". Declare the same type in both.",
                    // A null fits any class.
                    mismatch.wanted().isPrimitive() || mismatch.given().isPrimitive()));
        }
        return problems;
    }

    /** Finds the provider's parameters for which the method has no argument. */
    static List<Problem> names(StatementDefinition statement, MethodSignature method, Settings settings) {
        if (!(statement.sql() instanceof SqlDefinition.Provider provider)) {
            return List.of();
        }
        if (!provider.takesArguments()) {
            return List.of();
        }
        ProviderArguments wanted = new ProviderArguments(provider, statement.method(), settings);
        String place = "the parameters of " + Origin.of(provider.method());
        if (method.arguments().isEmpty() || method.isLone()) {
            return wanted.size() > 1 && !mayHaveNames(method)
                    ? List.of(Problem.error(
                                    Kind.UNKNOWN_PARAMETER,
                                    statement.origin(),
                                    "It takes " + wanted.size() + " arguments by name, but the mapper method has "
                                            + method.arguments().size() + ". Give both the same parameters.")
                            .within(place))
                    : List.of();
        }
        Arguments given = Arguments.of(method, statement, settings);
        return wanted.missing(name -> given.typeOf(name) != null).stream()
                .map(name -> given.unknown(name, statement.origin()).within(place))
                .toList();
    }

    private static boolean mayHaveNames(MethodSignature method) {
        if (method.arguments().isEmpty()) {
            return false;
        }
        Class<?> lone = Generics.raw(method.arguments().get(0).type());
        return lone == Object.class
                || lone.isInterface()
                || lone.isArray()
                || Map.class.isAssignableFrom(lone)
                || Collection.class.isAssignableFrom(lone);
    }
}
