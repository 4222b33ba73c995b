package io.sqlprovider.spring.internal.crud;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.code.Style;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The {@code provider.crud.*} properties. One that is not set leaves a factory's own setting alone.
 *
 * @param style How the names of classes and properties become those of tables and columns.
 * @param notEmpty Whether selective writes and probes treat empty text like null.
 * @param catalog Catalog of the tables that name neither catalog nor schema.
 * @param schema Schema of the tables that name neither catalog nor schema.
 * @param identity Query that gives the key of an identity column, in place of the driver.
 * @param before Whether a key query with no order of its own runs before the insert.
 * @param usePrimitiveType Whether a bean's primitive field is a column without an annotation.
 * @param enumAsSimpleType Whether a bean's enum field is a column without an annotation.
 * @param useSimpleType Whether a field without an annotation needs a type handler to be a column.
 * @param simpleTypes Further classes whose fields are columns without an annotation.
 * @param inheritTable Whether an entity takes the table and naming style of its superclass.
 * @param enableBaseResultMapFlag Whether a mapper's own selects with fixed SQL use its entity's result map.
 */
@ConfigurationProperties("provider.crud")
public record CrudProperties(
        @Nullable Style style,
        @Nullable Boolean notEmpty,
        @Nullable String catalog,
        @Nullable String schema,
        @Nullable String identity,
        @Nullable Boolean before,
        @Nullable Boolean usePrimitiveType,
        @Nullable Boolean enumAsSimpleType,
        @Nullable Boolean useSimpleType,
        @Nullable Set<Class<?>> simpleTypes,
        @Nullable Boolean inheritTable,
        @Nullable Boolean enableBaseResultMapFlag) {
    CrudSettings over(CrudSettings own) {
        return (inheritTable == null ? own : own.withInheritTable(inheritTable))
                .withEnableBaseResultMapFlag(
                        Objects.requireNonNullElse(enableBaseResultMapFlag, own.enableBaseResultMapFlag()))
                .withStyle(Objects.requireNonNullElse(style, own.style()))
                .withNotEmpty(Objects.requireNonNullElse(notEmpty, own.notEmpty()))
                .withCatalog(Objects.requireNonNullElse(catalog, own.catalog()))
                .withSchema(Objects.requireNonNullElse(schema, own.schema()))
                .withIdentity(Objects.requireNonNullElse(identity, own.identity()))
                .withBefore(Objects.requireNonNullElse(before, own.before()))
                .withUsePrimitiveType(Objects.requireNonNullElse(usePrimitiveType, own.usePrimitiveType()))
                .withEnumAsSimpleType(Objects.requireNonNullElse(enumAsSimpleType, own.enumAsSimpleType()))
                .withUseSimpleType(Objects.requireNonNullElse(useSimpleType, own.useSimpleType()))
                .withSimpleTypes(Objects.requireNonNullElse(simpleTypes, own.simpleTypes()));
    }
}
