package io.sqlprovider.internal.result.lazy;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Members;
import io.sqlprovider.session.DefaultObjectFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which classes can load lazily, and constructs and copies their instances. */
public final class LazyClasses {
    // The subclass depends only on the class, and a ClassValue is freed with its class.
    private static final ClassValue<Class<?>> SUBCLASSES = new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> type) {
            return Subclasses.define(type);
        }
    };

    private LazyClasses() {}

    /**
     * Whether a generated subclass can load a property when its getter is called. If not, the select runs at once.
     *
     * <p>A class that inherits private fields from the JDK, as a subclass of {@code ArrayList} or {@code Exception} does, is
     * ruled out. A lazy object is copied field by field when it is serialized or comes from an object factory, and
     * those fields could not be copied.
     *
     * @param constructor the constructor that will be called, or null if that is not known yet
     */
    public static boolean canIntercept(Class<?> type, @Nullable Constructor<?> constructor, String property) {
        if (Modifier.isFinal(type.getModifiers())
                || type.isSealed()
                || Map.class.isAssignableFrom(type)
                || Members.belongsToJdk(type)
                || instanceFields(type).anyMatch(Members::isJdkInternal)
                || !type.getModule().isOpen(type.getPackageName(), LazyClasses.class.getModule())) {
            return false;
        }
        Constructor<?> used = constructor != null
                ? constructor
                : Arrays.stream(type.getDeclaredConstructors())
                        .filter(each -> each.getParameterCount() == 0)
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

    /** Copies every field that {@code type} declares or inherits, and throws rather than leave one out. */
    static void copyFields(Class<?> type, Object from, Object to) {
        for (Field field : instanceFields(type).toList()) {
            if (!Members.tryOpen(field)) {
                throw notCopied(field, null);
            }
            try {
                field.set(to, field.get(from));
            } catch (IllegalAccessException | RuntimeException e) {
                throw notCopied(field, e);
            }
        }
    }

    private static ExecutorException notCopied(Field field, @Nullable Exception cause) {
        return new ExecutorException(
                "Could not copy " + field + " for lazy loading. Use fetchType=\"eager\" for this class.", cause);
    }

    private static Stream<Field> instanceFields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(declaring -> Arrays.stream(declaring.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()));
    }
}
