package io.sqlprovider.internal.compile.plan;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.SqlCompiler;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.ResultCompiler;
import io.sqlprovider.internal.result.ResultPlan;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a configuration compiles to at one revision. A plan is compiled when it is first asked for, from input that never
 * changes, so a snapshot behaves as immutable, and a new one costs little. Thread-safe.
 */
public final class Snapshot {
    /** A proxy always passes the same {@code Method} objects, but someone who calls its handler may not. */
    private static final int MOST_METHODS_OF_A_MAPPER = 1024;

    private final long revision;
    private final Settings settings;
    private final Definitions definitions;
    private final SqlCompiler sql;
    private final ResultCompiler results;
    private final @Nullable ParameterFiller filler;
    private final Map<String, StatementPlan> statements = new ConcurrentHashMap<>();

    /** By identity, since hashing and comparing a method reads half a dozen objects. Each inner map is never changed. */
    private final Map<Class<?>, IdentityHashMap<Method, MethodPlan>> methods = new ConcurrentHashMap<>();

    public Snapshot(long revision, Settings settings, Definitions definitions) {
        this.revision = revision;
        this.settings = settings;
        this.definitions = definitions;
        this.sql = new SqlCompiler(settings);
        this.results = new ResultCompiler(settings, definitions);
        this.filler = settings.registered().extensions(ParameterFiller.class).stream()
                .reduce(ParameterFiller::andThen)
                .orElse(null);
    }

    @Nullable
    ParameterFiller filler() {
        return filler;
    }

    public long revision() {
        return revision;
    }

    public Settings settings() {
        return settings;
    }

    public Definitions definitions() {
        return definitions;
    }

    public SqlCompiler sqlCompiler() {
        return sql;
    }

    public ResultCompiler resultCompiler() {
        return results;
    }

    /** Returns a statement by its full or short id. Throws when it is unknown or broken. */
    public StatementPlan statement(String id) {
        StatementPlan plan = statements.get(id);
        if (plan != null) {
            return plan;
        }
        List<String> matches = idsMatching(id);
        if (matches.size() != 1) {
            throw new BindingException(
                    matches.isEmpty()
                            ? "No statement is called '" + id + "'."
                                    + Spelling.hint(id, definitions.statements().keySet())
                            : "The short id '" + id + "' fits several statements. Use one of " + matches + ".");
        }
        String fullId = matches.get(0);
        List<Mistake> mistakes = compile(fullId);
        if (!mistakes.isEmpty()) {
            throw new BuilderException(
                    mistakes.stream()
                            .map(mistake -> "Statement " + mistake.in(fullId))
                            .collect(Collectors.joining("\n")),
                    mistakes.get(0).getCause());
        }
        plan = Objects.requireNonNull(statements.get(fullId));
        statements.put(id, plan);
        return plan;
    }

    public boolean hasStatement(String id) {
        return !idsMatching(id).isEmpty();
    }

    private List<String> idsMatching(String id) {
        if (definitions.statements().containsKey(id) || definitions.broken().containsKey(id)) {
            return List.of(id);
        }
        String ending = "." + id;
        return id.contains(".")
                ? List.of()
                : allIds().stream().filter(full -> full.endsWith(ending)).toList();
    }

    private List<String> allIds() {
        List<String> ids = new ArrayList<>(definitions.statements().keySet());
        ids.addAll(definitions.broken().keySet());
        return ids;
    }

    /** Compiles every statement, and returns the errors of the broken ones. */
    public List<Finding> compileAll() {
        List<Finding> errors = new ArrayList<>();
        for (String id : allIds()) {
            compile(id).forEach(mistake -> errors.add(mistake.in(id)));
        }
        return errors;
    }

    /** Compiles a statement unless that was done, and returns what is wrong with it. */
    public List<Mistake> compile(String fullId) {
        StatementDefinition definition = definitions.statements().get(fullId);
        if (definition == null) {
            return definitions.broken().getOrDefault(fullId, List.of());
        }
        List<Mistake> mistakes = new ArrayList<>();
        if (!statements.containsKey(fullId)) {
            CompiledSql compiledSql = attempt(() -> sql.compile(definition), mistakes);
            ResultPlan reader = attempt(() -> results.compile(definition), mistakes);
            if (compiledSql != null && reader != null) {
                statements.putIfAbsent(fullId, new StatementPlan(this, definition, compiledSql, reader));
            }
        }
        return mistakes;
    }

    private static <T> @Nullable T attempt(Supplier<T> step, List<Mistake> mistakes) {
        try {
            return step.get();
        } catch (Mistake mistake) {
            mistakes.add(mistake);
            return null;
        }
    }

    public void requireMapper(Class<?> type) {
        if (!definitions.mappers().contains(type)) {
            throw new BindingException(type.getName() + " is not a registered mapper. Add it with "
                    + "Configuration.addMapper, or register a mapper file with that namespace.");
        }
    }

    public MethodPlan method(Class<?> mapper, Method method) {
        IdentityHashMap<Method, MethodPlan> known = methods.get(mapper);
        MethodPlan plan = known == null ? null : known.get(method);
        if (plan == null) {
            plan = MethodPlan.of(this, mapper, method);
            // A race at worst loses an entry, whose method is then compiled again.
            if (known == null || known.size() < MOST_METHODS_OF_A_MAPPER) {
                IdentityHashMap<Method, MethodPlan> more =
                        known == null ? new IdentityHashMap<>() : new IdentityHashMap<>(known);
                more.put(method, plan);
                methods.put(mapper, more);
            }
        }
        return plan;
    }
}
