package io.sqlprovider.internal.result.lazy;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.session.DefaultObjectFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the objects that notice their first use, and plain copies of them. */
public final class LazyClasses {
    // A memo of a pure function of the class, which is freed with the class.
    private static final ClassValue<Class<?>> SUBCLASSES = new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
            return Subclasses.define(type);
        }
    };

    private LazyClasses() {}

    /**
     * Whether a subclass can notice that a property is read.
     *
     * @param constructor the one that is used, or null where it is not known yet
     */
    public static boolean canIntercept(Class<?> type, @Nullable Constructor<?> constructor, String property) {
        if (Modifier.isFinal(type.getModifiers())
                || type.isSealed()
                || Map.class.isAssignableFrom(type)
                || !type.getModule().isOpen(type.getPackageName(), LazyClasses.class.getModule())) {
            return false;
        }
        Stream<Constructor<?>> declared = Arrays.stream(type.getDeclaredConstructors());
        Constructor<?> used = constructor != null
                ? constructor
                : declared.filter(each -> each.getParameterCount() == 0)
                        .findAny()
                        .orElse(null);
        boolean constructible = used != null
                ? !Modifier.isPrivate(used.getModifiers())
                : Arrays.stream(type.getDeclaredConstructors())
                        .noneMatch(each -> Modifier.isPrivate(each.getModifiers()));
        Accessor getter = BeanType.of(type).getter(firstStep(property));
        return constructible && getter != null && getter.member() instanceof Method method && canOverride(method, type);
    }

    private static boolean canOverride(Method method, Class<?> type) {
        int modifiers = method.getModifiers();
        return (modifiers & (Modifier.FINAL | Modifier.PRIVATE)) == 0
                && ((modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        || method.getDeclaringClass().getPackage().equals(type.getPackage()));
    }

    static String firstStep(String property) {
        return property.split("[.\\[]", 2)[0];
    }

    static Class<?> subclassOf(Class<?> type) {
        return SUBCLASSES.get(type);
    }

    static Object construct(Class<?> type, List<Class<?>> argumentTypes, @Nullable Object[] arguments) {
        return new DefaultObjectFactory().create(type, argumentTypes, Arrays.asList(arguments));
    }

    /** Copies the fields that {@code type} declares or inherits. */
    static void copyFields(Class<?> type, Object from, Object to) {
        for (Class<?> declaring = type; declaring != null; declaring = declaring.getSuperclass()) {
            for (Field field : declaring.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    try {
                        field.setAccessible(true);
                        field.set(to, field.get(from));
                    } catch (IllegalAccessException | RuntimeException e) {
                        throw new ExecutorException(
                                "Could not copy " + field
                                        + " for lazy loading. Use fetchType=\"eager\" for this class.",
                                e);
                    }
                }
            }
        }
    }
}
