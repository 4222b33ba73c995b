package io.sqlprovider.testkit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Turns a {@link DatabaseTest} into one invocation per engine. */
final class DatabaseTestExtension implements TestTemplateInvocationContextProvider {
    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return context.getRequiredTestMethod().isAnnotationPresent(DatabaseTest.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        DatabaseTest test = context.getRequiredTestMethod().getAnnotation(DatabaseTest.class);
        if (test.except().length > 0 && test.lacking().isBlank()) {
            throw new IllegalStateException("A test that leaves out an engine must say in 'lacking' what that lacks");
        }
        return Engine.inUse().stream()
                .filter(engine ->
                        test.value().length == 0 || List.of(test.value()).contains(engine))
                .filter(engine -> !List.of(test.except()).contains(engine))
                .map(Invocation::new);
    }

    @Override
    public boolean mayReturnZeroTestTemplateInvocationContexts(ExtensionContext context) {
        return true;
    }

    private static final class Invocation
            implements TestTemplateInvocationContext, BeforeEachCallback, ParameterResolver, AfterEachCallback {
        private final Engine engine;
        private @Nullable TestDatabase database;

        Invocation(Engine engine) {
            this.engine = engine;
        }

        @Override
        public String getDisplayName(int invocationIndex) {
            return engine.name();
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(this);
        }

        // Not left to the resolver: JUnit would report a skip thrown from there as a failure.
        @Override
        public void beforeEach(ExtensionContext context) {
            database = TestDatabase.create(engine);
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == TestDatabase.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return Objects.requireNonNull(database, "A TestDatabase cannot be passed to a constructor");
        }

        @Override
        public void afterEach(ExtensionContext context) {
            if (database != null) {
                database.close();
            }
        }
    }
}
