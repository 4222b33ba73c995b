package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import io.sqlprovider.type.UnknownTypeHandler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the placeholders of one snapshot share: the type handlers, and which properties hold JSON. Thread-safe. */
final class PlaceholderHandlers {
    private final TypeHandlerRegistry registry;
    private final JdbcType nullType;
    private final TypeHandler<Object> byDriver;
    private final Map<Accessor, DeclaredType> properties = new ConcurrentHashMap<>();

    PlaceholderHandlers(Settings settings) {
        this.registry = settings.typeHandlers();
        this.byDriver = new UnknownTypeHandler(registry);
        this.nullType = settings.jdbcTypeForNull();
    }

    TypeHandlerRegistry registry() {
        return registry;
    }

    /** Leaves a value that has no handler to the driver. */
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
