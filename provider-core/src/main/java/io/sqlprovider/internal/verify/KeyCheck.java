package io.sqlprovider.internal.verify;

import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.verify.Finding.Kind;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code keyProperty} can be set on an argument, and that a {@code @MapKey} can be read from a result. */
final class KeyCheck {
    private KeyCheck() {}

    static List<Problem> of(StatementDefinition statement, MethodSignature method, Snapshot snapshot) {
        List<Problem> problems = new ArrayList<>(0);
        for (String property : statement.keys().properties()) {
            Problem problem = keyProperty(statement, method, PropertyPath.parse(property));
            if (problem != null) {
                problems.add(problem.within("keyProperty '" + property + "'"));
            }
        }
        Problem mapKey = method.shape() == MethodSignature.Shape.KEYED_MAP ? mapKey(statement, method, snapshot) : null;
        if (mapKey != null) {
            problems.add(mapKey.within("@MapKey"));
        }
        return problems;
    }

    /** The key goes to the argument that the path starts with, or else to the one argument that has such a property. */
    private static @Nullable Problem keyProperty(
            StatementDefinition statement, MethodSignature method, PropertyPath path) {
        Origin origin = statement.origin();
        List<MethodSignature.Argument> arguments = method.arguments();
        if (arguments.isEmpty()) {
            return null;
        }
        MethodSignature.Argument named = argumentCalled(path.name(0), method);
        if (named != null && path.length() > 1) {
            Type start = path.isIndex(1) ? named.type() : rowOf(named.type());
            return follow(Kind.KEY_PROPERTY, start, path, 1, origin);
        }
        boolean byName = !method.isLone() || isMany(arguments.get(0).type());
        if (byName && statement.keys() instanceof KeyGeneration.Query) {
            // The key of a query may also be put among the named arguments, for the SQL to use.
            return null;
        }
        Problem first = null;
        for (MethodSignature.Argument argument : arguments) {
            first = follow(Kind.KEY_PROPERTY, rowOf(argument.type()), path, 0, origin);
            if (first == null) {
                return null;
            }
        }
        return arguments.size() == 1
                ? first
                : Problem.warning(
                        Kind.KEY_PROPERTY,
                        origin,
                        "No argument has such a property that can be set. Pass an object that takes the key.");
    }

    private static MethodSignature.@Nullable Argument argumentCalled(String name, MethodSignature method) {
        if (!method.isLone()) {
            return method.argumentsByName().get(name);
        }
        MethodSignature.Argument lone = method.arguments().get(0);
        return isMany(lone.type())
                        && List.of(lone.name(), "list", "collection", "array").contains(name)
                ? lone
                : null;
    }

    private static boolean isMany(Type type) {
        Class<?> raw = Generics.raw(type);
        return raw.isArray() || Collection.class.isAssignableFrom(raw);
    }

    private static Type rowOf(Type argument) {
        return isMany(argument) ? Generics.element(argument) : argument;
    }

    private static @Nullable Problem mapKey(StatementDefinition statement, MethodSignature method, Snapshot snapshot) {
        ResultMapDefinition map = statement.resultMaps().size() == 1
                ? snapshot.definitions().resultMaps().get(statement.resultMaps().get(0))
                : null;
        MapKey key = method.method().getAnnotation(MapKey.class);
        if (map == null
                || map.discriminator() != null
                || key == null
                || key.value().isEmpty()) {
            return null;
        }
        return follow(Kind.MAP_KEY, map.type(), PropertyPath.parse(key.value()), 0, statement.origin());
    }

    /** Follows a path from the step {@code from}. The last step of a key property must be writable. */
    private static @Nullable Problem follow(Kind kind, Type start, PropertyPath path, int from, Origin origin) {
        Type type = start;
        for (int step = from; step < path.length(); step++) {
            Class<?> owner = Generics.boxed(Generics.raw(type));
            if (Map.class.isAssignableFrom(owner)) {
                return null;
            }
            if (path.isIndex(step)) {
                type = Generics.element(type);
                continue;
            }
            if (NameCheck.hasUnknownProperties(owner) || Modifier.isAbstract(owner.getModifiers())) {
                return null;
            }
            BeanType bean = BeanType.of(owner);
            String name = path.name(step);
            boolean writes = kind == Kind.KEY_PROPERTY && step == path.length() - 1;
            Accessor accessor = writes ? bean.setter(name) : bean.getter(name);
            if (accessor == null) {
                // A row is made as exactly its class, but an argument may be of a subclass.
                boolean certain = kind == Kind.MAP_KEY ? step == 0 : Modifier.isFinal(owner.getModifiers());
                return new Problem(kind, origin, name, absence(bean, name, writes), certain);
            }
            type = accessor.typeIn(type);
        }
        return null;
    }

    private static String absence(BeanType bean, String name, boolean writes) {
        String owner = bean.type().getTypeName();
        if (writes && bean.getter(name) != null) {
            return "The property '" + name + "' of " + owner + " cannot be set."
                    + (bean.type().isRecord() ? " A record cannot be changed." : " Give it a setter.");
        }
        return owner + " has no property '" + name + "'."
                + Spelling.hint(name, writes ? bean.writableNames() : bean.readableNames());
    }
}
