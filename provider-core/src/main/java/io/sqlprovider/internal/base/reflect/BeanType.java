package io.sqlprovider.internal.base.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a class: its getters and setters of any visibility, its record components, and its fields where it
 * has no such method. What a JDK class declares counts only if it is public. Immutable.
 */
public final class BeanType {
    // The properties depend only on the class, and a ClassValue is freed with its class.
    private static final ClassValue<BeanType> TYPES = new ClassValue<>() {
        @Override
        protected BeanType computeValue(Class<?> type) {
            return new BeanType(type);
        }
    };

    private static final Comparator<Method> STABLE_ORDER = Comparator.comparing(Method::getName)
            .thenComparing(method -> method.getParameterCount() == 1 ? method.getParameterTypes()[0].getName() : "");

    private final Class<?> type;
    private final Map<String, Accessor> getters = new LinkedHashMap<>();
    private final Map<String, Accessor> setters = new LinkedHashMap<>();

    // Made on first use, since only the classes of rows need it. A race only makes it twice.
    private volatile @Nullable Map<String, String> byUpperCase;

    private BeanType(Class<?> type) {
        this.type = type;
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                addGetter(component.getName(), component.getAccessor());
            }
        }
        List<Method> methods = instanceMethods(type);
        methods.forEach(this::addIfGetter);
        if (type.isRecord()) {
            methods.stream()
                    .filter(method -> method.getParameterCount() == 0 && method.getReturnType() != void.class)
                    .forEach(method -> addGetter(method.getName(), method));
        }
        methods.forEach(this::addIfSetter);
        addFields();
    }

    public static BeanType of(Class<?> type) {
        return TYPES.get(type);
    }

    public Class<?> type() {
        return type;
    }

    public @Nullable Accessor getter(String name) {
        return getters.get(name);
    }

    public @Nullable Accessor setter(String name) {
        return setters.get(name);
    }

    /** Returns the exact name of the property that {@code name} spells in any case. */
    public @Nullable String findIgnoringCase(String name) {
        Map<String, String> names = byUpperCase;
        if (names == null) {
            names = new HashMap<>();
            for (String property : getters.keySet()) {
                names.put(property.toUpperCase(Locale.ROOT), property);
            }
            for (String property : setters.keySet()) {
                names.put(property.toUpperCase(Locale.ROOT), property);
            }
            byUpperCase = names;
        }
        return names.get(name.toUpperCase(Locale.ROOT));
    }

    public Set<String> readableNames() {
        return Collections.unmodifiableSet(getters.keySet());
    }

    public Set<String> writableNames() {
        return Collections.unmodifiableSet(setters.keySet());
    }

    /** Subclasses come before their superclasses, and those before interfaces, so the first match is the override. */
    private static List<Method> instanceMethods(Class<?> type) {
        List<Method> methods = new ArrayList<>();
        boolean hasInterfaces = false;
        for (Class<?> c = type; c != null && c != Object.class && c != Record.class; c = c.getSuperclass()) {
            hasInterfaces |= c.getInterfaces().length > 0;
            for (Method method : inStableOrder(c.getDeclaredMethods())) {
                if (isInstanceMethod(method)) {
                    methods.add(method);
                }
            }
        }
        if (hasInterfaces) {
            for (Method method : inStableOrder(type.getMethods())) {
                Class<?> owner = method.getDeclaringClass();
                if (owner.isInterface() && owner != type && isInstanceMethod(method)) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    private static Method[] inStableOrder(Method[] methods) {
        Arrays.sort(methods, STABLE_ORDER);
        return methods;
    }

    private static boolean isInstanceMethod(Method method) {
        return !method.isSynthetic() && !Modifier.isStatic(method.getModifiers());
    }

    private void addIfGetter(Method method) {
        if (method.getParameterCount() != 0 || method.getReturnType() == void.class) {
            return;
        }
        String isName = propertyName(method, "is");
        String name = isName != null ? isName : propertyName(method, "get");
        if (name == null) {
            return;
        }
        Accessor known = getters.get(name);
        boolean isBeatsGet = known != null
                && method.getReturnType() == boolean.class
                && isName != null
                && known.member().getName().startsWith("get");
        if (isBeatsGet) {
            getters.remove(name);
        }
        addGetter(name, method);
    }

    private void addGetter(String name, Method method) {
        if (!getters.containsKey(name) && Members.callable(method) != null) {
            getters.put(name, new Accessor(type, name, method, method.getGenericReturnType(), false));
        }
    }

    /** Of overloaded setters, the one that takes the getter's type wins, and otherwise the most specific. */
    private void addIfSetter(Method method) {
        String name = method.getParameterCount() == 1 ? propertyName(method, "set") : null;
        if (name == null || Members.callable(method) == null) {
            return;
        }
        Accessor candidate = new Accessor(type, name, method, method.getGenericParameterTypes()[0], true);
        Accessor known = setters.get(name);
        Accessor getter = getters.get(name);
        Class<?> read = getter == null ? null : getter.rawType();
        if (known == null
                || (known.rawType() != read
                        && known.rawType() != candidate.rawType()
                        && (candidate.rawType() == read || known.rawType().isAssignableFrom(candidate.rawType())))) {
            setters.put(name, candidate);
        }
    }

    private void addFields() {
        for (Class<?> c = type; c != null; c = c.getSuperclass()) {
            for (Field field : c.getDeclaredFields()) {
                if (field.isSynthetic() || !Members.tryOpen(field)) {
                    continue;
                }
                String name = field.getName();
                boolean isStatic = Modifier.isStatic(field.getModifiers());
                if (!getters.containsKey(name) && !name.equals("serialVersionUID")) {
                    getters.put(name, new Accessor(type, name, field, field.getGenericType(), false));
                }
                if (!setters.containsKey(name) && !isStatic && !type.isRecord()) {
                    setters.put(name, new Accessor(type, name, field, field.getGenericType(), true));
                }
            }
        }
    }

    /** {@code getName} gives {@code name}, and {@code getURL} gives {@code URL}. */
    private static @Nullable String propertyName(Method method, String prefix) {
        String name = method.getName();
        if (name.length() <= prefix.length() || !name.startsWith(prefix)) {
            return null;
        }
        String rest = name.substring(prefix.length());
        boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return acronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }
}
