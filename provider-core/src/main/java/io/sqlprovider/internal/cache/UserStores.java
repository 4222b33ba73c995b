package io.sqlprovider.internal.cache;

import io.sqlprovider.cache.Cache;
import io.sqlprovider.cache.InitializingObject;
import io.sqlprovider.exception.CacheException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.CacheDefinition;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Makes the stores that users name in {@code <cache type>}. */
final class UserStores {
    private UserStores() {}

    static Cache create(Class<?> type, CacheDefinition definition) {
        String subject = "The cache of " + definition.origin().describe(definition.id());
        if (!Cache.class.isAssignableFrom(type)) {
            throw new CacheException(
                    subject + ": " + type.getName() + " must implement " + Cache.class.getName() + ".");
        }
        try {
            var constructor = type.getDeclaredConstructor(String.class);
            constructor.trySetAccessible();
            Cache store = (Cache) constructor.newInstance(definition.id());
            definition.properties().forEach((name, text) -> set(store, name, text, subject));
            if (store instanceof InitializingObject initializing) {
                initializing.initialize();
            }
            return store;
        } catch (NoSuchMethodException e) {
            throw new CacheException(
                    subject + ": " + type.getName() + " needs a constructor that takes its id as a String.", e);
        } catch (CacheException e) {
            throw e;
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
            throw new CacheException(subject + " could not be set up: " + cause, cause);
        }
    }

    private static void set(Cache store, String name, String text, String subject) {
        BeanType bean = BeanType.of(store.getClass());
        Accessor setter = bean.setter(name);
        if (setter == null) {
            LoggerFactory.getLogger(UserStores.class)
                    .warn(
                            "{} has no property '{}', so it is ignored.{}",
                            subject,
                            name,
                            Spelling.hint(name, bean.writableNames()));
            return;
        }
        Object value;
        try {
            value = convert(text, Generics.boxed(setter.rawType()));
        } catch (NumberFormatException e) {
            value = null;
        }
        if (value == null) {
            throw new CacheException(subject + ": its property '" + name + "' is a "
                    + setter.rawType().getName()
                    + ", which cannot be made from the text given. Strings, booleans and numbers can.");
        }
        setter.set(store, value);
    }

    private static @Nullable Object convert(String text, Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.String" -> text;
            case "java.lang.Boolean" -> Boolean.valueOf(text);
            case "java.lang.Byte" -> Byte.valueOf(text);
            case "java.lang.Short" -> Short.valueOf(text);
            case "java.lang.Integer" -> Integer.valueOf(text);
            case "java.lang.Long" -> Long.valueOf(text);
            case "java.lang.Float" -> Float.valueOf(text);
            case "java.lang.Double" -> Double.valueOf(text);
            default -> null;
        };
    }
}
