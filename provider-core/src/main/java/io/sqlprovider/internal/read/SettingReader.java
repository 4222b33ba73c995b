package io.sqlprovider.internal.read;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.internal.read.xml.ClassNameResolver;
import io.sqlprovider.internal.read.xml.ExtensionFactory;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.type.TypeHandler;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Applies {@code <setting>} elements. Every setter of {@link Configuration} whose value can be written as text is a
 * setting.
 */
final class SettingReader {
    /** These settings choose parts of MyBatis that have no counterpart here, so they are accepted and ignored. */
    private static final Set<String> WITHOUT_EFFECT = Set.of("logImpl", "vfsImpl", "proxyFactory");

    private static final Set<String> ELEMENTS_OF_THEIR_OWN = Set.of("environment", "objectFactory", "variables");

    private final Configuration target;
    private final ClassNameResolver classes;

    SettingReader(Configuration target, ClassNameResolver classes) {
        this.target = target;
        this.classes = classes;
    }

    void apply(Tag tag) {
        String name = tag.required("name").trim();
        if (WITHOUT_EFFECT.contains(name)) {
            return;
        }
        Accessor setter = TextValues.setters(Configuration.class).get(name);
        if (setter == null || ELEMENTS_OF_THEIR_OWN.contains(name)) {
            Set<String> known =
                    new TreeSet<>(TextValues.setters(Configuration.class).keySet());
            known.addAll(WITHOUT_EFFECT);
            known.removeAll(ELEMENTS_OF_THEIR_OWN);
            throw new BuilderException("There is no setting called '" + name + "'." + Spelling.hint(name, known));
        }
        setter.set(target, value(name, setter, tag));
    }

    private Object value(String name, Accessor setter, Tag tag) {
        String text = tag.required("value");
        Class<?> type = setter.rawType();
        if (type == Class.class) {
            Class<?> kind = name.equals("defaultEnumTypeHandler")
                    ? TypeHandler.class
                    : Generics.raw(Generics.argument(setter.type(), Class.class, 0));
            return classes.resolve(text.trim(), kind);
        } else if (type == Dialect.class) {
            return dialect(text.trim(), tag);
        } else if (type == Duration.class) {
            return duration(name, text.trim());
        } else if (type == Set.class) {
            return Set.copyOf(AttributeLists.names(text));
        } else if (type == Map.class) {
            return groups(name, text);
        }
        return TextValues.parse(name, text, type, tag.origin());
    }

    /** Reads a class or its alias, or else the name of a built-in dialect. */
    private Dialect dialect(String text, Tag tag) {
        Class<? extends Dialect> type;
        try {
            type = classes.resolve(text, Dialect.class);
        } catch (PersistenceException noSuchClass) {
            if (text.contains(".")) {
                throw noSuchClass;
            }
            try {
                return Dialect.named(text);
            } catch (IllegalArgumentException e) {
                throw new BuilderException(e.getMessage() + " A class of your own may be named too.", e);
            }
        }
        return ExtensionFactory.create(type, tag.origin());
    }

    /** Reads {@code 500}, {@code 500ms}, {@code 2s}, {@code 1m} or {@code PT2S}. */
    private static Duration duration(String name, String text) {
        try {
            if (text.matches("\\d{1,15}(ms)?")) {
                return Duration.ofMillis(Long.parseLong(text.replace("ms", "")));
            }
            return Duration.parse(text.startsWith("P") ? text : "PT" + text);
        } catch (DateTimeParseException e) {
            throw new BuilderException(
                    "'" + text + "' is no value of " + name + ". Write a duration such as 500ms or 2s.", e);
        }
    }

    /** Reads {@code a: b, c; d: e}. */
    private static Map<String, Set<String>> groups(String name, String text) {
        Map<String, Set<String>> groups = new LinkedHashMap<>();
        for (String group : AttributeLists.tokens(text.strip(), ";")) {
            int colon = group.indexOf(':');
            if (colon < 0 || group.substring(0, colon).isBlank()) {
                throw new BuilderException("'" + group.trim() + "' is no entry of " + name
                        + ". Write entries as in 'orders: totals, audit; customer: orders'.");
            }
            groups.computeIfAbsent(group.substring(0, colon).trim(), key -> new LinkedHashSet<>())
                    .addAll(AttributeLists.names(group.substring(colon + 1)));
        }
        return groups;
    }
}
