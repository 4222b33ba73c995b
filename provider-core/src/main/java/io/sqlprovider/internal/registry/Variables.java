package io.sqlprovider.internal.registry;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The configuration variables that {@code ${name}} and {@code ${name:default}} stand for. */
public record Variables(Map<String, String> values) {
    private static final String PARSER_KEYS = "org.apache.ibatis.parsing.PropertyParser.";
    private static final String ENABLE_DEFAULTS = PARSER_KEYS + "enable-default-value";
    private static final String SEPARATOR = PARSER_KEYS + "default-value-separator";

    public static Variables of(Properties properties) {
        Map<String, String> values = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> values.put(name, properties.getProperty(name)));
        properties.forEach((name, value) -> values.put(name.toString(), value.toString()));
        return new Variables(Map.copyOf(values));
    }

    /** Returns these variables with others laid over them. */
    public Variables with(Map<String, String> others) {
        Map<String, String> merged = new HashMap<>(values);
        merged.putAll(others);
        return new Variables(merged);
    }

    /** Replaces the variables in a text. A {@code ${}} that names none is left for the call to fill in. */
    public String substitute(String text) {
        int open = values.isEmpty() ? -1 : text.indexOf("${");
        if (open < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (int close; open >= 0 && (close = text.indexOf('}', open)) >= 0; open = text.indexOf("${", close)) {
            boolean escaped = open > 0 && text.charAt(open - 1) == '\\';
            String value = escaped ? null : lookUp(text.substring(open + 2, close));
            if (value != null) {
                result.append(text, done, open).append(value);
                done = close + 1;
                if (result.length() > Limits.EXPANDED_CHARS) {
                    throw new BuilderException("With its variables replaced, a text passes the text limit of 16 MB.");
                }
            }
        }
        return result.append(text, done, text.length()).toString();
    }

    private @Nullable String lookUp(String key) {
        if (Boolean.parseBoolean(values.get(ENABLE_DEFAULTS))) {
            String separator = values.getOrDefault(SEPARATOR, ":");
            int split = key.indexOf(separator);
            if (split >= 0) {
                return values.getOrDefault(key.substring(0, split), key.substring(split + separator.length()));
            }
        }
        return values.get(key);
    }
}
