package io.sqlprovider.internal.read;

import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.CacheNamespaceRef;
import io.sqlprovider.annotation.Property;
import io.sqlprovider.cache.Cache;
import io.sqlprovider.cache.FifoCache;
import io.sqlprovider.cache.LruCache;
import io.sqlprovider.cache.PerpetualCache;
import io.sqlprovider.cache.SoftCache;
import io.sqlprovider.cache.WeakCache;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.CacheDefinition;
import io.sqlprovider.internal.read.xml.FatalMistakes;
import io.sqlprovider.internal.read.xml.Tag;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.verify.Finding;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The shared caches that mappers declare, and their references to one another's. */
final class CacheDeclarations {
    private static final int DEFAULT_SIZE = 1024;
    private static final Map<Class<?>, CacheDefinition.Eviction> EVICTIONS = Map.of(
            LruCache.class, CacheDefinition.Eviction.LRU,
            FifoCache.class, CacheDefinition.Eviction.FIFO,
            SoftCache.class, CacheDefinition.Eviction.SOFT,
            WeakCache.class, CacheDefinition.Eviction.WEAK);

    private final Settings settings;
    private final DatabaseIdVariants<CacheDefinition> declared = new DatabaseIdVariants<>("cache", null);
    private final Map<String, String> references = new HashMap<>();

    CacheDeclarations(Settings settings) {
        this.settings = settings;
    }

    /**
     * Declares a file's cache, and returns the cache that its statements use: its first {@code <cache>}, or else its
     * first {@code <cache-ref>}.
     */
    @Nullable
    Use declare(Namespace namespace, Tag mapper) {
        List<Tag> own = mapper.children("cache");
        if (own.isEmpty()) {
            List<Tag> others = mapper.children("cache-ref");
            return others.isEmpty()
                    ? null
                    : refer(
                            namespace,
                            others.get(0).required("namespace"),
                            others.get(0).origin());
        }
        Tag cache = own.get(0);
        return add(new CacheDefinition(
                namespace.name(),
                cache.origin(),
                implementation(cache.type("type", Cache.class)),
                eviction(cache.type("eviction", Cache.class), cache.origin()),
                Objects.requireNonNullElse(cache.integer("size"), DEFAULT_SIZE),
                Objects.requireNonNullElse(cache.number("flushInterval", Long::valueOf), 0L),
                cache.flag("readOnly", false),
                cache.flag("blocking", false),
                cache.properties()));
    }

    /**
     * Declares an interface's cache, and returns the cache that its statements use. {@code @CacheNamespaceRef} wins
     * over {@code @CacheNamespace}.
     */
    @Nullable
    Use declare(Class<?> mapper) {
        Origin origin = Origin.of(mapper);
        CacheNamespace cache = mapper.getAnnotation(CacheNamespace.class);
        Use own = null;
        if (cache != null) {
            Map<String, String> properties = new LinkedHashMap<>();
            for (Property property : cache.properties()) {
                properties.put(property.name(), settings.variables().substitute(property.value()));
            }
            own = add(new CacheDefinition(
                    mapper.getName(),
                    origin,
                    implementation(cache.implementation()),
                    eviction(cache.eviction(), origin),
                    cache.size(),
                    cache.flushInterval(),
                    !cache.readWrite(),
                    cache.blocking(),
                    properties));
        }
        CacheNamespaceRef reference = mapper.getAnnotation(CacheNamespaceRef.class);
        if (reference == null) {
            return own;
        }
        if ((reference.value() == void.class) == reference.name().isEmpty()) {
            throw new BuilderException(origin + ": @CacheNamespaceRef needs exactly one of 'value' and 'name'.");
        }
        return refer(
                new Namespace(mapper.getName()),
                reference.name().isEmpty() ? reference.value().getName() : reference.name(),
                origin);
    }

    private Use add(CacheDefinition cache) {
        if (cache.size() < 0 || cache.flushInterval() < 0) {
            throw new BuilderException(cache.origin() + ": The size and flushInterval of a cache cannot be negative.");
        }
        declared.offer(cache.id(), null, cache.origin(), cache);
        return new Use(cache.id(), cache.origin());
    }

    private Use refer(Namespace from, String to, Origin origin) {
        references.put(from.name(), to.trim());
        return new Use(to.trim(), origin);
    }

    private static @Nullable Class<?> implementation(@Nullable Class<?> type) {
        return type == PerpetualCache.class ? null : type;
    }

    private static CacheDefinition.Eviction eviction(@Nullable Class<?> type, Origin origin) {
        if (type == null) {
            return CacheDefinition.Eviction.LRU;
        }
        CacheDefinition.Eviction eviction = EVICTIONS.get(type);
        if (eviction == null) {
            throw new BuilderException(
                    origin + ": " + type.getName()
                            + " is no eviction policy. Use LRU, FIFO, SOFT or WEAK, or make the class the cache's implementation.");
        }
        return eviction;
    }

    /** Returns the id of the cache that references lead to, or null when there is none. */
    @Nullable
    String resolve(@Nullable Use use, List<Mistake> mistakes) {
        if (use == null) {
            return null;
        }
        Set<String> visited = new HashSet<>();
        for (String name = use.namespace(); name != null && visited.add(name); name = references.get(name)) {
            if (declared.get(name) != null || settings.registered().caches().containsKey(name)) {
                return name;
            }
        }
        Set<String> known = new TreeSet<>(declared.index().near(use.namespace()));
        known.addAll(declared.index().near("." + use.namespace()));
        known.addAll(settings.registered().caches().keySet());
        List<String> byShortName = known.stream()
                .filter(id -> id.substring(id.lastIndexOf('.') + 1).equals(use.namespace()))
                .toList();
        if (byShortName.size() == 1) {
            return byShortName.get(0);
        }
        mistakes.add(new Mistake(
                Finding.Kind.UNKNOWN_REFERENCE,
                use.origin(),
                "The namespace '" + use.namespace() + "' has no cache to refer to."
                        + Spelling.hint(use.namespace(), known)));
        return null;
    }

    void refuseDuplicates(FatalMistakes fatalMistakes) {
        declared.refuseDuplicates(fatalMistakes);
    }

    Map<String, CacheDefinition> definitions() {
        Map<String, CacheDefinition> definitions = new LinkedHashMap<>();
        declared.winners().forEach(cache -> definitions.put(cache.id(), cache));
        return Collections.unmodifiableMap(definitions);
    }

    /** Says that a file or an interface uses the cache of a namespace. {@link #resolve} checks that there is one. */
    record Use(String namespace, Origin origin) {}
}
