package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.result.mapping.MappingSlot;
import io.sqlprovider.internal.result.mapping.ResultMapModel;
import io.sqlprovider.internal.result.mapping.ResultMapModels;
import io.sqlprovider.internal.result.mapping.ResultProperty;
import io.sqlprovider.verify.Finding;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what is wrong with result maps, beyond what the statements that use them have reported. */
final class ResultMapCheck {
    private final Definitions definitions;
    private final Snapshot snapshot;
    private final ResultMapModels models;
    private final Set<List<Object>> reported = new HashSet<>();
    private final Set<List<Object>> ofStatements;
    private final List<Finding> findings = new ArrayList<>();

    ResultMapCheck(Snapshot snapshot, Collection<Finding> known) {
        this.snapshot = snapshot;
        this.definitions = snapshot.definitions();
        this.models = snapshot.resultCompiler().models();
        for (Finding finding : known) {
            if (finding.severity() == Finding.Severity.ERROR) {
                reported.add(placeOf(finding));
            }
        }
        this.ofStatements = Set.copyOf(reported);
    }

    static List<Object> placeOf(Finding finding) {
        return List.of(finding.source(), finding.line(), finding.message());
    }

    List<Finding> run() {
        definitions.broken().forEach((id, mistakes) -> {
            if (definitions.checkHints().brokenResultMaps().contains(id)) {
                addMistakes(id, mistakes);
            }
        });
        for (ResultMapDefinition map : definitions.resultMaps().values()) {
            try {
                if (!map.properties().isEmpty() || !map.constructorArguments().isEmpty()) {
                    checkProperties(models.get(map.id(), map.origin()));
                }
            } catch (Mistake first) {
                List<Mistake> all = new ArrayList<>(List.of(first));
                all.addAll(models.propertyMistakes(map));
                addMistakes(map.id(), all);
            }
        }
        return findings;
    }

    private void addMistakes(String id, List<Mistake> mistakes) {
        boolean used = mistakes.stream().anyMatch(mistake -> ofStatements.contains(placeOf(mistake.in(id))));
        for (Mistake mistake : mistakes) {
            if (reported.add(placeOf(mistake.in(id)))) {
                findings.add(
                        used
                                ? mistake.in(id)
                                : Problem.of(mistake)
                                        .excused("No statement uses this result map.")
                                        .in(id));
            }
        }
    }

    /** A discriminator's cases, and the result maps that extend this one, may fill a subclass. */
    private void checkProperties(ResultMapModel model) {
        Class<?> owner = Generics.raw(model.owner());
        for (MappingSlot slot : model.properties()) {
            ResultProperty property = slot.property();
            if (property == null
                    || property.isKnown()
                    || !model.cases().isEmpty()
                    || Modifier.isAbstract(owner.getModifiers())
                    || snapshot.settings().typeHandlers().hasTypeHandler(owner)) {
                continue;
            }
            Finding finding = Problem.warning(
                            Finding.Kind.UNKNOWN_PROPERTY,
                            slot.mapping().origin(),
                            owner.getName() + " has no writable property '" + property.name() + "'."
                                    + Spelling.hint(
                                            property.name(), BeanType.of(owner).writableNames()))
                    .in(model.definition().id());
            if (reported.add(placeOf(finding))) {
                findings.add(finding);
            }
        }
    }
}
