package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.plus.annotation.TableName;
import io.sqlprovider.plus.config.GlobalConfig.DbConfig;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the names of tables and columns by the global settings. */
final class Names {
    private final DbConfig rules;
    private final boolean camelCase;

    Names(DbConfig rules, boolean camelCase) {
        this.rules = rules;
        this.camelCase = camelCase;
    }

    String table(Class<?> type, @Nullable TableName annotation) {
        String prefix = Objects.requireNonNullElse(rules.getTablePrefix(), "").strip();
        String name;
        if (annotation == null || annotation.value().isBlank()) {
            name = prefix + tableOf(type.getSimpleName());
        } else {
            name = annotation.keepGlobalPrefix() ? prefix + annotation.value() : annotation.value();
        }
        name = formatted(rules.getTableFormat(), name);
        String schema = annotation == null || annotation.schema().isBlank() ? rules.getSchema() : annotation.schema();
        return schema == null || schema.isBlank() ? name : schema + "." + name;
    }

    private String tableOf(String className) {
        String name = rules.isTableUnderline() ? underscored(className) : className;
        return rules.isCapitalMode()
                ? name.toUpperCase(Locale.ROOT)
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /**
     * Returns a column's name.
     *
     * @param given its name in an annotation, or blank
     * @param takesFormat whether the global column format applies
     */
    String column(String property, String given, boolean takesFormat) {
        String made = camelCase ? underscored(property) : property;
        String name = !given.isBlank() ? given : rules.isCapitalMode() ? made.toUpperCase(Locale.ROOT) : made;
        return takesFormat ? formatted(rules.getColumnFormat(), name) : name;
    }

    /** Returns the alias that leads automatic mapping from a column to its property, or null if none is needed. */
    @Nullable
    String alias(String column, String property, boolean takesFormat) {
        String label = column.replaceAll("^\\W(.*)\\W$", "$1");
        if (label.equalsIgnoreCase(property)
                || (camelCase && label.replace("_", "").equalsIgnoreCase(property))) {
            return null;
        }
        return takesFormat ? formatted(rules.getPropertyFormat(), property) : property;
    }

    private static String underscored(String name) {
        return name.replaceAll("(?<=.)\\p{javaUpperCase}", "_$0").toLowerCase(Locale.ROOT);
    }

    private static String formatted(@Nullable String format, String name) {
        return format == null || format.isBlank() ? name : String.format(format, name);
    }
}
