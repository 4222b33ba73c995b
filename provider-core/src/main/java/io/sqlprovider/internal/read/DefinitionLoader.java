package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Settings;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Reads what is registered into definitions. Thread-safe. */
public final class DefinitionLoader {
    /**
     * The trees of the files, keyed by name and text, so a file whose content changed is parsed anew. They are larger than
     * all that is made from them, so they serve the loads that follow each other at start-up and are then collected.
     */
    private volatile Reference<Map<MapperFile, XmlNode.Element>> trees = new WeakReference<>(null);

    private final Templates templates = new Templates();

    /**
     * Reads all mappers. A mistake in one statement or result map only marks its id as broken. A mistake that no
     * factory can be built with, such as malformed XML, throws {@link BuilderException}.
     *
     * @param listener gets each statement as soon as it is read, before its references are checked
     */
    public Definitions load(Settings settings, Consumer<StatementDefinition> listener) {
        MapperSources sources = everything(settings);
        sources.forgetOtherFiles();
        Definitions definitions = new Linker(read(sources, settings, listener)).link();
        templates.logWarnings();
        return definitions;
    }

    /** Returns the files that {@link #load} reads: those registered, and those beside an interface. */
    public List<MapperFile> files(Settings settings) {
        return everything(settings).files().stream().map(ParsedFile::file).toList();
    }

    private MapperSources newSources(Settings settings) {
        Map<MapperFile, XmlNode.Element> parsed = trees.get();
        if (parsed == null) {
            parsed = new ConcurrentHashMap<>();
            trees = new WeakReference<>(parsed);
        }
        return new MapperSources(parsed, settings.variables());
    }

    private MapperSources everything(Settings settings) {
        MapperSources sources = newSources(settings);
        sources.addFiles(settings.registered().files(), namespace -> true);
        settings.registered().mappers().forEach(sources::addMapper);
        return sources;
    }

    /** Checks a mapper before it is added, and throws what {@link #load} would. Only its own namespace is read. */
    public void admit(Class<?> mapperType, Settings settings) {
        MapperSources sources = newSources(settings);
        sources.addFiles(settings.registered().files(), mapperType.getName()::equals);
        sources.addMapper(mapperType);
        read(sources, settings, statement -> {});
    }

    /** Checks a file before it is added, and throws what {@link #load} would. Only its own namespace is read. */
    public void admit(MapperFile file, Settings settings) {
        MapperSources sources = newSources(settings);
        String namespace = sources.parse(file).namespace().name();
        List<MapperFile> files = new ArrayList<>(settings.registered().files());
        files.removeIf(earlier -> earlier.key().equals(file.key()));
        files.add(file);
        sources.addFiles(files, namespace::equals);
        for (Class<?> mapper : settings.registered().mappers()) {
            if (mapper.getName().equals(namespace)) {
                sources.addMapper(mapper);
            }
        }
        read(sources, settings, statement -> {});
    }

    /** Everything is declared before any statement is read, so references work in any order and in both directions. */
    private DraftDefinitions read(MapperSources sources, Settings settings, Consumer<StatementDefinition> listener) {
        FatalMistakes fatalMistakes = sources.fatalMistakes();
        DraftDefinitions drafts = new DraftDefinitions(settings, fatalMistakes, sources.mappers(), listener);
        XmlMappers xml = new XmlMappers(drafts);
        for (ParsedFile file : sources.files()) {
            xml.declare(file);
        }
        for (Class<?> mapper : sources.mappers()) {
            fatalMistakes.attempt(() -> new AnnotatedMapper(drafts, templates, mapper).declare());
        }
        xml.refuseDuplicates();
        drafts.readStatements();
        fatalMistakes.throwIfAny();
        return drafts;
    }
}
