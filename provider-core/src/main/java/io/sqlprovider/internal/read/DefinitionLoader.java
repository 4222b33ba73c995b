package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads what is registered into definitions. It remembers parsed files, so loading again is cheap. Thread-safe. */
public final class DefinitionLoader {
    /** Keyed by name and text, so a file whose content changed is parsed anew. */
    private final Map<MapperFile, XmlNode.Element> parsed = new ConcurrentHashMap<>();

    private final Templates templates = new Templates();

    /**
     * Reads all mappers. A mistake in one statement or result map only marks its id as broken. A mistake that no
     * factory can be built with, such as malformed XML, throws {@link BuilderException}.
     */
    public Definitions load(Settings settings) {
        MapperSources sources = everything(settings);
        sources.forgetOtherFiles();
        Definitions definitions = new Linker(read(sources, settings)).link();
        templates.logWarnings();
        return definitions;
    }

    /** Returns the files that {@link #load} reads: those registered, and those beside an interface. */
    public List<MapperFile> files(Settings settings) {
        return everything(settings).files().stream().map(ParsedFile::file).toList();
    }

    private MapperSources everything(Settings settings) {
        MapperSources sources = new MapperSources(parsed, settings.variables());
        sources.addFiles(settings.registered().files(), namespace -> true);
        settings.registered().mappers().forEach(sources::addMapper);
        return sources;
    }

    /** Checks a mapper before it is added, and throws what {@link #load} would. Only its own namespace is read. */
    public void admit(Class<?> mapperType, Settings settings) {
        MapperSources sources = new MapperSources(parsed, settings.variables());
        sources.addFiles(settings.registered().files(), mapperType.getName()::equals);
        sources.addMapper(mapperType);
        read(sources, settings);
    }

    /** Checks a file before it is added, and throws what {@link #load} would. Only its own namespace is read. */
    public void admit(MapperFile file, Settings settings) {
        MapperSources sources = new MapperSources(parsed, settings.variables());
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
        read(sources, settings);
    }

    /** Everything is declared before any statement is read, so references work in any order and in both directions. */
    private DraftDefinitions read(MapperSources sources, Settings settings) {
        FatalMistakes fatalMistakes = sources.fatalMistakes();
        DraftDefinitions drafts = new DraftDefinitions(settings, fatalMistakes, sources.mappers());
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
