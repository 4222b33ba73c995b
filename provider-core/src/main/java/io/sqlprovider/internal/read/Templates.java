package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.EntityDescription;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.internal.read.definition.EntityReader;
import io.sqlprovider.internal.read.definition.ExtensionInstances;
import io.sqlprovider.internal.read.definition.JakartaEntityReader;
import io.sqlprovider.internal.read.definition.LatestCrudSettings;
import io.sqlprovider.internal.read.definition.TargetDatabase;
import io.sqlprovider.internal.registry.ModuleTemplates;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.template.Template;
import io.sqlprovider.template.TemplateStatement;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the templates of one configuration, and remembers what they wrote. A template runs once for each mapper and
 * database, however often the mappers are read. It runs again only if its entity's description or a setting that it can
 * see has changed. Thread-safe.
 */
public final class Templates {
    private final ExtensionInstances extensions = new ExtensionInstances();
    private final EntityReader defaultReader = new JakartaEntityReader(extensions);
    private final Map<EntityKey, Entity> entities = new ConcurrentHashMap<>();

    /** Returns a mapper's entity, with the statements that were written for it under these settings. */
    public Entity entity(Class<?> mapper, Class<?> type, Settings settings) {
        EntityReader reader = settings.registered().extensions(EntityReader.class).stream()
                .filter(candidate -> candidate.appliesTo(mapper, type))
                .findFirst()
                .orElse(defaultReader);
        EntityKey key = new EntityKey(type, reader);
        EntityDescription described = reader.describe(type, settings);
        Entity known = entities.get(key);
        if (known == null
                || !known.described.equals(described)
                || !seenByTemplates(known.readUnder).equals(seenByTemplates(settings))) {
            known = new Entity(key, described, settings, null);
            entities.put(key, known);
        }
        return known;
    }

    private static List<@Nullable Object> seenByTemplates(Settings settings) {
        return Arrays.asList(
                settings.crud(),
                settings.dialect(),
                settings.environment(),
                settings.databaseId(),
                settings.useGeneratedKeys(),
                settings.registered().extensions(ModuleTemplates.Setting.class));
    }

    /** Logs the warnings about each entity once. It is called when all mappers are read, and the settings are final. */
    public void logWarnings() {
        entities.values().forEach(Entity::logWarnings);
    }

    /** Returns the class that a mapper passes as the first type argument of the interface that declares a method. */
    public static Class<?> entityClass(Class<?> mapper, Method method) {
        Class<?> base = method.getDeclaringClass();
        if (base.getTypeParameters().length == 0) {
            base = Arrays.stream(mapper.getMethods())
                    .filter(ModuleTemplates::isTemplated)
                    .<Class<?>>map(Method::getDeclaringClass)
                    .filter(other -> other.getTypeParameters().length > 0)
                    .min(Comparator.comparing(Class::getName))
                    .orElseThrow(
                            () -> new BuilderException(
                                    Origin.of(method)
                                            + ": A template needs an entity. Move the method to a generic interface, and extend that."));
        }
        Class<?> entity = Generics.raw(Generics.argument(mapper, base, 0));
        if (entity == Object.class) {
            throw new BuilderException(mapper.getName() + ": It extends " + base.getSimpleName()
                    + " without an entity. Write " + base.getSimpleName() + "<YourEntity>.");
        }
        return entity;
    }

    private WrittenStatement write(Class<?> mapper, Method method, EntityModel table, Settings settings) {
        ModuleTemplates module = ModuleTemplates.namedBy(method);
        if (module != null) {
            SqlCommandType command = Objects.requireNonNull(module.commandOf(method));
            return run(new WrittenStatement(mapper, method, command, table, settings), "Its template", module::write);
        }
        Template named = method.getAnnotation(Template.class);
        Origin origin = Origin.of(method);
        Method template = find(named.type(), named.method().isEmpty() ? method.getName() : named.method(), origin);
        Object receiver = Modifier.isStatic(template.getModifiers()) ? null : extensions.get(named.type(), origin);
        WrittenStatement blank = new WrittenStatement(mapper, method, named.command(), table, settings);
        return run(blank, "The template " + Origin.of(template), statement -> {
            Object returned = invoke(template, receiver, statement);
            if (returned instanceof SqlNode root) {
                statement.sql(root);
            } else if (returned instanceof String script) {
                statement.sql(script);
            }
        });
    }

