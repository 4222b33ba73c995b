package io.sqlprovider.internal.base.kotlin;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A call of a Kotlin constructor that leaves some parameters to their defaults. Immutable.
 *
 * <p>Kotlin compiles the defaults into a second, synthetic constructor. It takes the same parameters, then one
 * {@code int} for every 32 of them, whose bits say which are omitted, and then a marker that is always null.
 */
public final class KotlinDefaults {
    private static final String MARKER = "kotlin.jvm.internal.DefaultConstructorMarker";

    private final Constructor<?> synthetic;

    /** The positions of the parameters that the caller gives. */
    private final int[] given;

    /** The synthetic constructor's arguments, but for those that the caller gives. */
    private final @Nullable Object[] fixed;

    private KotlinDefaults(Constructor<?> synthetic, int count, BitSet omitted) {
        Class<?>[] types = synthetic.getParameterTypes();
        this.synthetic = synthetic;
        this.given = IntStream.range(0, count).filter(i -> !omitted.get(i)).toArray();
        this.fixed = new Object[types.length];
        int[] masks = new int[maskCount(count)];
        omitted.stream().forEach(i -> {
            fixed[i] = zeroOf(types[i]);
            masks[i / Integer.SIZE] |= 1 << (i % Integer.SIZE);
        });
        for (int i = 0; i < masks.length; i++) {
            fixed[count + i] = masks[i];
        }
    }

    /** Returns the call that omits the parameters at these positions, each of which has a default. */
    public static KotlinDefaults omitting(Constructor<?> constructor, BitSet omitted) {
        return new KotlinDefaults(
                Objects.requireNonNull(syntheticOf(constructor)), constructor.getParameterCount(), omitted);
    }

    /**
     * Returns those of some parameters' positions that have a default. Throws if it takes kotlin-reflect to tell, and
     * the application lacks that.
     */
    public static BitSet withDefaults(Constructor<?> constructor, BitSet positions) {
        if (positions.isEmpty() || syntheticOf(constructor) == null) {
            return new BitSet();
        }
        KotlinClasses.requireReflection(
                "which parameters of " + constructor.getDeclaringClass().getName() + " have a default");
        BitSet optional = KotlinReflection.parametersWithDefaults(constructor);
        optional.and(positions);
        return optional;
    }

    /** Whether a field or a setter takes null, and belongs to a class whose constructor has defaults. */
    public static boolean isNullableBesideDefaults(Member property) {
        Class<?> owner = property.getDeclaringClass();
        return KotlinClasses.isKotlin(owner)
                && Arrays.stream(owner.getDeclaredConstructors()).anyMatch(each -> syntheticOf(each) != null)
                && Boolean.TRUE.equals(KotlinClassFile.isNullable(property));
    }

    private static @Nullable Constructor<?> syntheticOf(Constructor<?> constructor) {
        int count = constructor.getParameterCount();
        int marker = count + maskCount(count);
        for (Constructor<?> other : constructor.getDeclaringClass().getDeclaredConstructors()) {
            Class<?>[] types = other.getParameterTypes();
            if (count > 0
                    && types.length == marker + 1
                    && types[marker].getName().equals(MARKER)
                    && Arrays.stream(types, count, marker).allMatch(int.class::equals)
                    && Arrays.equals(Arrays.copyOf(types, count), constructor.getParameterTypes())) {
                return other;
            }
        }
        return null;
    }

    private static int maskCount(int parameters) {
        return (parameters + Integer.SIZE - 1) / Integer.SIZE;
    }

    private static @Nullable Object zeroOf(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }

    /** The constructor to call. */
    public Constructor<?> constructor() {
        return synthetic;
    }

    /** Returns the position among all parameters of one of the arguments that are given. */
    public int positionOf(int argument) {
        return given[argument];
    }

    /** Turns the arguments that are given into those of {@link #constructor}. */
    public @Nullable Object[] complete(@Nullable Object[] arguments) {
        @Nullable Object[] all = fixed.clone();
        for (int i = 0; i < given.length; i++) {
            all[given[i]] = arguments[i];
        }
        return all;
    }

    /** Turns a handle of {@link #constructor} into one that takes only the arguments that are given. */
    public MethodHandle complete(MethodHandle constructor) {
        MethodHandle handle = constructor;
        for (int i = fixed.length - 1; i >= 0; i--) {
            if (Arrays.binarySearch(given, i) < 0) {
                handle = MethodHandles.insertArguments(handle, i, new Object[] {fixed[i]});
            }
        }
        return handle;
    }
}
