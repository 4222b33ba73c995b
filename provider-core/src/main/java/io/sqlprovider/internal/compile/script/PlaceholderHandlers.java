package io.sqlprovider.internal.compile.script;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.database.ProfileMemo;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import io.sqlprovider.type.UnknownTypeHandler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the placeholders of one snapshot share: the type handlers, and which properties hold JSON. Thread-safe. */
final class PlaceholderHandlers {
    private final TypeHandlerRegistry registry;
    private final JdbcType nullType;
    private final @Nullable Dialect dialect;
    private final ProfileMemo profiles;
    private final TypeHandler<Object> byDriver;
    private final Map<Accessor, DeclaredType> properties = new ConcurrentHashMap<>();

    PlaceholderHandlers(Settings settings) {
        this.registry = settings.typeHandlers();
        this.byDriver = new UnknownTypeHandler(registry);
        this.nullType = settings.jdbcTypeForNull();
        this.dialect = settings.dialect();
        this.profiles = new ProfileMemo(
                dialect,
                settings.environment() == null ? null : settings.environment().getDataSource());
    }

    ProfileMemo profiles() {
        return profiles;
    }

    /** Whether a class belongs to a driver, which binds its objects itself. */
    boolean isDriverType(Class<?> type) {
        return type.getName().startsWith("java.") || Profiles.isDriverType(type, dialect);
    }

    TypeHandlerRegistry registry() {
        return registry;
    }

    /** Returns the handler that passes a value to the driver as it is, for values that have no handler of their own. */
    TypeHandler<Object> byDriver() {
        return byDriver;
    }

    JdbcType nullType() {
        return nullType;
    }

    DeclaredType declared(Accessor getter) {
        return properties.computeIfAbsent(getter, key -> new DeclaredType(key.type(), JsonMarks.on(key)));
    }
}
