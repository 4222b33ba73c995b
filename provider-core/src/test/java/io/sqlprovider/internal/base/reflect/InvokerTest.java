package io.sqlprovider.internal.base.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.junit.jupiter.api.Test;

class InvokerTest {

    private static final int MANY_CALLS = 2500;

    static String repeat(String text, int count) throws IOException {
        if (count < 0) {
            throw new IOException("negative");
        }
        return text.repeat(count);
    }

    static boolean isCalledByOwnClass(Object first, Object second) {
        return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().contains("Invoker$Template")));
    }

    private static Invoker of(String method, Class<?> returned, Class<?>... parameters)
            throws ReflectiveOperationException {
        return new Invoker(MethodHandles.lookup()
                .findStatic(InvokerTest.class, method, MethodType.methodType(returned, parameters)));
    }

    @Test
    void resultsAndFailuresAreTheSameHoweverOftenItIsCalled() throws Throwable {
        Invoker invoker = of("repeat", String.class, String.class, int.class);

        for (int call = 0; call < MANY_CALLS; call += 3) {
            assertThat(invoker.call("ab", call % 4)).isEqualTo("ab".repeat(call % 4));
            assertThatThrownBy(() -> invoker.call("ab", -1)).isInstanceOf(IOException.class);
            assertThatThrownBy(() -> invoker.call(1, 1)).isInstanceOf(ClassCastException.class);
        }
    }

    /** A failure to define the class is only logged, so no other test would notice it. */
    @Test
    void onlyAHeavilyUsedHandleGetsAClassOfItsOwn() throws Throwable {
        Invoker invoker = of("isCalledByOwnClass", boolean.class, Object.class, Object.class);
        assertThat(invoker.call(null, null)).isEqualTo(false);

        for (int call = 0; call < MANY_CALLS; call++) {
            invoker.call(null, null);
        }

        assertThat(invoker.call(null, null)).isEqualTo(true);
    }
}
