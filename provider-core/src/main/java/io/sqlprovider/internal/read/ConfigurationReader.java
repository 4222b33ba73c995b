package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.base.support.TextFiles;
import io.sqlprovider.internal.read.xml.ClassNameResolver;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.Grammar;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.internal.read.xml.XmlNode;
import io.sqlprovider.internal.read.xml.XmlParser;
import io.sqlprovider.internal.registry.Variables;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.DatabaseIdProvider;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.session.TransactionFactory;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.io.IOException;
import java.net.URL;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a configuration XML file. */
public final class ConfigurationReader {
    private static final Grammar GRAMMAR = new Grammar(
            "configuration",
            "configuration : : properties settings typeAliases typeHandlers objectFactory objectWrapperFactory reflectorFactory plugins environments databaseIdProvider mappers",
            "properties : resource url : property",
            "property setting : name! value! :",
            "settings : : setting",
            "typeAliases : : typeAlias package",
            "typeAlias : type! alias :",
            "typeHandlers : : typeHandler package",
            "typeHandler : handler! javaType jdbcType :",
            "package : name! :",
            "objectFactory transactionManager dataSource databaseIdProvider : type! : property",
            "objectWrapperFactory reflectorFactory : type! :",
            "plugins : : plugin",
            "plugin : interceptor! : property",
            "environments : default : environment",
            "environment : id! : transactionManager dataSource",
            "mappers : : mapper package",
            "mapper : resource url class :");

    private final Configuration target;
    private final ClassNameResolver classes;
    private final FatalMistakes fatalMistakes = new FatalMistakes();

    private ConfigurationReader(Configuration target) {
        this.target = target;
        this.classes = new ClassNameResolver(target.getTypeAliasRegistry());
    }

    /**
     * Applies a file to a configuration. If the configuration already has an environment, the file's environments are
     * not read.
     *
     * @param environment the id of the environment to use, or null for the file's default
     * @param overrides variables that win over the file's own
     */
    public static void read(
            String name, String xml, @Nullable String environment, Properties overrides, Configuration target) {
        XmlNode.Element root = new XmlParser().parseFile(name, xml);
        GRAMMAR.check(root);
        new ConfigurationReader(target).apply(root, environment, overrides);
    }

    /** Sections are applied in the order in which they need each other, whatever their order in the file. */
    private void apply(XmlNode.Element root, @Nullable String environment, Properties overrides) {
        readVariables(root, overrides);
        Tag file = tag(root, Variables.of(target.getVariables()));
        eachEntry(file, "typeAliases", this::addAlias);
        eachEntry(file, "settings", new SettingReader(target, classes)::apply);
        eachEntry(file, "typeHandlers", this::addHandler);
        eachEntry(file, "plugins", this::addPlugin);
        each(file.children("objectFactory"), this::setObjectFactory);
        each(file.children("objectWrapperFactory"), tag -> requireDefault(tag, "DefaultObjectWrapperFactory"));
        each(file.children("reflectorFactory"), tag -> requireDefault(tag, "DefaultReflectorFactory"));
        if (target.getEnvironment() == null) {
            each(file.children("environments"), tag -> setEnvironment(tag, environment));
        }
        each(file.children("databaseIdProvider"), this::setDatabaseId);
        eachEntry(file, "mappers", this::addMapper);
        fatalMistakes.throwIfAny();
    }

    private Tag tag(XmlNode.Element element, Variables variables) {
        return new Tag(element, variables, classes, mistake -> {
            throw mistake;
        });
    }

    private void eachEntry(Tag file, String section, Step step) {
        file.children(section).forEach(entries -> each(entries.children(), step));
    }

    /** Runs a step for each element, and notes a failure under the element's line. */
    private void each(List<Tag> tags, Step step) {
        for (Tag tag : tags) {
            try {
                step.apply(tag);
            } catch (IOException | SQLException | RuntimeException e) {
                String message = e instanceof PersistenceException
                        ? String.valueOf(e.getMessage())
                        : "<" + tag.name() + "> failed with " + e;
                boolean located = message.startsWith(tag.origin().source() + ":");
                fatalMistakes.add(new BuilderException(
                        located ? message : tag.origin() + ": " + message,
                        e instanceof PersistenceException ? e.getCause() : e));
            }
        }
    }

    private void readVariables(XmlNode.Element root, Properties overrides) {
        Variables given =
                Variables.of(target.getVariables()).with(Variables.of(overrides).values());
        Properties variables = new Properties();
        each(tag(root, given).children("properties"), tag -> {
            variables.putAll(tag.properties());
            URL location = location(tag);
            if (location != null) {
                variables.putAll(TextFiles.properties(location));
            }
        });
        // Without its variables, the rest of the file would only give mistakes that follow from this one.
        fatalMistakes.throwIfAny();
        variables.putAll(given.values());
        target.setVariables(variables);
    }

    private static @Nullable URL location(Tag tag) throws IOException {
        String resource = tag.text("resource");
        String url = tag.text("url");
        if (resource == null) {
            return url == null ? null : TextFiles.url(url.trim());
        }
        if (url != null) {
            throw new BuilderException("<" + tag.name() + "> has both 'resource' and 'url'. Keep one.");
        }
        URL found = ClassPath.resource(resource.trim());
        if (found == null) {
            throw new BuilderException("The class path holds no resource '" + resource + "'.");
        }
        return found;
    }

