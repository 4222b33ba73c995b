package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.compile.plan.WriteReturnType;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Compares what a statement gives with what a method returns. */
final class ReturnCheck {
    private ReturnCheck() {}

    static @Nullable Problem of(StatementDefinition statement, MethodSignature method, Snapshot snapshot) {
        if (statement.id().endsWith(Callers.KEY_QUERY)) {
            return null;
        }
        if (statement.command() != SqlCommandType.SELECT) {
            return WriteReturnType.returnedAs(Generics.raw(method.returnType())) != null
                    ? null
                    : Problem.error(
                                    Finding.Kind.RETURN_TYPE,
                                    statement.origin(),
                                    "A write gives a row count, but the method returns "
                                            + method.returnType().getTypeName()
                                            + ". Return void, int, long or boolean.")
                            .firmIf(true);
        }
        ResultMapDefinition map = statement.resultMaps().size() == 1
                ? snapshot.definitions().resultMaps().get(statement.resultMaps().get(0))
                : null;
        if (map == null || map.discriminator() != null || method.shape() == MethodSignature.Shape.VOID) {
            return null;
        }
        Class<?> given = Generics.boxed(Generics.raw(map.type()));
        Class<?> wanted = Generics.boxed(Generics.raw(method.resultType()));
        // Only a single result and an array are checked on the call. A collection takes anything, and fails its reader.
        boolean checked = method.shape() == MethodSignature.Shape.ONE || method.shape() == MethodSignature.Shape.ARRAY;
        if (mayBe(given, wanted, snapshot.settings())
                || (checked && Number.class.isAssignableFrom(given) && Number.class.isAssignableFrom(wanted))
                || (given.isArray()
                        && checked
                        && Generics.raw(method.returnType()).isAssignableFrom(given))
                || (given == Byte.class && wanted == byte[].class)
                || JsonMarks.on(method.method())
                || !snapshot.resultCompiler().models().constructsDirectly()) {
            return null;
        }
        return new Problem(
                Finding.Kind.RETURN_TYPE,
                statement.origin(),
                wanted.getName(),
                "Each row becomes a " + given.getTypeName() + ", but the method returns "
                        + method.returnType().getTypeName()
                        + ". Change the method, or the statement's resultType or resultMap.",
                checked && givesRows(statement));
    }

    private static boolean mayBe(Class<?> given, Class<?> wanted, Settings settings) {
        if (wanted.isAssignableFrom(given) || wanted == Void.class) {
            return true;
        }
        // A bean is made as exactly its class. A handler, or the choice of a class for an interface, may give a
        // subclass.
        boolean exact = Modifier.isFinal(given.getModifiers())
                || (given != Object.class
                        && !Modifier.isAbstract(given.getModifiers())
                        && !settings.typeHandlers().hasTypeHandler(given));
        return !exact && (given.isAssignableFrom(wanted) || wanted.isInterface());
    }

    /** Some mappers run a write or a procedure as a select. It gives no row, and any reference type holds the null. */
    private static boolean givesRows(StatementDefinition statement) {
        if (!(statement.sql() instanceof SqlDefinition.Tree tree)) {
            return statement.options().statementType() != StatementType.CALLABLE;
        }
        Tokens tokens = Tokens.of(SampleSql.least(tree.root(), true).sql(), Syntax.standard());
        return tokens.is(0, "select") || tokens.is(0, "with") || tokens.is(0, '(');
    }
}
