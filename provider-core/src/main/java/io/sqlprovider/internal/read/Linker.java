package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.NameIndex;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.verify.Finding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the references between drafts, merges what result maps extend, and sets aside whatever is broken. */
final class Linker {
    private final DraftDefinitions drafts;
    private final NameIndex statementIds;
    private final NameIndex namedResultMapIds;
    private final Map<String, Node> statements = new LinkedHashMap<>();
    private final Map<String, Node> resultMaps = new LinkedHashMap<>();
    private final Map<String, ResultMapDefinition> merged = new HashMap<>();

    private final List<Finding> ignored = new ArrayList<>();

    Linker(DraftDefinitions drafts) {
        this.drafts = drafts;
        this.statementIds = new NameIndex(drafts.statements().keySet());
        this.namedResultMapIds = new NameIndex(drafts.resultMaps().winners().stream()
                .filter(ResultMapDraft::named)
                .map(draft -> draft.own().id())
                .toList());
    }

    Definitions link() {
        List<ResultMapDraft> maps = drafts.resultMaps().winners();
        drafts.statements().forEach((id, draft) -> statements.put(id, new Node(draft.mistakes())));
        maps.forEach(draft -> resultMaps.put(draft.own().id(), new Node(draft.mistakes())));
        drafts.statements().values().forEach(this::connect);
        maps.forEach(this::connect);
        maps.forEach(this::merge);
        spreadMistakes();

        Map<String, List<Mistake>> broken = new LinkedHashMap<>();
        Map<String, StatementDefinition> wholeStatements = new LinkedHashMap<>();
        Map<String, StatementDefinition> brokenStatements = new HashMap<>();
        drafts.statements().forEach((id, draft) -> {
            List<Mistake> mistakes = node(statements, id).mistakes;
            if (mistakes.isEmpty()) {
                wholeStatements.put(id, Objects.requireNonNull(draft.definition()));
            } else {
                broken.put(id, List.copyOf(mistakes));
                if (draft.definition() != null) {
                    brokenStatements.put(id, draft.definition());
                }
            }
        });
        Map<String, ResultMapDefinition> wholeMaps = new LinkedHashMap<>();
        for (ResultMapDraft draft : maps) {
            String id = draft.own().id();
            List<Mistake> mistakes = node(resultMaps, id).mistakes;
            if (mistakes.isEmpty()) {
                wholeMaps.put(id, withKnownCases(Objects.requireNonNull(merged.get(id))));
            } else if (draft.named()) {
                // A statement may have the same id as a result map, and their mistakes must be kept apart.
                broken.put(statements.containsKey(id) ? id + "[resultMap]" : id, List.copyOf(mistakes));
            }
        }
        Set<String> brokenMaps = new HashSet<>(broken.keySet());
        brokenMaps.removeAll(statements.keySet());
        Set<Class<?>> mappers = new LinkedHashSet<>();
        drafts.mappers().forEach(mapper -> mappers.add(mapper.type()));
        return new Definitions(
                Collections.unmodifiableSet(mappers),
                Collections.unmodifiableMap(wholeStatements),
                Collections.unmodifiableMap(wholeMaps),
                drafts.caches().definitions(),
                Collections.unmodifiableMap(broken),
                drafts.checkHints(brokenMaps, brokenStatements, ignored));
    }

    private void connect(DraftDefinitions.StatementDraft draft) {
        StatementDefinition statement = draft.definition();
        if (statement == null) {
            return;
        }
        Node node = node(statements, statement.id());
        for (String resultMap : statement.resultMaps()) {
            dependOnResultMap(node, resultMap, statement.origin());
        }
        statement.keys().properties().forEach(property -> requireValidPath(node, property, statement.origin()));
        for (ParameterDefinition parameter : statement.parameterMap()) {
            requireValidPath(node, parameter.property(), statement.origin());
            String resultMap = parameter.resultMap();
            if (resultMap != null) {
                dependOnResultMap(node, resultMap, statement.origin());
            }
        }
    }

    private void connect(ResultMapDraft draft) {
        ResultMapDefinition map = draft.own();
        Node node = node(resultMaps, map.id());
        String parent = draft.parent();
        if (parent != null) {
            dependOnResultMap(node, parent, map.origin());
        }
        map.mappings().forEach(mapping -> connect(node, mapping));
        ResultMapDefinition.Discriminator discriminator = map.discriminator();
        if (discriminator != null) {
            for (String id : discriminator.cases().values()) {
                if (resultMaps.containsKey(id)) {
                    dependOnResultMap(node, id, map.origin());
                }
            }
        }
    }

