package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.compile.script.ProviderCode.Constant;
import io.sqlprovider.internal.compile.script.ProviderCode.Trait;
import io.sqlprovider.sql.RawLanguageDriver;
import io.sqlprovider.sql.XMLLanguageDriver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks providers without calling them, by their signatures and their text constants.
 *
 * <p>Several statements may share a provider or a helper, and each may take its own branches of it. So a name in code
 * with branches is reported only if none of the statements that use the constant has that name.
 */
final class ProviderConstantCheck {
    private final ParseCache parsed;
    private final Findings findings;

    private final Map<Doubt, Map<String, Problem>> doubts = new LinkedHashMap<>();

    ProviderConstantCheck(ParseCache parsed, Findings findings) {
        this.parsed = parsed;
        this.findings = findings;
    }

    void run(List<ProviderStatement> providers) {
        for (ProviderStatement provider : providers) {
            Problem.withoutFailing(provider.id(), () -> check(provider));
        }
        Map<Place, Set<String>> users = doubts.isEmpty() ? Map.of() : usersOfConstants(providers);
        doubts.forEach((doubt, byStatement) -> {
            if (byStatement.keySet().equals(users.get(doubt.place))) {
                byStatement.forEach(findings::advise);
            }
        });
    }

    private static Map<Place, Set<String>> usersOfConstants(List<ProviderStatement> providers) {
        Map<Place, Set<String>> users = new HashMap<>();
        for (ProviderStatement provider : providers) {
            for (Constant constant : provider.constants()) {
                users.computeIfAbsent(new Place(constant.origin(), constant.text()), key -> new HashSet<>())
                        .add(provider.id());
            }
        }
        return users;
    }

    private void check(ProviderStatement provider) {
        for (Problem problem : ProviderSignatureCheck.types(provider, parsed.settings())) {
            findings.advise(provider.id(), problem);
        }
        ProviderCode code = provider.code();
        Object language = provider.provider().language();
        // In another language, only a whole text can be translated.
        boolean builtIn = language instanceof XMLLanguageDriver || language instanceof RawLanguageDriver;
        if (code == null || !builtIn) {
            return;
        }
        ConstantScanner scanner = code.has(Trait.FIXED_TEXT) ? null : new ConstantScanner(provider, code, parsed);
        List<Problem> problems = new ArrayList<>();
        List<ScriptCheck.TextUse> uses = new ArrayList<>();
        for (Constant constant : code.constants()) {
            if (scanner == null) {
                WholeTextCheck whole = WholeTextCheck.of(provider, constant.text(), List.of(), parsed);
                problems.addAll(whole.problems());
                uses.addAll(whole.textUses());
            } else {
                scanner.scan(constant, problems, uses);
            }
            for (Problem problem : problems) {
                add(provider, code, new Place(constant.origin(), constant.text()), problem.at(constant.origin()));
            }
            for (ScriptCheck.TextUse use : uses) {
                findings.addSubstitution(provider.id(), use.at(constant.origin()));
            }
            problems.clear();
            uses.clear();
        }
    }

    private void add(ProviderStatement provider, ProviderCode code, Place place, Problem problem) {
        if (!code.has(Trait.BRANCHES)) {
            findings.advise(provider.id(), problem);
            return;
        }
        doubts.computeIfAbsent(
                        new Doubt(
                                place,
                                problem.isAboutNames() ? "" : problem.kind().name(),
                                problem.subject()),
                        key -> new LinkedHashMap<>())
                .put(provider.id(), problem.excused("A call that writes this text fails."));
    }

    private record Place(Origin origin, String text) {}

    /** A problem of one constant. An unknown name is of one kind in a bean and of another among named arguments. */
    private record Doubt(Place place, String kind, String subject) {}
}
