package io.sqlprovider.plus.interceptor;

import io.sqlprovider.compat.plugin.Interceptor;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.plus.internal.template.OptimisticLock;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Switches on the features of its inner interceptors, for each configuration that it is added to. Thread-safe.
 *
 * <pre>{@code
 * MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
 * interceptor.addInnerInterceptor(new PaginationInnerInterceptor());
 * configuration.addInterceptor(interceptor);
 * }</pre>
 *
 * Under Spring Boot, declare it as a bean. The order of the inner interceptors does not matter.
 */
public final class MybatisPlusInterceptor implements Interceptor {

    private volatile List<InnerInterceptor> interceptors = new CopyOnWriteArrayList<>();

    /** Creates an interceptor that has nothing switched on. */
    public MybatisPlusInterceptor() {}

    /** Switches a feature on, from the next call. */
    public void addInnerInterceptor(InnerInterceptor interceptor) {
        interceptors.add(Objects.requireNonNull(interceptor, "interceptor"));
    }

    /** Returns the inner interceptors, as a list that cannot be changed. */
    public List<InnerInterceptor> getInterceptors() {
        return List.copyOf(interceptors);
    }

    /** Replaces the inner interceptors. */
    public void setInterceptors(List<InnerInterceptor> interceptors) {
        this.interceptors = new CopyOnWriteArrayList<>(List.copyOf(interceptors));
    }

    /** Returns the first inner interceptor of a class, or null. */
    public <T extends InnerInterceptor> @Nullable T findInterceptor(Class<T> type) {
        for (InnerInterceptor interceptor : interceptors) {
            if (type.isInstance(interceptor)) {
                return type.cast(interceptor);
            }
        }
        return null;
    }

    /**
     * Adds the inner interceptors of a {@code <plugin>} element. The property {@code @page} names the class of one, and
     * {@code page:maxLimit} is then one of its properties.
     */
    @Override
    public void setProperties(Properties properties) {
        Set<String> names = new TreeSet<>(properties.stringPropertyNames());
        for (String name : names) {
            if (name.startsWith("@")) {
                InnerInterceptor interceptor =
                        named(properties.getProperty(name).strip());
                String prefix = name.substring(1) + ":";
                Properties own = new Properties();
                names.stream()
                        .filter(key -> key.startsWith(prefix))
                        .forEach(key -> own.setProperty(key.substring(prefix.length()), properties.getProperty(key)));
                interceptor.setProperties(own);
                addInnerInterceptor(interceptor);
            }
        }
    }

    private static InnerInterceptor named(String className) {
        return List.of(
                        new PaginationInnerInterceptor(),
                        new OptimisticLockerInnerInterceptor(),
                        new BlockAttackInnerInterceptor())
                .stream()
                .filter(interceptor -> interceptor.getClass().getName().equals(className))
                .findFirst()
                .orElseThrow(() -> new BuilderException(className + " is none of the inner interceptors in "
                        + InnerInterceptor.class.getPackageName() + ". Port it to an Interceptor."));
    }

    @Override
    public @Nullable Object intercept(Invocation invocation) {
        if (invocation.kind() == Invocation.Kind.UPDATE
                && findInterceptor(OptimisticLockerInnerInterceptor.class) != null) {
            OptimisticLock.beforeUpdate((StatementPlan) invocation.statement(), invocation.parameter());
        }
        return invocation.proceed();
    }

    /** Refuses the call: the features work only where this interceptor itself is added to the configuration. */
    @Override
    public @Nullable Object intercept(io.sqlprovider.compat.plugin.Invocation invocation) {
        throw new ExecutorException(
                "A MybatisPlusInterceptor cannot be called by another plugin. Add it to the configuration.");
    }

    /** None of the features can put right a mistake that the start-up check finds. */
    @Override
    public Set<Change> mayChange() {
        return Set.of();
    }
}
