package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.template.TemplateStatement;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The statement whose SQL the current thread is writing. It serves the application's code that runs meanwhile and is
 * handed no configuration, such as an example that is asked for the column of a condition. Thread-safe.
 */
public final class StatementScope {

    private static final ThreadLocal<@Nullable StatementScope> CURRENT = new ThreadLocal<>();

    private final Settings settings;
    private final @Nullable TemplateStatement template;
    private final Map<Class<?>, EntityTable> tables = new ConcurrentHashMap<>();

    /** {@code template} is null for a statement that no template writes. */
    public StatementScope(Settings settings, @Nullable TemplateStatement template) {
        this.settings = settings;
        this.template = template;
    }

    /** Returns null where no SQL is being written, or where that SQL was not expected to ask. */
    public static @Nullable StatementScope current() {
        return CURRENT.get();
    }

    /** Makes this the thread's scope while {@code work} runs. */
    public <T extends @Nullable Object> T run(Supplier<T> work) {
        StatementScope outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public Settings settings() {
        return settings;
    }

    public @Nullable TemplateStatement template() {
        return template;
    }

    /** Returns an entity's table. Take its names from {@link #tableName} and {@link #columnName}. */
    public EntityTable table(Class<?> entity) {
        return template != null && isOfTemplate(entity) ? template.table() : tables.computeIfAbsent(entity, this::read);
    }

    private EntityTable read(Class<?> entity) {
        EntityReader reader = new JakartaEntityReader(new ExtensionInstances());
        return EntityModel.of(entity, reader, reader.describe(entity, settings), settings, null);
    }

    public String tableName(Class<?> entity) {
        return isOfTemplate(entity) ? table(entity).getName() : settings.crud().tableName(entity);
    }

    public String columnName(Class<?> entity, EntityColumn column) {
        return isOfTemplate(entity) ? column.getColumn() : settings.crud().columnName(entity, column.getProperty());
    }

    /** Only a template is written for a known database. Any other name stays as declared, since quotes would be a guess. */
    private boolean isOfTemplate(Class<?> entity) {
        return template != null && template.table().getEntityClass() == entity;
    }
}
