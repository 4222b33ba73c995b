package io.sqlprovider;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.TextFiles;
import io.sqlprovider.internal.host.HostedEngine;
import io.sqlprovider.internal.host.HostedFactory;
import io.sqlprovider.internal.read.ConfigurationReader;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.verify.Finding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Builds a {@link SqlSessionFactory} from a configuration or its XML file. It closes the reader or stream it is given.
 *
 * <p>Building reads and compiles every mapper, and throws {@link BuilderException} for a file that is malformed, a
 * provider that cannot be called or a type that is unknown. A statement that is broken in another way is logged, and
 * fails when it is called: {@link SqlSessionFactory#verify} lists them all.
 */
public class SqlSessionFactoryBuilder {
    private static final String FILE_NAME = "the configuration file";

    /** Creates a builder, which holds no state. */
    public SqlSessionFactoryBuilder() {}

    /** Builds a factory for the file's default environment. */
    public SqlSessionFactory build(Reader xml) {
        return build(xml, null, null);
    }

    /** Builds a factory for one of the file's environments. */
    public SqlSessionFactory build(Reader xml, @Nullable String environment) {
        return build(xml, environment, null);
    }

    /** Builds a factory with variables that win over the file's own. */
    public SqlSessionFactory build(Reader xml, @Nullable Properties variables) {
        return build(xml, null, variables);
    }

    /** Builds a factory for one of the file's environments, with variables that win over the file's own. */
    public SqlSessionFactory build(Reader xml, @Nullable String environment, @Nullable Properties variables) {
        try (xml) {
            return fromText(TextFiles.text(FILE_NAME, xml), environment, variables);
        } catch (IOException e) {
            throw new BuilderException("Could not read " + FILE_NAME, e);
        }
    }

    /** Builds a factory for the file's default environment. */
    public SqlSessionFactory build(InputStream xml) {
        return build(xml, null, null);
    }

    /** Builds a factory for one of the file's environments. */
    public SqlSessionFactory build(InputStream xml, @Nullable String environment) {
        return build(xml, environment, null);
    }

    /** Builds a factory with variables that win over the file's own. */
    public SqlSessionFactory build(InputStream xml, @Nullable Properties variables) {
        return build(xml, null, variables);
    }

    /** Builds a factory for one of the file's environments, with variables that win over the file's own. */
    public SqlSessionFactory build(InputStream xml, @Nullable String environment, @Nullable Properties variables) {
        try (xml) {
            return fromText(TextFiles.decode(FILE_NAME, TextFiles.bytes(FILE_NAME, xml)), environment, variables);
        } catch (IOException e) {
            throw new BuilderException("Could not read " + FILE_NAME, e);
        }
    }

    /** Builds a factory. No database is needed until a session runs a statement, unless a mapper uses templates. */
    public SqlSessionFactory build(Configuration configuration) {
        HostedFactory factory = HostedEngine.of(configuration).newFactory();
        List<Finding> errors = factory.compile();
        if (!errors.isEmpty()) {
            String list = errors.stream().map(error -> "\n  " + error).collect(Collectors.joining());
            LoggerFactory.getLogger(SqlSessionFactoryBuilder.class)
                    .warn("These statements will fail when called:{}", list);
        }
        return factory;
    }

    /** Returns the configuration that an XML file is read into. */
    protected Configuration newConfiguration() {
        return new Configuration();
    }

    private SqlSessionFactory fromText(String xml, @Nullable String environment, @Nullable Properties variables) {
        Configuration configuration = newConfiguration();
        ConfigurationReader.read(
                FILE_NAME, xml, environment, variables == null ? new Properties() : variables, configuration);
        return build(configuration);
    }
}