    private void addAlias(Tag tag) {
        if (tag.name().equals("package")) {
            target.getTypeAliasRegistry().registerAliases(packageName(tag));
            return;
        }
        String alias = tag.text("alias");
        Class<?> type = classes.load(tag.required("type").trim());
        if (alias == null) {
            target.getTypeAliasRegistry().registerAlias(type);
        } else {
            target.getTypeAliasRegistry().registerAlias(alias.trim(), type);
        }
    }

    private static String packageName(Tag tag) {
        String name = tag.text("name");
        if (name == null) {
            throw new BuilderException("The name of the <package> is empty.");
        }
        return name.trim();
    }

    private void addHandler(Tag tag) {
        TypeHandlerRegistry handlers = target.getTypeHandlerRegistry();
        if (tag.name().equals("package")) {
            handlers.register(packageName(tag));
            return;
        }
        Class<?> handler = classes.resolve(tag.required("handler").trim(), TypeHandler.class);
        Class<?> javaType = tag.type("javaType");
        JdbcType jdbcType = tag.constant("jdbcType", JdbcType.class);
        if (javaType == null) {
            handlers.register(handler);
        } else if (jdbcType == null) {
            handlers.register(javaType, handler);
        } else {
            handlers.register(javaType, jdbcType, handler);
        }
    }

    private void addPlugin(Tag tag) {
        Interceptor interceptor = create(tag, "interceptor", Interceptor.class);
        interceptor.setProperties(properties(tag));
        target.addInterceptor(interceptor);
    }

    private void setObjectFactory(Tag tag) {
        ObjectFactory factory = create(tag, "type", ObjectFactory.class);
        factory.setProperties(properties(tag));
        target.setObjectFactory(factory);
    }

    /**
     * Refuses an application's own wrapper or reflector factory. These extend MyBatis's internals, and ignoring one
     * would silently change results.
     */
    private static void requireDefault(Tag tag, String defaultClass) {
        String type = tag.required("type").trim();
        boolean library = type.startsWith("org.apache.ibatis.") || type.startsWith("io.sqlprovider.");
        if (!library || !type.endsWith("." + defaultClass)) {
            throw new BuilderException(
                    "<" + tag.name() + "> is not supported, so " + type
                            + " would never run. Remove it, and do its work in a type handler, an object factory or an interceptor.");
        }
    }

    private void setEnvironment(Tag environments, @Nullable String requested) {
        String wanted = requested != null ? requested : environments.text("default");
        if (wanted == null) {
            throw new BuilderException(
                    "No environment is chosen. Add 'default' to <environments>, or pass an id to the builder.");
        }
        List<String> ids = new ArrayList<>();
        for (Tag environment : environments.children()) {
            if (environment.required("id").equals(wanted)) {
                Tag manager = only(environment, "transactionManager");
                TransactionFactory transactions = create(manager, "type", TransactionFactory.class);
                transactions.setProperties(properties(manager));
                each(
                        List.of(only(environment, "dataSource")),
                        tag -> target.setEnvironment(
                                new Environment(wanted, transactions, DataSources.create(tag, classes))));
                return;
            }
            ids.add(environment.required("id"));
        }
        throw new BuilderException("There is no environment called '" + wanted + "'." + Spelling.hint(wanted, ids));
    }

    private static Tag only(Tag parent, String name) {
        List<Tag> children = parent.children(name);
        if (children.size() != 1) {
            throw new BuilderException(parent.origin() + ": <" + parent.name() + "> needs exactly one <" + name + ">.");
        }
        return children.get(0);
    }

    private void setDatabaseId(Tag tag) throws SQLException {
        DatabaseIdProvider provider = create(tag, "type", DatabaseIdProvider.class);
        provider.setProperties(properties(tag));
        Environment environment = target.getEnvironment();
        if (environment != null) {
            target.setDatabaseId(provider.getDatabaseId(environment.getDataSource()));
        }
    }

    private void addMapper(Tag tag) throws IOException {
        if (tag.name().equals("package")) {
            target.addMappers(packageName(tag));
            return;
        }
        if (Stream.of("resource", "url", "class")
                        .filter(attribute -> tag.text(attribute) != null)
                        .count()
                != 1) {
            throw new BuilderException("<mapper> needs exactly one of 'resource', 'url' and 'class'.");
        }
        URL location = location(tag);
        if (location != null) {
            target.addMapperFile(location);
        } else {
            target.addMapper(classes.load(tag.required("class").trim()));
        }
    }

    private <T> T create(Tag tag, String attribute, Class<T> kind) {
        return ExtensionFactory.create(classes.resolve(tag.required(attribute).trim(), kind), tag.origin());
    }

    private static Properties properties(Tag tag) {
        Properties properties = new Properties();
        properties.putAll(tag.properties());
        return properties;
    }

    private interface Step {
        void apply(Tag tag) throws IOException, SQLException;
    }
}
