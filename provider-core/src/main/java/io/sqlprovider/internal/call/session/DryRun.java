package io.sqlprovider.internal.call.session;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.compile.plan.BoundValue;
import io.sqlprovider.session.Transaction;
import io.sqlprovider.sql.BoundSql;
import java.sql.Connection;
import org.jspecify.annotations.Nullable;

/**
 * Takes the database's place when a call is only rendered. It records the first statement's SQL, and then stops the
 * call.
 */
final class DryRun implements Transaction, InterceptorChain.Runner {
    private @Nullable BoundSql rendered;

    /** Makes the call, and returns the first SQL that it led to. */
    BoundSql capture(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException e) {
            if (rendered == null) {
                throw e;
            }
        }
        if (rendered == null) {
            throw new BindingException("There is nothing to render: the call ran no statement.");
        }
        return rendered;
    }

    @Override
    public Object run(Call call) {
        if (rendered == null) {
            rendered = BoundValue.expose(call.render(), call.parameter());
        }
        throw new ExecutorException("The call was rendered, and is not run.");
    }

    @Override
    public Connection getConnection() {
        throw new ExecutorException(
                "Rendering uses no database, and this call needs one. Set a dialect on the configuration.");
    }

    @Override
    public void commit() {}

    @Override
    public void rollback() {}

    @Override
    public void close() {}

    @Override
    public @Nullable Integer getTimeout() {
        return null;
    }
}
