package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.annotation.Flush;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.MethodBodies;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.PageParameter;
import io.sqlprovider.sql.SqlCommandType;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** What calling one method of a mapper does. */
public sealed interface MethodPlan {

    /** Runs a select, which {@code page} pages or sorts unless it is null. */
    record Select(
            StatementPlan statement,
            MethodSignature signature,
            ReturnValue returned,
            @Nullable PageParameter page) implements MethodPlan {}

    /** Runs a write. */
    record Write(StatementPlan statement, MethodSignature signature, WriteReturnType returned) implements MethodPlan {}

    /** Sends the pending batch. */
    record FlushBatch() implements MethodPlan {}

    /** Runs a default method, through a handle that takes the proxy and an array of the arguments. */
    record Default(MethodHandle body) implements MethodPlan {}

    static MethodPlan of(Snapshot snapshot, Class<?> mapper, Method method) {
        MethodHandle body = MethodBodies.find(mapper, method);
        if (body != null) {
            return new Default(body);
        }
        String id = snapshot.definitions().statementIdOf(mapper, method);
        if (id == null) {
            if (method.isAnnotationPresent(Flush.class)) {
                return new FlushBatch();
            }
            String wanted = mapper.getName() + "." + method.getName();
            String nearest =
                    Spelling.nearest(wanted, snapshot.definitions().statements().keySet());
            throw new BindingException("Mapper method " + wanted + " has no statement. Annotate it, or register a "
                    + "mapper file with namespace " + mapper.getName() + " and id " + method.getName() + "."
                    + (nearest == null ? "" : " The nearest is " + nearest + "."));
        }
        StatementPlan statement = snapshot.statement(id);
        MethodSignature signature = new MethodSignature(mapper, method, snapshot.settings());
        if (statement.getSqlCommandType() == SqlCommandType.SELECT) {
            return new Select(
                    statement, signature, new ReturnValue(statement, signature), pageOf(statement, signature));
        }
        WriteReturnType count = WriteReturnType.returnedAs(Generics.raw(signature.returnType()));
        if (count == null && statement.procedure() != null) {
            count = WriteReturnType.RESULT;
        }
        if (count == null) {
            throw new BindingException(statement + " is a write, so its method must return void, int, long or boolean, "
                    + "not " + signature.returnType().getTypeName() + ".");
        }
        return new Write(statement, signature, count);
    }

    /** A statement that uses another library's request itself, or has one result, is left to run as it is written. */
    private static @Nullable PageParameter pageOf(StatementPlan statement, MethodSignature signature) {
        PageParameter page = signature.pageParameter();
        if (page != null && page.types().isFilledInPlace()) {
            return null;
        }
        boolean single =
                signature.shape() == MethodSignature.Shape.ONE || signature.shape() == MethodSignature.Shape.OPTIONAL;
        boolean ordinary = page != null
                && page.isTentative()
                && (single || ArgumentUse.isPossible(statement.definition().sql(), signature, page.position()));
        return ordinary ? null : page;
    }
}
