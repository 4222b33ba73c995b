package io.sqlprovider.compat.builder;

import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.registry.MapperFile;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.session.Configuration;
import java.io.InputStream;
import java.io.Reader;

/**
 * Adds a mapper file to a configuration, before or after its factory is built. New code calls
 * {@link Configuration#addMapperFile}. A constructor reads its reader or stream to the end, and closes it.
 */
public final class XMLMapperBuilder {
    private final Configuration configuration;
    private final MapperFile file;

    /** Takes a file. {@code resource} is its name in messages, and tells it apart from other files. */
    public XMLMapperBuilder(InputStream xml, Configuration configuration, String resource, SqlFragments fragments) {
        this.configuration = configuration;
        this.file = new MapperFile(resource, null, XmlText.read(resource, xml));
    }

    /** Takes a file. {@code resource} is its name in messages, and tells it apart from other files. */
    public XMLMapperBuilder(Reader xml, Configuration configuration, String resource, SqlFragments fragments) {
        this.configuration = configuration;
        this.file = new MapperFile(resource, null, XmlText.read(resource, xml));
    }

    public Configuration getConfiguration() {
        return configuration;
    }

    /** Adds the file, unless the configuration has one of this name already. */
    public void parse() {
        boolean known = Registrations.of(configuration).contents().files().stream()
                .anyMatch(other -> other.name().equals(file.name()));
        if (!known) {
            HostedEngine.of(configuration).addFile(file);
        }
    }
}
