package io.sqlprovider.compat.builder;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.read.ConfigurationReader;
import io.sqlprovider.session.Configuration;
import java.io.InputStream;
import java.io.Reader;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Reads a configuration file, so that code can add to the configuration before it builds the factory. A constructor reads
 * its reader or stream to the end, and closes it.
 */
public final class XMLConfigBuilder {
    private static final String FILE_NAME = "the configuration file";

    private final Configuration configuration = new Configuration();
    private final String xml;
    private final @Nullable String environment;
    private final Properties variables;
    private boolean parsed;

    /** Takes a file, for its default environment. */
    public XMLConfigBuilder(Reader xml) {
        this(xml, null, null);
    }

    /** Takes a file, for one of its environments. */
    public XMLConfigBuilder(Reader xml, @Nullable String environment) {
        this(xml, environment, null);
    }

    /** Takes a file, for one of its environments, with variables that win over the file's own. */
    public XMLConfigBuilder(Reader xml, @Nullable String environment, @Nullable Properties variables) {
        this(XmlText.read(FILE_NAME, xml), environment, variables);
    }

    /** Takes a file, for its default environment. */
    public XMLConfigBuilder(InputStream xml) {
        this(xml, null, null);
    }

    /** Takes a file, for one of its environments. */
    public XMLConfigBuilder(InputStream xml, @Nullable String environment) {
        this(xml, environment, null);
    }

    /** Takes a file, for one of its environments, with variables that win over the file's own. */
    public XMLConfigBuilder(InputStream xml, @Nullable String environment, @Nullable Properties variables) {
        this(XmlText.read(FILE_NAME, xml), environment, variables);
    }

    private XMLConfigBuilder(String xml, @Nullable String environment, @Nullable Properties variables) {
        this.xml = xml;
        this.environment = environment;
        this.variables = variables == null ? new Properties() : variables;
    }

    /** Returns the configuration that {@link #parse} fills. */
    public Configuration getConfiguration() {
        return configuration;
    }

    /**
     * Applies the file to the configuration, and returns that.
     *
     * @throws BuilderException if the file has a mistake, or on a second call
     */
    public Configuration parse() {
        if (parsed) {
            throw new BuilderException("This XMLConfigBuilder has parsed its file already. Use getConfiguration().");
        }
        parsed = true;
        ConfigurationReader.read(FILE_NAME, xml, environment, variables, configuration);
        return configuration;
    }
}
