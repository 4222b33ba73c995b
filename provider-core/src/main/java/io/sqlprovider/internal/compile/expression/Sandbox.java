package io.sqlprovider.internal.compile.expression;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.security.ProtectionDomain;
import java.sql.Wrapper;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * What a restricted expression may call and hold. Methods are on an allow list and not a deny list, so whatever a later
 * JDK adds is refused until it is listed here.
 */
final class Sandbox {
    private static final String ENGINE_PACKAGE = "io.sqlprovider.internal.";

    private static final Set<String> OF_ANYTHING = names("equals hashCode toString compareTo");

    private static final Set<String> OF_TEXT = names("""
            length isEmpty isBlank charAt charValue codePointAt trim strip stripLeading stripTrailing substring
            subSequence toLowerCase toUpperCase contains startsWith endsWith indexOf lastIndexOf equalsIgnoreCase
            compareToIgnoreCase contentEquals concat""");

    /** A builder's {@code replace} changes it, so these are for strings alone. */
    private static final Set<String> OF_STRINGS = names("replace split matches replaceAll replaceFirst toCharArray");

    private static final Set<String> OF_NUMBERS = names("""
            booleanValue byteValue shortValue intValue longValue floatValue doubleValue intValueExact longValueExact
            isNaN isInfinite signum scale precision abs negate add subtract multiply min max toPlainString
            stripTrailingZeros toBigInteger get""");

    private static final Set<String> OF_DATES = names("""
            before after isBefore isAfter isEqual isZero isNegative isLeapYear lengthOfMonth lengthOfYear
            getTime getTimeInMillis getNanos getYear getMonth getMonthValue getDate getDay getDayOfMonth getDayOfWeek
            getDayOfYear getHour getHours getMinute getMinutes getSecond getSeconds getNano getEpochSecond getValue
            getYears getMonths getDays toInstant toLocalDate toLocalTime toLocalDateTime toEpochDay toEpochMilli
            toEpochSecond toDays toHours toMinutes toSeconds toMillis atStartOfDay atTime atDay atEndOfMonth
            withDayOfMonth withDayOfYear withMonth withYear plusYears plusMonths plusWeeks plusDays plusHours
            plusMinutes plusSeconds minusYears minusMonths minusWeeks minusDays minusHours minusMinutes minusSeconds""");

    private static final Set<String> OF_COLLECTIONS = names("""
            size isEmpty contains containsAll containsKey containsValue get getOrDefault getFirst getLast first last
            indexOf lastIndexOf subList keySet values entrySet""");

    private static final Map<Class<?>, Set<String>> HARMLESS = Map.ofEntries(
            Map.entry(CharSequence.class, OF_TEXT),
            Map.entry(Character.class, OF_TEXT),
            Map.entry(String.class, OF_STRINGS),
            Map.entry(Number.class, OF_NUMBERS),
            Map.entry(Boolean.class, OF_NUMBERS),
            Map.entry(Enum.class, names("name ordinal")),
            Map.entry(Date.class, OF_DATES),
            Map.entry(Calendar.class, OF_DATES),
            Map.entry(TemporalAccessor.class, OF_DATES),
            Map.entry(TemporalAmount.class, OF_DATES),
            Map.entry(Collection.class, OF_COLLECTIONS),
            Map.entry(Map.class, OF_COLLECTIONS),
            Map.entry(Map.Entry.class, names("getKey getValue")),
            Map.entry(UUID.class, names("version getMostSignificantBits getLeastSignificantBits")),
            Map.entry(Locale.class, names("getLanguage getCountry toLanguageTag")),
            Map.entry(Currency.class, names("getCurrencyCode")),
            Map.entry(ZoneId.class, names("getId")),
            Map.entry(Optional.class, names("isPresent isEmpty get orElse")));

    private static final List<Class<?>> OUT_OF_REACH = List.of(
            ClassLoader.class,
            Thread.class,
            ThreadGroup.class,
            ModuleLayer.class,
            ProtectionDomain.class,
            MethodHandle.class,
            MethodHandles.Lookup.class,
            VarHandle.class,
            Runtime.class,
            Type.class,
            InvocationHandler.class,
            // Data sources, connections, statements and result sets.
            Wrapper.class,
            // Class, Module, Package, Method, Field and Constructor.
            AnnotatedElement.class);

