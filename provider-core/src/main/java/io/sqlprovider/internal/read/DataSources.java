package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.xml.ClassNameResolver;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import io.sqlprovider.internal.read.xml.Tag;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** Makes what a {@code <dataSource>} describes. It opens no connection. */
public final class DataSources {
    private static final Set<String> JNDI_PROPERTIES = Set.of("data_source", "initial_context");

    private DataSources() {}

    static DataSource create(Tag tag, ClassNameResolver classes) {
        String type = tag.required("type").trim();
        Map<String, String> properties = tag.properties();
        return switch (type.substring(type.startsWith("org.apache.ibatis.") ? type.lastIndexOf('.') + 1 : 0)
                .toUpperCase(Locale.ROOT)) {
            case "UNPOOLED", "UNPOOLEDDATASOURCEFACTORY" -> {
                refuseUnknown(properties, "driver.", DriverDataSource.PROPERTIES, Set.of());
                yield new DriverDataSource(properties, tag.origin());
            }
            case "POOLED", "POOLEDDATASOURCEFACTORY" -> pooled(properties, tag.origin());
            case "JNDI", "JNDIDATASOURCEFACTORY" -> lookUp(properties);
            default -> bean(type, properties, classes, tag.origin());
        };
    }

    private static DataSource pooled(Map<String, String> properties, Origin origin) {
        refuseUnknown(properties, "driver.", DriverDataSource.PROPERTIES, HikariPools.PROPERTIES);
        return pool(new DriverDataSource(properties, origin), properties, origin);
    }

    /** Returns a pool with the properties of a {@code POOLED} data source. It is {@code Closeable}, and starts on first use. */
    public static DataSource pool(DataSource connections, Map<String, String> properties, Origin origin) {
        if (ClassPath.find("com.zaxxer.hikari.HikariDataSource") == null) {
            throw new BuilderException(
                    "A POOLED data source is a HikariCP pool. Add the dependency com.zaxxer:HikariCP, or use UNPOOLED.");
        }
        return HikariPools.create(connections, properties, origin);
    }

    @SuppressWarnings("BanJNDI") // The names come from the configuration file, which is trusted like code.
    private static DataSource lookUp(Map<String, String> properties) {
        refuseUnknown(properties, "env.", JNDI_PROPERTIES, Set.of());
        String name = properties.get("data_source");
        if (name == null) {
            throw new BuilderException("A JNDI data source needs the property 'data_source'.");
        }
        try {
            Context context = new InitialContext(withPrefix(properties, "env."));
            String start = properties.get("initial_context");
            Object found = (start == null ? context : (Context) context.lookup(start)).lookup(name);
            if (found instanceof DataSource dataSource) {
                return dataSource;
            }
            throw new BuilderException("What JNDI holds as '" + name + "' is no DataSource.");
        } catch (NamingException e) {
            throw new BuilderException("JNDI could not find the data source '" + name + "'.", e);
        }
    }

    private static DataSource bean(
            String type, Map<String, String> properties, ClassNameResolver classes, Origin origin) {
        Class<? extends DataSource> resolved;
        try {
            resolved = classes.resolve(type, DataSource.class);
        } catch (TypeException e) {
            throw new BuilderException(
                    "'" + type
                            + "' is no type of data source. Use POOLED, UNPOOLED, JNDI or a class that implements javax.sql.DataSource.",
                    e);
        }
        Map<String, Accessor> setters = TextValues.setters(resolved);
        DataSource dataSource = ExtensionFactory.create(resolved, origin);
        properties.forEach((name, text) -> {
            Accessor setter = setters.get(name);
            if (setter == null) {
                throw unknown(name, setters.keySet());
            }
            setter.set(dataSource, TextValues.parse(name, text, setter.rawType(), origin));
        });
        return dataSource;
    }

    /** The properties that start with a prefix, without it. */
    static Properties withPrefix(Map<String, String> properties, String prefix) {
        Properties selected = new Properties();
        properties.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                selected.put(name.substring(prefix.length()), value);
            }
        });
        return selected;
    }

    private static void refuseUnknown(
            Map<String, String> properties, String passedOn, Set<String> basic, Set<String> further) {
        Set<String> known = new HashSet<>(basic);
        known.addAll(further);
        for (String name : properties.keySet()) {
            if (!name.startsWith(passedOn) && !known.contains(name)) {
                throw unknown(name, known);
            }
        }
    }

    private static BuilderException unknown(String property, Set<String> known) {
        return new BuilderException(
                "This data source has no property '" + property + "'." + Spelling.hint(property, known));
    }
}
