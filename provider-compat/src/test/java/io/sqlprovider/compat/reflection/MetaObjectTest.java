package io.sqlprovider.compat.reflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class MetaObjectTest {
    static class Handler implements InvocationHandler {
        private final Object target;

        Handler(Object target) {
            this.target = target;
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) {
            throw new AssertionError(method);
        }
    }

    static class Query {
        private final String sql;
        private int limit;

        Query(String sql) {
            this.sql = sql;
        }
    }

    @Test
    void aPathEntersProxiesAndWritesAFinalField() {
        Query query = new Query("select 1");
        MetaObject meta = SystemMetaObject.forObject(proxyOf(proxyOf(query)));

        meta.setValue("h.target.h.target.sql", "select 2");

        assertThat(query.sql).isEqualTo("select 2");
        assertThat(meta.getValue("h.target.h.target")).isSameAs(query);
        assertThat(meta.hasGetter("h")).isTrue();
        assertThat(meta.hasGetter("h.target.h")).isTrue();
        assertThat(meta.hasGetter("h.target.h.target.h")).isFalse();
    }

    @Test
    void anUnknownPropertyIsReportedWithTheNearestName() {
        assertThatThrownBy(() -> SystemMetaObject.forObject(new Query("")).getValue("limt"))
                .isInstanceOf(ReflectionException.class)
                .hasMessageContainingAll("'limt'", "'limit'");
    }

    @Test
    void aValueThatDoesNotFitStaysOutOfTheMessage() {
        assertThatThrownBy(() -> SystemMetaObject.forObject(new Query("")).setValue("limit", "secret"))
                .isInstanceOf(ReflectionException.class)
                .hasMessageContaining("'limit'")
                .hasMessageNotContaining("secret");
    }

    private static Object proxyOf(Object target) {
        return Proxy.newProxyInstance(
                MetaObjectTest.class.getClassLoader(), new Class<?>[] {Runnable.class}, new Handler(target));
    }
}
