package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.TypeHandlerRegistry;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the values of parameter mappings by MyBatis's rule. One instance serves one binding of one statement. */
final class ValueLookup {
    private final TypeHandlerRegistry handlers;

    // A composer is run again only once for all of its values.
    private @Nullable Rendering composed;
    private @Nullable Object[] composedValues = {};

    ValueLookup(Configuration configuration) {
        this.handlers = configuration.getTypeHandlerRegistry();
    }

    /** An additional parameter comes first, and then the parameter object. */
    @SuppressWarnings("ReferenceEquality") // tells whether a plugin has put another value in its place
    @Nullable
    Object valueOf(ParameterMapping mapping, BoundSql bound, @Nullable Object parameter) {
        if (mapping.getMode() == ParameterMode.OUT) {
            return null;
        }
        String name = mapping.getProperty();
        EngineValue own =
                mapping.getTypeHandler() instanceof EngineValue value && value.name.equals(name) ? value : null;
        if (bound.hasAdditionalParameter(name)) {
            Object additional = bound.getAdditionalParameter(name);
            if (own == null || !own.rendering.isComposed() || additional != own.value()) {
                return additional;
            }
        }
        if (own == null) {
            return read(parameter, name);
        }
        Object source = StepOfCall.sourceIn(bound, parameter);
        Object original = own.rendering.renderedFrom();
        if (source instanceof Map<?, ?> copy
                && !(original instanceof Map<?, ?>)
                && (own.rendering.isComposed() || own.value() == original)) {
            // A pager copies a lone argument or a bean into a map, so that it can add values of its own.
            return copy.containsKey(PropertyPath.parse(name).name(0)) ? read(copy, name) : own.value();
        }
        if (!own.rendering.isComposed()) {
            return own.readAgain(source, this);
        }
        if (composed != own.rendering) {
            composedValues = own.rendering.composeAgain(source);
            composed = own.rendering;
        }
        return composedValues[own.index];
    }

    @Nullable
    Object read(@Nullable Object parameter, String path) {
        return parameter == null || isOneValue(parameter)
                ? parameter
                : PropertyPath.parse(path).get(parameter);
    }

    /** Whether a plugin that asks the parameter object for this property would get this value. */
    boolean holds(@Nullable Object parameter, String property, @Nullable Object value) {
        if (parameter == null || parameter instanceof Map<?, ?>) {
            return false;
        }
        if (isOneValue(parameter)) {
            return parameter.equals(value);
        }
        Accessor getter = BeanType.of(parameter.getClass()).getter(property);
        return getter != null && Objects.deepEquals(getter.get(parameter), value);
    }

    private boolean isOneValue(Object parameter) {
        return !(parameter instanceof Map<?, ?>) && handlers.hasTypeHandler(parameter.getClass());
    }
}
