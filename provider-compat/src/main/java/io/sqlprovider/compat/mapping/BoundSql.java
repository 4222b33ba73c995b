package io.sqlprovider.compat.mapping;

import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.session.Configuration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of one call, with a mapping for each {@code ?}. A mapping names an additional parameter or else a property
 * of the parameter object, and its value is read only when it is bound. Not thread-safe.
 */
public class BoundSql {
    // Plugins read and set these fields by name.
    private final String sql;
    private final List<ParameterMapping> parameterMappings;
    private final @Nullable Object parameterObject;
    private final Map<String, @Nullable Object> additionalParameters = new HashMap<>();
    private final MetaObject metaParameters;

    /** Creates bound SQL that keeps the list it is given, so that a later change to the list counts. */
    public BoundSql(
            Configuration configuration,
            String sql,
            @Nullable List<ParameterMapping> parameterMappings,
            @Nullable Object parameterObject) {
        this.metaParameters = MetaObject.forObject(configuration, additionalParameters);
        this.sql = sql;
        this.parameterMappings = parameterMappings == null ? new ArrayList<>() : parameterMappings;
        this.parameterObject = parameterObject;
    }

    /** Returns the text that the driver is given. */
    public String getSql() {
        return sql;
    }

    /** Returns what is bound to each {@code ?}, in order. */
    public List<ParameterMapping> getParameterMappings() {
        return parameterMappings;
    }

    /** Returns the call's lone argument, a map of its named arguments, or null. */
    public @Nullable Object getParameterObject() {
        return parameterObject;
    }

    /** Returns whether the first name of this path is an additional parameter. */
    public boolean hasAdditionalParameter(String name) {
        return !name.isEmpty()
                && additionalParameters.containsKey(PropertyPath.parse(name).name(0));
    }

    /** Gives a value to a name or path that the parameter object need not have. */
    public void setAdditionalParameter(String name, @Nullable Object value) {
        metaParameters.setValue(name, value);
    }

    /** Returns the value at this path among the additional parameters, or null. */
    public @Nullable Object getAdditionalParameter(String name) {
        return metaParameters.getValue(name);
    }

    /** Returns the live map of additional parameters. */
    public Map<String, @Nullable Object> getAdditionalParameters() {
        return additionalParameters;
    }
}
