package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.NameIndex;
import io.sqlprovider.internal.base.support.Spelling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Short names for classes, for use in mapper files and in {@code #{}} options. Case does not matter. Thread-safe. */
public final class TypeAliasRegistry {
    private final Map<String, Class<?>> aliases = new ConcurrentHashMap<>();
    private final Runnable onChange;
    private volatile @Nullable NameIndex aliasIndex;

    /** Creates a registry that holds the built-in aliases. */
    public TypeAliasRegistry() {
        this(() -> {});
    }

    /** Creates a registry that holds the built-in aliases, and runs {@code onChange} after each later registration. */
    public TypeAliasRegistry(Runnable onChange) {
        this.onChange = onChange;
        for (Class<?> primitive : List.of(
                byte.class, char.class, short.class, int.class, long.class, float.class, double.class, boolean.class)) {
            Class<?> wrapper = Generics.boxed(primitive);
            for (String name : List.of(primitive.getName(), key(wrapper.getSimpleName()))) {
                putWithArray(name, wrapper);
                putWithArray("_" + name, primitive);
            }
        }
        putWithArray("date", Date.class);
        putWithArray("decimal", BigDecimal.class);
        for (Class<?> type : List.of(BigDecimal.class, BigInteger.class, Object.class)) {
            putWithArray(key(type.getSimpleName()), type);
        }
        for (Class<?> type : List.of(
                String.class,
                Map.class,
                HashMap.class,
                List.class,
                ArrayList.class,
                Collection.class,
                Iterator.class,
                ResultSet.class)) {
            aliases.put(key(type.getSimpleName()), type);
        }
    }

    /**
     * Returns the class that an alias or a full class name stands for. The built-in type handlers answer to their names
     * in MyBatis's package too, and {@link JsonTypeHandler} to {@code json} unless a class of yours has that alias.
     *
     * @throws TypeException if there is none
     */
    @SuppressWarnings("unchecked")
    public <T> Class<T> resolveAlias(String name) {
        Class<?> type = aliases.get(key(name));
        if (type == null) {
            // Before the class path, where MyBatis's own handlers may still be during a migration.
            type = name.equalsIgnoreCase("json") ? JsonTypeHandler.class : BuiltIns.named(name);
        }
        if (type == null) {
            type = ClassPath.find(name);
        }
        if (type == null) {
            String nearest = Spelling.nearest(name, aliasesNear(name));
            throw new TypeException("'" + name + "' is neither a type alias nor a class."
                    + (nearest != null
                            ? " Did you mean '" + nearest + "'?"
                            : " Write the full name of a class, or add its package to type-aliases-package."));
        }
        return (Class<T>) type;
    }

    private Set<String> aliasesNear(String name) {
        NameIndex index = aliasIndex;
        // Aliases are never removed, so an index of the same size is up to date.
        if (index == null || index.size() != aliases.size()) {
            index = new NameIndex(aliases.keySet());
            aliasIndex = index;
        }
        return index.near(name);
    }

    /** Registers the top-level classes of a package and its subpackages, interfaces excepted. */
    public void registerAliases(String packageName) {
        registerAliases(packageName, Object.class);
    }

    /** Registers those top-level classes of a package and its subpackages that extend or implement {@code superType}. */
    public void registerAliases(String packageName, Class<?> superType) {
        for (Class<?> type : ClassPath.classesIn(packageName)) {
            if (superType.isAssignableFrom(type) && !type.isInterface() && type.getEnclosingClass() == null) {
                registerAlias(type);
            }
        }
    }

    /** Registers a class under its {@link Alias}, or else its simple name. */
    public void registerAlias(Class<?> type) {
        Alias alias = type.getAnnotation(Alias.class);
        registerAlias(alias == null ? type.getSimpleName() : alias.value(), type);
    }

    /**
     * Registers a class under an alias.
     *
     * @throws TypeException if the alias already stands for another class
     */
    public void registerAlias(String alias, Class<?> type) {
        Class<?> taken = aliases.putIfAbsent(key(alias), type);
        if (taken == null) {
            onChange.run();
        } else if (taken != type) {
            throw new TypeException("The alias '" + alias + "' cannot stand for " + type.getName()
                    + ": it already stands for " + taken.getName() + ". Give one of them another name with @Alias.");
        }
    }

    /** Registers a class, given by its full name, under an alias. */
    public void registerAlias(String alias, String className) {
        Class<?> builtIn = BuiltIns.named(className);
        Class<?> type = builtIn != null ? builtIn : ClassPath.find(className);
        if (type == null) {
            throw new TypeException(
                    "The class " + className + " of the alias '" + alias + "' is not on the class path.");
        }
        registerAlias(alias, type);
    }

    /** Returns an unmodifiable copy of the aliases, in lower case. */
    public Map<String, Class<?>> getTypeAliases() {
        return Map.copyOf(aliases);
    }

    private void putWithArray(String alias, Class<?> type) {
        aliases.put(alias, type);
        aliases.put(alias + "[]", type.arrayType());
    }

    private static String key(String alias) {
        return alias.toLowerCase(Locale.ROOT);
    }
}
