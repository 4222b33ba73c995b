package io.sqlprovider.entity;

import io.sqlprovider.entity.code.Style;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How entities map to tables. Immutable: start from {@link #defaults()}, and pass the result to {@code
 * Configuration.setCrud}.
 */
public final class CrudSettings {
    private static final CrudSettings DEFAULTS = new CrudSettings();

    private Style style = Style.camelhump;
    private boolean notEmpty;
    private String catalog = "";
    private String schema = "";
    private String identity = "";
    private boolean before;
    private boolean usePrimitiveType = true;
    private boolean enumAsSimpleType = true;
    private boolean useSimpleType = true;
    private Set<Class<?>> simpleTypes = Set.of();
    private @Nullable Boolean inheritTable;
    private boolean enableBaseResultMapFlag;

    private CrudSettings() {}

    /** Returns the default settings. */
    public static CrudSettings defaults() {
        return DEFAULTS;
    }

    private CrudSettings with(Consumer<CrudSettings> change) {
        CrudSettings copy = new CrudSettings();
        copy.style = style;
        copy.notEmpty = notEmpty;
        copy.catalog = catalog;
        copy.schema = schema;
        copy.identity = identity;
        copy.before = before;
        copy.usePrimitiveType = usePrimitiveType;
        copy.enumAsSimpleType = enumAsSimpleType;
        copy.useSimpleType = useSimpleType;
        copy.simpleTypes = simpleTypes;
        copy.inheritTable = inheritTable;
        copy.enableBaseResultMapFlag = enableBaseResultMapFlag;
        change.accept(copy);
        return copy;
    }

    /** The naming style of entities without {@link NameStyle}. By default {@link Style#camelhump}. */
    public Style style() {
        return style;
    }

    /** Returns a copy with another {@link #style()}. */
    public CrudSettings withStyle(Style value) {
        return with(copy -> copy.style = Objects.requireNonNull(value));
    }

    /** Whether selective writes and entities used as conditions treat "" like null. Off by default. */
    public boolean notEmpty() {
        return notEmpty;
    }

    /** Returns a copy with another {@link #notEmpty()}. */
    public CrudSettings withNotEmpty(boolean value) {
        return with(copy -> copy.notEmpty = value);
    }

    /** The catalog of tables that name neither catalog nor schema, or "". It wins over {@link #schema()}. */
    public String catalog() {
        return catalog;
    }

    /** Returns a copy with another {@link #catalog()}. */
    public CrudSettings withCatalog(String value) {
        return with(copy -> copy.catalog = value.strip());
    }

    /** The schema of tables that name neither catalog nor schema, or "". */
    public String schema() {
        return schema;
    }

    /** Returns a copy with another {@link #schema()}. */
    public CrudSettings withSchema(String value) {
        return with(copy -> copy.schema = value.strip());
    }

    /** A query that gives the key of an identity column. With "" or a database's name, the driver gives it. */
    public String identity() {
        return identity;
    }

    /** Returns a copy with another {@link #identity()}. */
    public CrudSettings withIdentity(String value) {
        return with(copy -> copy.identity = value.strip());
    }

    /** Whether a key query with no order of its own runs before the insert. Off by default. */
    public boolean before() {
        return before;
    }

    /** Returns a copy with another {@link #before()}. */
    public CrudSettings withBefore(boolean value) {
        return with(copy -> copy.before = value);
    }

    /** Whether a bean's primitive field is a column without an annotation. On by default. */
    public boolean usePrimitiveType() {
        return usePrimitiveType;
    }

    /** Returns a copy with another {@link #usePrimitiveType()}. */
    public CrudSettings withUsePrimitiveType(boolean value) {
        return with(copy -> copy.usePrimitiveType = value);
    }

    /** Whether a bean's enum field is a column without an annotation. On by default. */
    public boolean enumAsSimpleType() {
        return enumAsSimpleType;
    }

    /** Returns a copy with another {@link #enumAsSimpleType()}. */
    public CrudSettings withEnumAsSimpleType(boolean value) {
        return with(copy -> copy.enumAsSimpleType = value);
    }

    /** Whether a field without an annotation needs a type handler to be a column. On by default. */
    public boolean useSimpleType() {
        return useSimpleType;
    }

    /** Returns a copy with another {@link #useSimpleType()}. */
    public CrudSettings withUseSimpleType(boolean value) {
        return with(copy -> copy.useSimpleType = value);
    }

    /** Further classes whose fields are columns without an annotation. */
    public Set<Class<?>> simpleTypes() {
        return simpleTypes;
    }

    /** Returns a copy with other {@link #simpleTypes()}. */
    public CrudSettings withSimpleTypes(Collection<? extends Class<?>> value) {
        return with(copy -> copy.simpleTypes = Set.copyOf(value));
    }

    /**
     * Whether an entity without its own {@code @Table} or {@link NameStyle} takes that of its superclass. On
     * tk.mybatis it does not. Until this is set it is on, and start-up warns about each entity whose names depend on it.
     */
    public boolean inheritTable() {
        return inheritTable == null || inheritTable;
    }

    /** Returns a copy with another {@link #inheritTable()}. Either value ends the warnings. */
    public CrudSettings withInheritTable(boolean value) {
        return with(copy -> copy.inheritTable = value);
    }

    /**
     * Whether a mapper's own selects with fixed SQL, which return its entity and map no column themselves, are read
     * with the entity's result map. Off by default.
     */
    public boolean enableBaseResultMapFlag() {
        return enableBaseResultMapFlag;
    }

    /** Returns a copy with another {@link #enableBaseResultMapFlag()}. */
    public CrudSettings withEnableBaseResultMapFlag(boolean value) {
        return with(copy -> copy.enableBaseResultMapFlag = value);
    }

    /** Returns the name of an entity's table under these settings, with any schema or catalog. It adds no quotes. */
    public String tableName(Class<?> entity) {
        return new Naming(this, entity).table();
    }

    /** Returns the name of a property's column under these settings. It adds no quotes, and checks nothing. */
    public String columnName(Class<?> entity, String property) {
        return new Naming(this, entity).column(property);
    }

    private List<Object> values() {
        return List.of(
                Optional.ofNullable(inheritTable),
                enableBaseResultMapFlag,
                style,
                notEmpty,
                catalog,
                schema,
                identity,
                before,
                usePrimitiveType,
                enumAsSimpleType,
                useSimpleType,
                simpleTypes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof CrudSettings that && values().equals(that.values()));
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