    private void connect(Node node, ResultMapping mapping) {
        if (mapping.nested() instanceof ResultMapping.Join join) {
            dependOnResultMap(node, join.resultMap(), mapping.origin());
        } else if (mapping.nested() instanceof ResultMapping.LaterResultSet later) {
            dependOnResultMap(node, later.resultMap(), mapping.origin());
        } else if (mapping.nested() instanceof ResultMapping.Select select) {
            Node needed = statements.get(select.statement());
            if (needed == null) {
                node.mistakes.add(Namespace.unknown("statement", select.statement(), mapping.origin(), statementIds));
            } else {
                needed.dependents.add(node);
            }
        }
    }

    private static void requireValidPath(Node node, String property, Origin origin) {
        try {
            PropertyPath.parse(property);
        } catch (BuilderException malformed) {
            node.mistakes.add(new Mistake(
                    Finding.Kind.SYNTAX, origin, "'" + property + "' names no property. " + malformed.getMessage()));
        }
    }

    private void dependOnResultMap(Node node, String id, Origin origin) {
        Node needed = resultMaps.get(id);
        if (needed == null) {
            node.mistakes.add(unknownResultMap(id, origin));
        } else {
            needed.dependents.add(node);
        }
    }

    private Mistake unknownResultMap(String id, Origin origin) {
        return Namespace.unknown("result map", id, origin, namedResultMapIds);
    }

    /** MyBatis reads the rows of a case whose result map is missing as if there were no such case. */
    private ResultMapDefinition withKnownCases(ResultMapDefinition map) {
        ResultMapDefinition.Discriminator discriminator = map.discriminator();
        if (discriminator == null
                || resultMaps.keySet().containsAll(discriminator.cases().values())) {
            return map;
        }
        Map<String, String> cases = new LinkedHashMap<>();
        discriminator.cases().forEach((value, id) -> {
            if (resultMaps.containsKey(id)) {
                cases.put(value, id);
            } else {
                Finding unknown =
                        unknownResultMap(id, discriminator.column().origin()).in(map.id());
                ignored.add(new Finding(
                        Finding.Severity.WARNING,
                        unknown.kind(),
                        map.id(),
                        unknown.source(),
                        unknown.line(),
                        unknown.message() + " The case '" + value + "' is ignored."));
            }
        });
        return new ResultMapDefinition(
                map.id(),
                map.origin(),
                map.type(),
                map.constructorArguments(),
                map.properties(),
                new ResultMapDefinition.Discriminator(discriminator.column(), Collections.unmodifiableMap(cases)),
                map.autoMapping());
    }

    /**
     * Merges a result map with those that it extends. It climbs to the first ancestor that is merged already, and works
     * down from there.
     */
    private void merge(ResultMapDraft start) {
        Deque<ResultMapDraft> chain = new ArrayDeque<>();
        Set<String> ids = new LinkedHashSet<>();
        for (ResultMapDraft draft = start;
                draft != null && !merged.containsKey(draft.own().id());
                draft = parentOf(draft)) {
            String id = draft.own().id();
            if (!ids.add(id)) {
                String cycle =
                        ids.stream().dropWhile(other -> !other.equals(id)).collect(Collectors.joining(" -> "));
                node(resultMaps, id)
                        .mistakes
                        .add(new Mistake(
                                Finding.Kind.SYNTAX,
                                draft.own().origin(),
                                "Result maps extend each other in a cycle: " + cycle + " -> " + id
                                        + ". Remove one 'extends'."));
                break;
            }
            chain.push(draft);
        }
        for (ResultMapDraft draft : chain) {
            ResultMapDefinition parent = merged.get(draft.parent());
            merged.put(draft.own().id(), parent == null ? draft.own() : draft.extending(parent));
        }
    }

    private @Nullable ResultMapDraft parentOf(ResultMapDraft draft) {
        String parent = draft.parent();
        return parent == null ? null : drafts.resultMaps().get(parent);
    }

    /** Copies each mistake to every statement and result map that depends on the broken one, directly or not. */
    private void spreadMistakes() {
        Map<Node, List<Mistake>> sources = new LinkedHashMap<>();
        for (Map<String, Node> nodes : List.of(resultMaps, statements)) {
            for (Node node : nodes.values()) {
                if (!node.mistakes.isEmpty()) {
                    sources.put(node, List.copyOf(node.mistakes));
                }
            }
        }
        sources.forEach((source, mistakes) -> {
            Set<Node> reached = new HashSet<>(Set.of(source));
            Deque<Node> pending = new ArrayDeque<>(source.dependents);
            while (!pending.isEmpty()) {
                Node node = pending.remove();
                if (reached.add(node)) {
                    node.mistakes.addAll(mistakes);
                    pending.addAll(node.dependents);
                }
            }
        });
    }

    private static Node node(Map<String, Node> nodes, String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    /** A statement or a result map in the graph of references. */
    private static final class Node {
        final List<Mistake> mistakes;
        final List<Node> dependents = new ArrayList<>();

        Node(List<Mistake> mistakes) {
            this.mistakes = new ArrayList<>(mistakes);
        }
    }
}