    // Remembered for each class, since every value that a restricted expression reads is looked up here.
    private static final ClassValue<Boolean> IS_OUT_OF_REACH = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            // The loader that a lazy bean holds leads to the session, and on to the database's password.
            boolean ofEngine = type.getName().startsWith(ENGINE_PACKAGE)
                    && !Map.class.isAssignableFrom(type)
                    && !Collection.class.isAssignableFrom(type);
            return ofEngine || OUT_OF_REACH.stream().anyMatch(forbidden -> forbidden.isAssignableFrom(type));
        }
    };

    private final Set<String> allowedClassNames;

    Sandbox(Set<String> allowedClassNames) {
        this.allowedClassNames = allowedClassNames;
    }

    boolean allows(String className) {
        return allowedClassNames.contains(className);
    }

    void checkValue(Object value) {
        if (value instanceof String || value instanceof Number || value instanceof Boolean) {
            return;
        }
        if (IS_OUT_OF_REACH.get(value.getClass()) && !allows(value.getClass().getName())) {
            throw new ExpressionFailure("it may not reach " + ExpressionFailure.typeOf(value)
                    + ", which is not in the setting allowedExpressionClasses.");
        }
    }

    /** Checks a call on an instance of {@code owner}, or of one of its static methods or constructors. */
    void checkCall(Class<?> owner, Executable executable) {
        Class<?> declaring = executable.getDeclaringClass();
        // Listing a class does not open what it merely inherits from Object, such as wait().
        boolean listed = allows(declaring.getName()) || (allows(owner.getName()) && declaring != Object.class);
        boolean reachesListedClass = executable.getName().equals("getClass") && allows(Class.class.getName());
        if (!listed
                && !reachesListedClass
                && (MethodLookup.isStatic(executable) || !isHarmless(owner, (Method) executable))) {
            throw new ExpressionFailure("it may not call " + MethodLookup.describe(executable)
                    + ", whose class is not in the setting allowedExpressionClasses.");
        }
    }

    void checkField(Field field) {
        if (Modifier.isStatic(field.getModifiers())
                && !allows(field.getDeclaringClass().getName())) {
            throw new ExpressionFailure(
                    "it may use static members only of classes in the setting allowedExpressionClasses.");
        }
    }

    /** No expression, restricted or not, starts a process, stops the JVM or defines a class. */
    static void checkNotProcessControl(Executable executable) {
        Class<?> declaring = executable.getDeclaringClass();
        if (declaring == Runtime.class
                || declaring == ProcessBuilder.class
                || ClassLoader.class.isAssignableFrom(declaring)
                || (declaring == System.class && executable.getName().equals("exit"))
                || (AccessibleObject.class.isAssignableFrom(declaring)
                        && executable.getName().endsWith("etAccessible"))) {
            throw new ExpressionFailure("no expression may call " + MethodLookup.describe(executable) + ".");
        }
    }

    private static boolean isHarmless(Class<?> owner, Method method) {
        String name = method.getName();
        if (OF_ANYTHING.contains(name)) {
            return true;
        }
        for (Map.Entry<Class<?>, Set<String>> kind : HARMLESS.entrySet()) {
            if (kind.getKey().isAssignableFrom(owner) && kind.getValue().contains(name)) {
                // The add() of a LongAdder changes it, and tells so by returning nothing.
                return method.getReturnType() != void.class;
            }
        }
        return !MethodLookup.isFromJdk(method.getDeclaringClass()) && isGetter(method);
    }

    /** A bean's getter, or a method named after a field as a record's accessors are. */
    private static boolean isGetter(Method method) {
        if (method.getParameterCount() != 0 || method.getReturnType() == void.class) {
            return false;
        }
        String name = method.getName();
        for (String prefix : List.of("get", "is", "has")) {
            // issue() and hash() are no getters. But getaName() is, since that is how tools spell the getter of aName.
            boolean prefixed = name.startsWith(prefix) && name.length() > prefix.length();
            if (prefixed && (prefix.equals("get") || !Character.isLowerCase(name.charAt(prefix.length())))) {
                return true;
            }
        }
        return Arrays.stream(method.getDeclaringClass().getDeclaredFields())
                .anyMatch(field -> field.getName().equals(name) && field.getType() == method.getReturnType());
    }

    private static Set<String> names(String words) {
        return Set.of(words.replace('\n', ' ').split(" "));
    }
}
