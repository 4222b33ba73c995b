package io.sqlprovider.compat.tk;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.code.Style;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.read.xml.AttributeLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * tk.mybatis's settings. Those that {@link CrudSettings} has take effect through {@link MapperHelper#processConfiguration}.
 * The guards, the quoting of reserved words and annotations on getters are always on, so their settings change nothing.
 */
public class Config {
    /** The prefix of tk.mybatis's Spring Boot properties. */
    public static final String PREFIX = "mapper";

    static final String DEFAULT_SEQ_FORMAT = "{0}.nextval";
    static final CrudSettings TK_DEFAULTS = CrudSettings.defaults()
            .withUsePrimitiveType(false)
            .withEnumAsSimpleType(false)
            .withInheritTable(false);

    /** Kept as changes, so that a setting that was never given leaves the configuration's own alone. */
    private final List<UnaryOperator<CrudSettings>> changes = new ArrayList<>();

    private String seqFormat = DEFAULT_SEQ_FORMAT;
    private String uuid = "@java.util.UUID@randomUUID().toString().replace(\"-\", \"\")";
    private String wrapKeyword = "";
    private boolean checkExampleEntityClass;
    private boolean safeDelete;
    private boolean safeUpdate;
    private boolean useJavaType;
    private boolean enableMethodAnnotation;

    /** Creates the default settings. */
    public Config() {}

    CrudSettings appliedTo(CrudSettings settings) {
        CrudSettings changed = settings.equals(CrudSettings.defaults()) ? TK_DEFAULTS : settings;
        for (UnaryOperator<CrudSettings> change : changes) {
            changed = change.apply(changed);
        }
        return changed;
    }

    private CrudSettings crud() {
        return appliedTo(TK_DEFAULTS);
    }

    /** Sets each property that names a setting, in any case. It throws for {@code resolveClass}, which has no counterpart. */
    public void setProperties(@Nullable Properties properties) {
        if (properties != null) {
            for (String key : properties.stringPropertyNames()) {
                String value = properties.getProperty(key).strip();
                if (!value.isEmpty()) {
                    set(key.replace("-", "").toLowerCase(Locale.ROOT), value);
                }
            }
        }
    }

    private void set(String key, String value) {
        boolean on = Boolean.parseBoolean(value);
        switch (key) {
            case "style" -> setStyle(styleOf(value));
            case "notempty" -> setNotEmpty(on);
            case "catalog" -> setCatalog(value);
            case "schema" -> setSchema(value);
            case "identity" -> setIdentity(value);
            case "order" -> setOrder(value);
            case "before" -> setBefore(on);
            case "enumassimpletype" -> setEnumAsSimpleType(on);
            case "usesimpletype" -> setUseSimpleType(on);
            case "useprimitivetype" -> changes.add(crud -> crud.withUsePrimitiveType(on));
            case "simpletypes" -> {
                List<Class<?>> types = AttributeLists.tokens(value, ",; ").stream()
                        .<Class<?>>map(Config::classOf)
                        .toList();
                changes.add(crud -> crud.withSimpleTypes(types));
            }
            case "enablebaseresultmapflag" -> setEnableBaseResultMapFlag(on);
            case "seqformat" -> setSeqFormat(value);
            case "uuid" -> setUUID(value);
            case "checkexampleentityclass" -> setCheckExampleEntityClass(on);
            case "resolveclass" ->
                throw new MapperException("resolveClass has no counterpart. Name tables and columns with annotations.");
            default -> {
                // Base mappers need no registration, and the other settings are for what is always on.
            }
        }
    }

    private static Style styleOf(String name) {
        try {
            return Style.valueOf(name);
        } catch (IllegalArgumentException e) {
            throw new MapperException(
                    "'" + name + "' is no style. Use one of " + Arrays.toString(Style.values()) + ".", e);
        }
    }

    private static Class<?> classOf(String name) {
        Class<?> type = ClassPath.find(name);
        if (type == null) {
            throw new MapperException("simpleTypes names the class " + name + ", which cannot be found.");
        }
        return type;
    }

    /** Returns the catalog, or else the schema, or else "". */
    public String getPrefix() {
        return crud().catalog().isEmpty() ? crud().schema() : crud().catalog();
    }

