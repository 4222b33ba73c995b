package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/** Turns the text of a setting or a property into the value that a setter takes. */
final class TextValues {
    private TextValues() {}

    /** Returns the public setters of a class by property name. Fields are left out, since a file must not set them. */
    static Map<String, Accessor> setters(Class<?> type) {
        BeanType bean = BeanType.of(type);
        Map<String, Accessor> setters = new HashMap<>();
        for (String name : bean.writableNames()) {
            Accessor setter = Objects.requireNonNull(bean.setter(name));
            if (setter.member() instanceof Method method && Modifier.isPublic(method.getModifiers())) {
                setters.put(name, setter);
            }
        }
        return setters;
    }

    static Object parse(String name, String text, Class<?> declared, Origin origin) {
        Class<?> type = Generics.boxed(declared);
        if (type == String.class) {
            return text;
        } else if (type == Boolean.class) {
            return flag(name, text, origin);
        } else if (type == Integer.class) {
            return integer(name, text);
        } else if (type == Long.class) {
            return number(name, text, Long::valueOf);
        } else if (type.isEnum()) {
            return constant(name, text.trim(), type);
        }
        throw new BuilderException(
                name + " takes a " + type.getName() + ", which cannot be written as text. Set it in Java.");
    }

    /** Anything but {@code true} is false, as on MyBatis. */
    static boolean flag(String name, String text, Origin origin) {
        boolean value = Boolean.parseBoolean(text.trim());
        if (!value && !text.trim().equalsIgnoreCase("false")) {
            LoggerFactory.getLogger(ConfigurationReader.class)
                    .warn("{}: {} is '{}', which counts as false. Write true or false.", origin, name, text);
        }
        return value;
    }

    static int integer(String name, String text) {
        return number(name, text, Integer::valueOf);
    }

    private static <N> N number(String name, String text, Function<String, N> parser) {
        try {
            return parser.apply(text.trim());
        } catch (NumberFormatException e) {
            throw new BuilderException("'" + text + "' is no value of " + name + ". Write a whole number.", e);
        }
    }

    private static Object constant(String name, String text, Class<?> type) {
        List<String> names = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            String known = ((Enum<?>) constant).name();
            if (known.equalsIgnoreCase(text)) {
                return constant;
            }
            names.add(known);
        }
        throw new BuilderException("'" + text + "' is no value of " + name + "." + Spelling.hint(text, names));
    }
}