    private static WrittenStatement run(WrittenStatement statement, String name, Consumer<TemplateStatement> template) {
        try {
            return statement.table().quoter().atStartUp(() -> statement.scope().run(() -> {
                template.accept(statement);
                statement.finish();
                return statement;
            }));
        } catch (BuilderException e) {
            throw new BuilderException(
                    Origin.of(statement.mapperMethod()) + ": " + name + " failed for "
                            + statement.mapperType().getName() + ". " + e.getMessage(),
                    e.getCause());
        }
    }

    private static @Nullable Object invoke(Method template, @Nullable Object receiver, TemplateStatement statement) {
        try {
            template.trySetAccessible();
            return template.invoke(receiver, statement);
        } catch (InvocationTargetException e) {
            throw new BuilderException(String.valueOf(e.getCause()), e.getCause());
        } catch (IllegalAccessException e) {
            throw new BuilderException("Make it public, or open its package to io.sqlprovider.core.", e);
        }
    }

    private static Method find(Class<?> type, String name, Origin origin) {
        Map<String, Method> templates = new HashMap<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Method candidate : owner.getDeclaredMethods()) {
                if (!candidate.isSynthetic()
                        && List.of(candidate.getParameterTypes()).equals(List.of(TemplateStatement.class))) {
                    templates.putIfAbsent(candidate.getName(), candidate);
                }
            }
        }
        Method template = templates.get(name);
        if (template == null) {
            throw new BuilderException(origin + ": " + type.getName() + " has no method '" + name
                    + "' that takes a TemplateStatement." + Spelling.hint(name, templates.keySet()));
        }
        Class<?> returned = template.getReturnType();
        if (returned != void.class && returned != String.class && !SqlNode.class.isAssignableFrom(returned)) {
            throw new BuilderException(origin + ": The template " + Origin.of(template) + " returns "
                    + returned.getName() + ". Return a String or a SqlNode, or return void and fill in the statement.");
        }
        return template;
    }

    /** An entity's table, and the statements that were written for it. */
    public final class Entity {
        private final EntityKey key;
        private final EntityDescription described;
        private final Settings readUnder;
        private final EntityModel table;
        private final Map<MapperMethod, WrittenStatement> statements = new ConcurrentHashMap<>();
        private final Map<TargetDatabase, Entity> byDatabase = new ConcurrentHashMap<>();
        private final AtomicBoolean warned = new AtomicBoolean();

        private Entity(
                EntityKey key, EntityDescription described, Settings settings, @Nullable TargetDatabase database) {
            this.key = key;
            this.described = described;
            this.readUnder = settings;
            this.table = EntityModel.of(key.type(), key.reader(), described, settings, database);
            LatestCrudSettings.note(key.type(), settings.crud());
        }

        private void logWarnings() {
            if (!warned.getAndSet(true)) {
                key.reader().logWarnings(table, readUnder);
            }
        }

        /** Returns the same entity, with names and statements that are written for one database. */
        public Entity on(TargetDatabase database) {
            return byDatabase.computeIfAbsent(database, target -> new Entity(key, described, readUnder, target));
        }

        String resultMapName() {
            return key.reader().resultMapName(key.type());
        }

        public EntityModel table() {
            return table;
        }

        public WrittenStatement statement(Class<?> mapper, Method method, Settings settings) {
            // Calls on several threads may get here at once, and a template need not be thread-safe.
            synchronized (Templates.this) {
                MapperMethod mapperMethod = new MapperMethod(mapper, method);
                WrittenStatement statement = statements.get(mapperMethod);
                if (statement == null) {
                    statement = write(mapper, method, table, settings);
                    statements.put(mapperMethod, statement);
                }
                return statement;
            }
        }
    }

    private record EntityKey(Class<?> type, EntityReader reader) {}

    private record MapperMethod(Class<?> mapper, Method method) {}
}