    /** Returns the query for an identity column's key. */
    public String getIdentity() {
        return IdentityQueries.of(crud().identity());
    }

    /** Sets the query for an identity column's key, or the name of a database. */
    public void setIdentity(String identity) {
        changes.add(crud -> crud.withIdentity(identity));
    }

    public String getIDENTITY() {
        return getIdentity();
    }

    public void setIDENTITY(String identity) {
        setIdentity(identity);
    }

    public boolean isBEFORE() {
        return isBefore();
    }

    public void setBEFORE(boolean before) {
        setBefore(before);
    }

    /** Sets when key queries run: {@code BEFORE} or {@code AFTER}. */
    public void setOrder(String order) {
        setBefore("BEFORE".equalsIgnoreCase(order));
    }

    /** Returns the expression that a template makes a UUID key with. */
    public String getUUID() {
        return uuid;
    }

    public void setUUID(String uuid) {
        this.uuid = uuid;
    }

    public Style getStyle() {
        return crud().style();
    }

    public void setStyle(Style style) {
        changes.add(crud -> crud.withStyle(style));
    }

    public boolean isNotEmpty() {
        return crud().notEmpty();
    }

    public void setNotEmpty(boolean notEmpty) {
        changes.add(crud -> crud.withNotEmpty(notEmpty));
    }

    public @Nullable String getCatalog() {
        return crud().catalog().isEmpty() ? null : crud().catalog();
    }

    public void setCatalog(@Nullable String catalog) {
        changes.add(crud -> crud.withCatalog(Objects.toString(catalog, "")));
    }

    public @Nullable String getSchema() {
        return crud().schema().isEmpty() ? null : crud().schema();
    }

    public void setSchema(@Nullable String schema) {
        changes.add(crud -> crud.withSchema(Objects.toString(schema, "")));
    }

    public boolean isBefore() {
        return crud().before();
    }

    public void setBefore(boolean before) {
        changes.add(crud -> crud.withBefore(before));
    }

    public boolean isEnumAsSimpleType() {
        return crud().enumAsSimpleType();
    }

    public void setEnumAsSimpleType(boolean enumAsSimpleType) {
        changes.add(crud -> crud.withEnumAsSimpleType(enumAsSimpleType));
    }

    public boolean isUseSimpleType() {
        return crud().useSimpleType();
    }

    public void setUseSimpleType(boolean useSimpleType) {
        changes.add(crud -> crud.withUseSimpleType(useSimpleType));
    }

    public boolean isEnableBaseResultMapFlag() {
        return crud().enableBaseResultMapFlag();
    }

    public void setEnableBaseResultMapFlag(boolean enableBaseResultMapFlag) {
        changes.add(crud -> crud.withEnableBaseResultMapFlag(enableBaseResultMapFlag));
    }

    public String getSeqFormat() {
        return seqFormat;
    }

    public void setSeqFormat(String seqFormat) {
        this.seqFormat = seqFormat;
    }

    public String getWrapKeyword() {
        return wrapKeyword;
    }

    public void setWrapKeyword(String wrapKeyword) {
        this.wrapKeyword = wrapKeyword;
    }

    public boolean isCheckExampleEntityClass() {
        return checkExampleEntityClass;
    }

    public void setCheckExampleEntityClass(boolean checkExampleEntityClass) {
        this.checkExampleEntityClass = checkExampleEntityClass;
    }

    public boolean isSafeDelete() {
        return safeDelete;
    }

    public void setSafeDelete(boolean safeDelete) {
        this.safeDelete = safeDelete;
    }

    public boolean isSafeUpdate() {
        return safeUpdate;
    }

    public void setSafeUpdate(boolean safeUpdate) {
        this.safeUpdate = safeUpdate;
    }

    public boolean isUseJavaType() {
        return useJavaType;
    }

    public void setUseJavaType(boolean useJavaType) {
        this.useJavaType = useJavaType;
    }

    public boolean isEnableMethodAnnotation() {
        return enableMethodAnnotation;
    }

    public void setEnableMethodAnnotation(boolean enableMethodAnnotation) {
        this.enableMethodAnnotation = enableMethodAnnotation;
    }
}
