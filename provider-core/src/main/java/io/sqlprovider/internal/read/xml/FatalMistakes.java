package io.sqlprovider.internal.read.xml;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Collects the mistakes that keep a factory from being built, so that one exception can list them all. */
public final class FatalMistakes {
    private final Set<String> messages = new LinkedHashSet<>();
    private final List<BuilderException> failures = new ArrayList<>();

    public void add(Origin origin, String problem) {
        messages.add(origin + ": " + problem);
    }

    public void add(BuilderException failure) {
        if (messages.add(String.valueOf(failure.getMessage()))) {
            failures.add(failure);
        }
    }

    /** Runs a step. If it throws a {@link BuilderException}, that is collected, so that the next step can still run. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (BuilderException refused) {
            add(refused);
        }
    }

    public void throwIfAny() {
        if (messages.isEmpty()) {
            return;
        }
        BuilderException all = new BuilderException(
                String.join("\n", messages),
                failures.isEmpty() ? null : failures.get(0).getCause());
        failures.stream()
                .skip(1)
                .map(Throwable::getCause)
                .filter(Objects::nonNull)
                .forEach(all::addSuppressed);
        throw all;
    }
}
