package io.sqlprovider.internal.call.session;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.verify.Finding;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts edited mapper files to use, unless the edit breaks something. Not thread-safe. */
final class Reloader {
    private static final Logger LOG = LoggerFactory.getLogger(Reloader.class);

    private final Engine engine;
    private final Registrations registrations;
    /** The last good version of each file on disk, by its location. */
    private final Map<String, MapperFile> inUse = new LinkedHashMap<>();
    /** What was on disk at the last look, so that a broken edit is reported once. */
    private List<Object> lastSeen = List.of();

    private long adoptedAt = -1;

    Reloader(Engine engine) {
        this.engine = engine;
        this.registrations = Registrations.of(engine.configuration());
    }

    /** Looks for edits, and applies those that are sound. */
    void reloadEdited() {
        adoptNewFiles();
        List<MapperFile> edited = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        inUse.forEach((location, good) -> {
            try {
                MapperFile now = MapperFile.read(URI.create(location).toURL());
                if (!now.text().equals(good.text())) {
                    edited.add(now);
                }
            } catch (BuilderException | IllegalArgumentException | IOException e) {
                unreadable.add(good.name() + ": " + e.getMessage());
            }
        });
        if (!lastSeen.equals(List.of(edited, unreadable))) {
            unreadable.forEach(problem -> LOG.warn("The last good version of a mapper file stays in use. {}", problem));
            lastSeen = List.of(apply(edited), unreadable);
        }
    }

    /**
     * Starts to watch the files that are new. A file beside its interface is normally read from disk for each snapshot.
     * It is registered here, so that a broken edit does not replace its last good version.
     */
    private void adoptNewFiles() {
        if (adoptedAt == registrations.revision()) {
            return;
        }
        List<MapperFile> registered = registrations.contents().files();
        List<MapperFile> beside = new ArrayList<>();
        for (MapperFile file : engine.files()) {
            String location = file.location();
            if (location != null
                    && location.startsWith("file:")
                    && inUse.put(location, file) == null
                    && !registered.contains(file)) {
                beside.add(file);
            }
        }
        if (!beside.isEmpty()) {
            registrations.replaceFiles(beside);
        }
        adoptedAt = registrations.revision();
    }

    /**
     * Applies the edits, and returns those that were refused. They are first tried together, since they may need each
     * other, and then one by one, so that a broken one does not hold up the rest.
     */
    private List<MapperFile> apply(List<MapperFile> edited) {
        if (edited.isEmpty() || (edited.size() > 1 && use(edited).isEmpty())) {
            return List.of();
        }
        List<MapperFile> refused = new ArrayList<>();
        for (MapperFile file : edited) {
            List<String> problems = use(List.of(file));
            if (!problems.isEmpty()) {
                refused.add(file);
                LOG.error(
                        "The edit of {} is broken, so its last good version stays in use:\n  {}",
                        file.name(),
                        String.join("\n  ", problems));
            }
        }
        return refused;
    }

    /** Puts the files to use, or returns the errors that they would add. */
    private List<String> use(List<MapperFile> files) {
        List<String> problems = new ArrayList<>();
        try {
            Map<Object, Finding> errors = errorsOf(engine.tryWith(files));
            errors.keySet().removeAll(errorsOf(engine.snapshot()).keySet());
            errors.values().forEach(error -> problems.add(error.toString()));
        } catch (PersistenceException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        if (problems.isEmpty()) {
            registrations.replaceFiles(files);
            // The cached entries were read with the old result maps.
            engine.caches().values().forEach(Cache::clear);
            for (MapperFile file : files) {
                inUse.put(Objects.requireNonNull(file.location()), file);
                LOG.info("Reloaded {}", file.name());
            }
        }
        return problems;
    }

    /** Returns a snapshot's errors. Their keys leave out the line, since an edit elsewhere in the file moves it. */
    private static Map<Object, Finding> errorsOf(Snapshot snapshot) {
        Map<Object, Finding> errors = new LinkedHashMap<>();
        for (Finding finding : Engine.findingsOf(snapshot)) {
            if (finding.severity() == Finding.Severity.ERROR) {
                errors.put(List.of(finding.statement(), finding.kind(), finding.message()), finding);
            }
        }
        return errors;
    }
}
