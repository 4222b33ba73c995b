package io.sqlprovider.internal.call.session;

import io.sqlprovider.internal.compile.plan.MethodPlan;
import io.sqlprovider.session.BatchResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a mapper's proxy hands its calls to. Each method returns what the mapper method returns. */
interface MapperTarget {

    Engine engine();

    @Nullable
    Object select(MethodPlan.Select select, @Nullable Object[] arguments);

    @Nullable
    Object write(MethodPlan.Write write, @Nullable Object[] arguments);

    List<BatchResult> flushStatements();
}
