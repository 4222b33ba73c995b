package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeAliasRegistry;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.verify.Finding;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what stands between <code>#{</code> and <code>}</code>: a property path, and options after commas. */
public final class PlaceholderParser {
    private static final List<String> OPTIONS = List.of(
            "javaType", "jdbcType", "jdbcTypeName", "mode", "numericScale", "property", "resultMap", "typeHandler");

    private final String content;
    private final TypeAliasRegistry aliases;
    private final Origin origin;
    private final boolean trusted;
    private String property = "";
    private ParameterMode mode = ParameterMode.IN;
    private @Nullable Class<?> javaType;
    private @Nullable JdbcType jdbcType;
    private @Nullable String jdbcTypeName;
    private @Nullable Integer numericScale;
    private @Nullable Class<?> typeHandler;
    private @Nullable String resultMap;

    private PlaceholderParser(String content, TypeAliasRegistry aliases, Origin origin, boolean trusted) {
        this.content = content;
        this.aliases = aliases;
        this.origin = origin;
        this.trusted = trusted;
    }

    /**
     * Parses a placeholder's content.
     *
     * @param trusted false for text that may hold a user's value, which a message must not repeat
     * @throws Mistake if it is malformed, or names a type that does not exist
     */
    public static ParameterDefinition parse(String content, TypeAliasRegistry aliases, Origin origin, boolean trusted) {
        return new PlaceholderParser(content, aliases, origin, trusted).read();
    }

    private ParameterDefinition read() {
        int end = endOfPart(0);
        int colon = content.indexOf(':');
        if (colon >= 0 && colon < end) {
            option("jdbcType", content.substring(colon + 1, end).trim());
        }
        property = content.substring(0, colon >= 0 ? Math.min(colon, end) : end).trim();
        while (end < content.length()) {
            int start = end + 1;
            end = endOfPart(start);
            String part = content.substring(start, end);
            int equals = part.indexOf('=');
            if (equals >= 0) {
                option(
                        part.substring(0, equals).trim(),
                        part.substring(equals + 1).trim());
            } else if (end < content.length() || !part.isBlank()) {
                throw syntax("has an option with no value. Write name=value after each comma.");
            }
        }
        checkProperty();
        return new ParameterDefinition(
                trusted ? property.intern() : property,
                mode,
                javaType,
                jdbcType,
                jdbcTypeName,
                numericScale,
                typeHandler,
                resultMap);
    }

    private int endOfPart(int start) {
        int comma = content.indexOf(',', start);
        return comma < 0 ? content.length() : comma;
    }

    private void checkProperty() {
        if (property.isEmpty()) {
            throw syntax("names no parameter.");
        }
        if (property.charAt(0) == '(') {
            throw syntax("holds an expression. Compute it with <bind>, and name the variable here.");
        }
        if (property.lastIndexOf('[') > property.lastIndexOf(']')) {
            throw syntax("has a '[' with no ']'.");
        }
    }

    private void option(String name, String value) {
        switch (name) {
            case "javaType" -> javaType = type(name, value);
            case "jdbcType" -> jdbcType = constant(JdbcType.class, name, value);
            case "jdbcTypeName" -> jdbcTypeName = value;
            case "mode" -> mode = constant(ParameterMode.class, name, value);
            case "numericScale" -> numericScale = scale(value);
            case "property" -> property = value;
            case "resultMap" -> resultMap = value;
            case "typeHandler" -> typeHandler = handler(value);
            default -> throw syntax("has an unknown option." + Spelling.hint(name, OPTIONS));
        }
    }

    private <E extends Enum<E>> E constant(Class<E> type, String option, String value) {
        try {
            return Enum.valueOf(type, value);
        } catch (IllegalArgumentException e) {
            List<String> names =
                    Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
            throw syntax("has an unknown " + option + "." + Spelling.hint(value, names));
        }
    }

    private Integer scale(String value) {
        try {
            return Integer.valueOf(value);
        } catch (NumberFormatException e) {
            throw syntax("has a numericScale that is no whole number.");
        }
    }

    private Class<?> handler(String name) {
        Class<?> type = type("typeHandler", name);
        if (!TypeHandler.class.isAssignableFrom(type)) {
            throw mistake(Finding.Kind.UNKNOWN_TYPE, "has a typeHandler that does not implement TypeHandler.");
        }
        return type;
    }

    private Class<?> type(String option, String name) {
        try {
            return aliases.resolveAlias(name);
        } catch (TypeException e) {
            throw mistake(
                    Finding.Kind.UNKNOWN_TYPE,
                    "has an unknown " + option + "." + (trusted ? " " + e.getMessage() : ""));
        }
    }

    private Mistake syntax(String problem) {
        return mistake(Finding.Kind.SYNTAX, problem);
    }

    private Mistake mistake(Finding.Kind kind, String problem) {
        return new Mistake(
                kind, origin, (trusted ? "#{" + content + "} " : "A #{} in the text of this call ") + problem);
    }
}
