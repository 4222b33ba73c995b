package io.sqlprovider.internal.read.xml;

import io.sqlprovider.cache.FifoCache;
import io.sqlprovider.cache.LruCache;
import io.sqlprovider.cache.PerpetualCache;
import io.sqlprovider.cache.SoftCache;
import io.sqlprovider.cache.WeakCache;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.ManagedTransactionFactory;
import io.sqlprovider.session.VendorDatabaseIdProvider;
import io.sqlprovider.sql.RawLanguageDriver;
import io.sqlprovider.sql.XMLLanguageDriver;
import io.sqlprovider.type.TypeAliasRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the aliases and class names in XML files. The name of a MyBatis or PageHelper class gives our class of the
 * same simple name, if there is one.
 */
public final class ClassNameResolver {
    private static final String MYBATIS = "org.apache.ibatis.";
    private static final String PAGE_HELPER = "com.github.pagehelper.";
    private static final List<String> COUNTERPART_PACKAGES = List.of("session", "cache", "sql", "pagehelper");

    /**
     * The aliases of built-in extensions. They apply only where such an extension is expected, since an application's
     * own class may well be called {@code Raw} or {@code Soft}.
     */
    private static final Map<String, Class<?>> BUILT_IN = Map.of(
            "XML", XMLLanguageDriver.class,
            "RAW", RawLanguageDriver.class,
            "PERPETUAL", PerpetualCache.class,
            "LRU", LruCache.class,
            "FIFO", FifoCache.class,
            "SOFT", SoftCache.class,
            "WEAK", WeakCache.class,
            "JDBC", JdbcTransactionFactory.class,
            "MANAGED", ManagedTransactionFactory.class,
            "DB_VENDOR", VendorDatabaseIdProvider.class);

    private final TypeAliasRegistry aliases;
    private final Map<String, Class<?>> resolved = new HashMap<>();

    public ClassNameResolver(TypeAliasRegistry aliases) {
        this.aliases = aliases;
    }

    /** Returns the class of a name, which must be a {@code kind}. Throws {@link TypeException} otherwise. */
    public <T> Class<? extends T> resolve(String name, Class<T> kind) {
        String key = name.equals("VENDOR") ? "DB_VENDOR" : name.toUpperCase(Locale.ROOT);
        Class<?> builtIn = kind == Object.class ? null : BUILT_IN.get(key);
        if (builtIn != null && kind.isAssignableFrom(builtIn)) {
            return builtIn.asSubclass(kind);
        }
        Class<?> type = resolve(name);
        if (!kind.isAssignableFrom(type)) {
            throw new TypeException(type.getName() + " does not implement " + kind.getName() + ".");
        }
        return type.asSubclass(kind);
    }

    /** Returns the class of a name. Throws {@link TypeException} where there is none. */
    public Class<?> resolve(String name) {
        Class<?> type = resolved.get(name);
        if (type == null) {
            Class<?> counterpart = isMyBatisOrPageHelper(name) ? counterpart(name) : null;
            type = counterpart != null ? counterpart : aliases.resolveAlias(name);
            resolved.put(name, type);
        }
        return type;
    }

    /** Returns the class of a fully qualified name, ignoring aliases. Throws {@link TypeException} if there is none. */
    public Class<?> load(String name) {
        Class<?> type = isMyBatisOrPageHelper(name) ? resolve(name) : ClassPath.find(name);
        if (type == null) {
            throw new TypeException("The class " + name + " is not on the class path.");
        }
        return type;
    }

    private static boolean isMyBatisOrPageHelper(String name) {
        return name.startsWith(MYBATIS) || name.startsWith(PAGE_HELPER);
    }

    private static @Nullable Class<?> counterpart(String name) {
        for (String topic : COUNTERPART_PACKAGES) {
            Class<?> counterpart = ClassPath.find("io.sqlprovider." + topic + name.substring(name.lastIndexOf('.')));
            if (counterpart != null) {
                return counterpart;
            }
        }
        return null;
    }
}
