package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.ParamMap;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One property of one object that receives a key. */
record KeyTarget(Object owner, PropertyPath path) {
    private static final List<String> READ_ONLY_MAPS = List.of("Immutable", "Unmodifiable", "Singleton", "Empty");

    /** Returns who receives the key called {@code path} in one call, a target for each inserted row. */
    static List<KeyTarget> all(Object parameter, PropertyPath path) {
        if (!(parameter instanceof ParamMap<?> named)) {
            return each(parameter, path);
        }
        if (path.length() > 1 && named.containsKey(path.name(0)) && !path.isIndex(1)) {
            String rest = path.toString().substring(path.name(0).length() + 1);
            return each(named.get(path.name(0)), PropertyPath.parse(rest));
        }
        if (path.length() > 1 && named.containsKey(path.name(0))) {
            return List.of(new KeyTarget(named, path));
        }
        Set<Object> arguments = Collections.newSetFromMap(new IdentityHashMap<>());
        named.values().stream().filter(Objects::nonNull).forEach(arguments::add);
        List<List<KeyTarget>> candidates = arguments.stream()
                .map(argument -> each(argument, path))
                .filter(targets -> arguments.size() == 1
                        || (!targets.isEmpty() && targets.get(0).isWritable()))
                .toList();
        if (candidates.size() != 1) {
            throw new ExecutorException("keyProperty '" + path + "' does not say which argument receives the key. "
                    + "Put the argument's name first, as in 'name." + path + "'. The names are "
                    + new TreeSet<>(named.keySet()) + ".");
        }
        return candidates.get(0);
    }

    /** Like {@link #all}, for the calls of a batch. */
    static List<KeyTarget> ofCalls(List<@Nullable Object> parameters, PropertyPath path) {
        List<KeyTarget> targets = new ArrayList<>(parameters.size());
        for (Object parameter : parameters) {
            if (parameter != null) {
                all(parameter, path).forEach(targets::add);
            }
        }
        return targets;
    }

    private static List<KeyTarget> each(@Nullable Object argument, PropertyPath path) {
        if (!(argument instanceof Collection<?> || argument instanceof Object[])) {
            return argument == null ? List.of() : List.of(new KeyTarget(argument, path));
        }
        Collection<?> owners = argument instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) argument;
        List<KeyTarget> targets = new ArrayList<>(owners.size());
        for (Object owner : owners) {
            if (owner != null) {
                targets.add(new KeyTarget(owner, path));
            }
        }
        return targets;
    }

    /** Says that no key was assigned, unless each object brought its own. */
    static void warnIfAnyLacksKey(List<KeyTarget> targets, StatementPlan plan) {
        if (anyLacksKey(targets)) {
            plan.logger().warn("{}: nothing tells which key belongs to which object, so none was written back.", plan);
        }
    }

    static boolean anyLacksKey(List<KeyTarget> targets) {
        return targets.stream().anyMatch(target -> isUnset(target.key()));
    }

    /** A primitive cannot be null, and MySQL generates a key for a zero too. */
    static boolean isUnset(@Nullable Object key) {
        return key == null || (key instanceof Number number && number.longValue() == 0);
    }

    /** The key that the object has now. */
    @Nullable
    Object key() {
        try {
            return path.get(owner);
        } catch (PersistenceException onlyWritable) {
            return null;
        }
    }

    private boolean isWritable() {
        return owner instanceof Map<?, ?> || BeanType.of(owner.getClass()).setter(path.name(0)) != null;
    }

    /** Throws what {@link #set} would throw for any key. */
    void requireWritable() {
        try {
            type();
        } catch (BindingException e) {
            throw new BindingException(
                    "keyProperty '" + path + "' cannot be set, so nothing was written. " + e.getMessage(), e);
        }
        if (path.get(owner, 0, path.length() - 1) instanceof Map<?, ?> map && isReadOnly(map)) {
            throw new BindingException("keyProperty '" + path
                    + "' leads into a map that cannot be changed, so nothing was written. Pass a HashMap.");
        }
    }

    /** A map cannot be asked whether it takes entries, but the JDK's read-only ones are known by name. */
    private static boolean isReadOnly(Map<?, ?> map) {
        String name = map.getClass().getName();
        return name.startsWith("java.util.") && READ_ONLY_MAPS.stream().anyMatch(name::contains);
    }

    Type type() {
        return path.writeType(owner);
    }

    /** The type as which to read a key that the driver generated. A map's entry keeps the class that it has. */
    Type generatedType() {
        Type declared = type();
        Object held = declared == Object.class ? path.heldInMap(owner) : null;
        return held == null ? declared : held.getClass();
    }

    void set(@Nullable Object key, Settings settings) {
        path.set(owner, ExactNumbers.fit(key, Generics.raw(type())), settings.objectFactory()::create);
    }
}
