package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.ResultFlag;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.UnknownTypeHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of the engine's result mappings in MyBatis's form, which plugins may change by reflection. */
final class MappingView {
    private final Configuration configuration;
    private final io.sqlprovider.compat.mapping.ResultMapping shared;
    private final FieldValues asDeclared;

    // Inferred for the view. The engine infers more exactly, so each counts only once a plugin has replaced it.
    private final Class<?> javaType;
    private final @Nullable TypeHandler<?> handler;

    MappingView(Configuration configuration, ResultMapping declared, Class<?> owner, boolean argument) {
        List<ResultFlag> flags = new ArrayList<>();
        if (argument) {
            flags.add(ResultFlag.CONSTRUCTOR);
        }
        if (declared.id()) {
            flags.add(ResultFlag.ID);
        }
        Accessor setter =
                declared.property() == null ? null : BeanType.of(owner).setter(declared.property());
        this.configuration = configuration;
        this.javaType =
                declared.javaType() != null ? declared.javaType() : setter != null ? setter.rawType() : Object.class;
        this.handler = configuration
                .getTypeHandlerRegistry()
                .getTypeHandler(javaType, declared.jdbcType(), declared.typeHandler());
        this.shared = new io.sqlprovider.compat.mapping.ResultMapping.Builder(
                        configuration, declared.property(), declared.column(), javaType)
                .jdbcType(declared.jdbcType())
                .typeHandler(handler)
                .nestedResultMapId(declared.nested() instanceof ResultMapping.Join join ? join.resultMap() : null)
                .nestedQueryId(declared.nested() instanceof ResultMapping.Select select ? select.statement() : null)
                .flags(flags)
                .build();
        this.asDeclared = FieldValues.of(shared);
    }

    /** Returns what plugins are given. */
    io.sqlprovider.compat.mapping.ResultMapping shared() {
        return shared;
    }

    boolean isChanged() {
        return !asDeclared.areUnchanged();
    }

    /** Returns the mapping with what plugins have changed. What the view does not show, such as a column prefix, stays. */
    @SuppressWarnings("ReferenceEquality") // tells whether a plugin has put another handler in its place
    ResultMapping applyTo(ResultMapping declared) {
        if (!isChanged()) {
            return declared;
        }
        ResultMapping given = read(configuration, shared, declared.nested());
        boolean keepsHandler = shared.getTypeHandler() == handler;
        return new ResultMapping(
                declared.origin(),
                given.property(),
                given.column(),
                given.javaType() == javaType ? declared.javaType() : given.javaType(),
                given.jdbcType(),
                keepsHandler ? declared.typeHandler() : given.typeHandler(),
                given.id(),
                declared.collection(),
                given.nested(),
                keepsHandler ? null : given.handlerInstance());
    }

    /** Returns a plugin's mapping in the engine's form. {@code declared} gives the details that MyBatis's form lacks here. */
    static ResultMapping read(
            Configuration configuration,
            io.sqlprovider.compat.mapping.ResultMapping mapping,
            ResultMapping.@Nullable Nested declared) {
        TypeHandler<?> handler = mapping.getTypeHandler();
        ResultMapping.Nested nested = nested(mapping, declared);
        boolean builtIn = handler != null && BuiltInHandler.isBuiltIn(handler);
        // A view has such a handler only for want of a better one, and a plugin copies it unseen.
        if (builtIn
                && (nested != null
                        || handler instanceof UnknownTypeHandler
                        || Objects.equals(
                                handler, configuration.getTypeHandlerRegistry().getTypeHandler(Object.class)))) {
            handler = null;
        }
        return new ResultMapping(
                ResultMapViews.OF_PLUGIN,
                mapping.getProperty(),
                mapping.getColumn(),
                mapping.getJavaType(),
                mapping.getJdbcType(),
                handler == null || builtIn ? null : handler.getClass(),
                mapping.getFlags().contains(ResultFlag.ID),
                false,
                nested,
                handler);
    }

    private static ResultMapping.@Nullable Nested nested(
            io.sqlprovider.compat.mapping.ResultMapping mapping, ResultMapping.@Nullable Nested declared) {
        String resultMap = mapping.getNestedResultMapId();
        if (resultMap != null) {
            return declared instanceof ResultMapping.Join join
                    ? new ResultMapping.Join(resultMap, join.columnPrefix(), join.notNullColumns())
                    : new ResultMapping.Join(resultMap, "", Set.of());
        }
        String query = mapping.getNestedQueryId();
        if (query != null) {
            return declared instanceof ResultMapping.Select select
                    ? new ResultMapping.Select(query, select.composite(), select.lazy())
                    : new ResultMapping.Select(query, Map.of(), false);
        }
        return declared instanceof ResultMapping.LaterResultSet ? declared : null;
    }
}
