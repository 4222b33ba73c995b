package io.sqlprovider.rewrite.internal;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds and renames the peers' classes where text names them in full. */
final class ClassNames {
    private static final Pattern TOP_LEVEL =
            Pattern.compile("(?<![\\w.])(?:org|tk|com)\\.(?:[a-z]\\w*+\\.)++[A-Z]\\w*");
    private static final Pattern NESTED = Pattern.compile("(" + TOP_LEVEL + "+)[.$]([A-Z]\\w*)");

    private ClassNames() {}

    /** Returns the top-level class that a dotted name starts with, or null. */
    static @Nullable String leading(String name) {
        Matcher matcher = TOP_LEVEL.matcher(name);
        return matcher.lookingAt() ? matcher.group() : null;
    }

    /** Renames the classes that have a counterpart, and reports a mark for each of the others. */
    static String rewrite(String text, Project project, Consumer<String> marks) {
        String unnested = NESTED.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(Objects.requireNonNullElse(
                        project.names().ofNested(match.group(1), match.group(2)), match.group())));
        return TOP_LEVEL.matcher(unnested).replaceAll(match -> {
            Outcome outcome = project.ofClass(match.group());
            if (outcome == null || outcome.is(Outcome.Kind.ACCEPTED)) {
                return match.group();
            }
            if (outcome.is(Outcome.Kind.RENAME) || outcome.is(Outcome.Kind.NAMED)) {
                return outcome.value();
            }
            marks.accept(outcome.markOn(Tables.simpleName(match.group())));
            return match.group();
        });
    }
}
