package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.read.definition.IdentifierQuoter;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.TargetDatabase;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The plans of one template's statement: one for each kind of database that its calls have reached. Thread-safe. */
final class DatabaseVariants {
    private final Snapshot snapshot;
    private final IdentifierQuoter quoter;
    private final TemplateHooks.Variants template;
    private final Map<TargetDatabase, StatementPlan> plans = new ConcurrentHashMap<>(2);

    private DatabaseVariants(Snapshot snapshot, IdentifierQuoter quoter, TemplateHooks.Variants template) {
        this.snapshot = snapshot;
        this.quoter = quoter;
        this.template = template;
    }

    /** Returns null for a statement that is the same on every database. */
    static @Nullable DatabaseVariants of(Snapshot snapshot, StatementDefinition statement) {
        TemplateHooks hooks = statement.template();
        return hooks == null || hooks.variants() == null
                ? null
                : new DatabaseVariants(snapshot, hooks.quoter(), hooks.variants());
    }

    boolean areNeeded() {
        return template.areNeeded();
    }

    StatementPlan on(Connection connection) throws SQLException {
        TargetDatabase database = quoter.learn(connection);
        StatementPlan plan = plans.get(database);
        return plan != null ? plan : plans.computeIfAbsent(database, this::compile);
    }

    private StatementPlan compile(TargetDatabase database) {
        try {
            TemplateHooks.Output output = template.writeFor(database);
            output.resultMaps().forEach(snapshot.resultCompiler().models()::add);
            Map<String, StatementPlan> queries = new HashMap<>();
            output.queries().forEach(query -> queries.put(query.id(), compile(query, Map.of())));
            return compile(output.statement(), queries);
        } catch (Mistake mistake) {
            throw new BuilderException(
                    "Its template wrote a broken statement for this database: " + mistake.getMessage(), mistake);
        }
    }

    private StatementPlan compile(StatementDefinition statement, Map<String, StatementPlan> queries) {
        return new StatementPlan(
                snapshot,
                statement,
                snapshot.sqlCompiler().compile(statement),
                snapshot.resultCompiler().compile(statement),
                queries);
    }
}
