package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.CheckHints;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The definitions that one load has read so far, and the helpers that its readers share. References among the
 * definitions are checked later, by the {@link Linker}.
 */
final class DraftDefinitions {
    private final Settings settings;
    private final FatalMistakes fatalMistakes;
    private final Consumer<StatementDefinition> listener;
    private final LanguageResolver languages;
    private final CacheDeclarations caches;
    private final Map<String, MapperMethods> mappers = new LinkedHashMap<>();
    private final DatabaseIdVariants<Runnable> declared;
    private final Map<String, Runnable> fallbacks = new LinkedHashMap<>();
    private final DatabaseIdVariants<ResultMapDraft> resultMaps = new DatabaseIdVariants<>("result map", null);
    private final Map<String, StatementDraft> statements = new LinkedHashMap<>();

    private final Map<String, List<CheckHints.Suppression>> suppressions = new LinkedHashMap<>();
    private final Map<String, List<String>> otherDatabases = new LinkedHashMap<>();

    DraftDefinitions(
            Settings settings,
            FatalMistakes fatalMistakes,
            Collection<Class<?>> mapperTypes,
            Consumer<StatementDefinition> listener) {
        this.listener = listener;
        this.settings = settings;
        this.fatalMistakes = fatalMistakes;
        this.languages = new LanguageResolver(settings);
        this.caches = new CacheDeclarations(settings);
        this.declared = new DatabaseIdVariants<>("statement", settings.databaseId());
        for (Class<?> type : mapperTypes) {
            fatalMistakes.attempt(() -> mappers.put(type.getName(), new MapperMethods(type)));
        }
    }

    Settings settings() {
        return settings;
    }

    FatalMistakes fatalMistakes() {
        return fatalMistakes;
    }

    LanguageResolver languages() {
        return languages;
    }

    CacheDeclarations caches() {
        return caches;
    }

    Collection<MapperMethods> mappers() {
        return mappers.values();
    }

    /** The interface that a namespace names, or null. */
    @Nullable
    MapperMethods mapper(Namespace namespace) {
        return mappers.get(namespace.name());
    }

    /**
     * Declares a variant of a statement. {@code read} adds its drafts, and runs only if this variant wins, once
     * everything is declared.
     */
    void declare(String id, @Nullable String databaseId, Origin origin, Runnable read) {
        declared.offer(id, databaseId, origin, () -> {
            try {
                read.run();
            } catch (Mistake mistake) {
                addBroken(id, mistake);
            }
        });
    }

    /** Declares a statement that is read only if nothing else declares its id. That is how XML overrides a template. */
    void declareFallback(String id, Runnable read) {
        fallbacks.putIfAbsent(id, read);
    }

    /**
     * Records the {@link CheckHints} of a child of {@code <mapper>}: its suppressions, or that it is for another
     * database.
     */
    void addCheckHints(String id, @Nullable String databaseId, Tag tag) {
        if (tag.name().equals("sql")) {
            return;
        }
        if (databaseId != null && !databaseId.equals(settings.databaseId())) {
            otherDatabases.computeIfAbsent(id, key -> new ArrayList<>()).add(databaseId);
            return;
        }
        for (String text : tag.element().suppressions()) {
            suppressions
                    .computeIfAbsent(id, key -> new ArrayList<>())
                    .add(new CheckHints.Suppression(text, tag.origin()));
        }
    }

    CheckHints checkHints(
            Set<String> brokenResultMaps, Map<String, StatementDefinition> brokenStatements, List<Finding> ignored) {
        return new CheckHints(suppressions, otherDatabases, brokenResultMaps, brokenStatements, ignored);
    }

    void readStatements() {
        declared.refuseDuplicates(fatalMistakes);
        caches.refuseDuplicates(fatalMistakes);
        declared.winners().forEach(fatalMistakes::attempt);
        fallbacks.forEach((id, read) -> {
            if (declared.get(id) == null) {
                fatalMistakes.attempt(read);
            }
        });
        resultMaps.refuseDuplicates(fatalMistakes);
    }

    void add(StatementDefinition statement, List<Mistake> mistakes) {
        statements.put(statement.id(), new StatementDraft(statement, mistakes));
        listener.accept(statement);
    }

    /** Adds a statement of which nothing could be read. */
    void addBroken(String id, Mistake mistake) {
        statements.put(id, new StatementDraft(null, List.of(mistake)));
    }

    void add(ResultMapDraft resultMap) {
        resultMaps.offer(resultMap.own().id(), null, resultMap.own().origin(), resultMap);
    }

    /** Adds the result map, without mappings, that a statement's result type stands for, and returns its id. */
    String addResultType(String statement, Origin origin, Type type) {
        String id = statement + "-Inline";
        add(new ResultMapDraft(ResultMapDefinition.ofType(id, origin, type), null, false, List.of()));
        return id;
    }

    /** Adds the select that gives a write its keys, and returns its id. */
    String addKeyQuery(
            String write,
            Origin origin,
            SqlDefinition sql,
            StatementType type,
            Type parameterType,
            Type keyType,
            List<Mistake> mistakes) {
        String id = write + "!selectKey";
        String resultMap = addResultType(id, origin, keyType);
        if (mistakes.isEmpty()) {
            add(StatementDefinition.helperSelect(id, origin, sql, type, parameterType, resultMap), List.of());
        }
        return id;
    }

    Map<String, StatementDraft> statements() {
        return statements;
    }

    DatabaseIdVariants<ResultMapDraft> resultMaps() {
        return resultMaps;
    }

    /** A statement as far as it could be read. If the definition is null, there is at least one mistake. */
    record StatementDraft(@Nullable StatementDefinition definition, List<Mistake> mistakes) {}
}
