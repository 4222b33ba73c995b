package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.Members;
import io.sqlprovider.internal.compile.script.ClassFiles;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the application's classes for the check: the class files of providers, and the properties of arguments. That is half
 * of the check's work, and needs nothing but a statement's definition. So an application with many statements has it done on
 * a second thread, while the first still reads and compiles the mappers. The thread runs none of the application's code.
 *
 * <p>One thread uses an instance, for one check.
 */
public final class ReadAhead implements AutoCloseable {
    private static final int WORTH_A_THREAD = 200;

    /** Statements are handed over in groups, since waking the thread costs more than reading one. */
    private static final int GROUP = 50;

    private final Set<SqlDefinition> offered = Collections.newSetFromMap(new IdentityHashMap<>());
    private List<StatementDefinition> waiting = new ArrayList<>();
    private @Nullable ExecutorService reader;

    // Guarded by this object's lock.
    private final ClassFiles files = new ClassFiles();
    private final IdentityHashMap<SqlDefinition.Provider, Optional<ProviderCode>> codes = new IdentityHashMap<>();

    /** Notes a statement that will be checked. */
    public void offer(StatementDefinition statement) {
        if (statement.template() != null
                || !(statement.sql() instanceof SqlDefinition.Provider)
                || !offered.add(statement.sql())) {
            return;
        }
        waiting.add(statement);
        if (offered.size() >= WORTH_A_THREAD && waiting.size() >= GROUP) {
            List<StatementDefinition> group = waiting;
            waiting = new ArrayList<>();
            if (reader == null) {
                reader = Executors.newSingleThreadExecutor(ReadAhead::newThread);
            }
            reader.execute(() -> group.forEach(this::read));
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "sql-provider-check");
        thread.setDaemon(true);
        return thread;
    }

    private void read(StatementDefinition statement) {
        Problem.withoutFailing(statement.id(), () -> {
            codeOf((SqlDefinition.Provider) statement.sql());
            MethodSignature method = statement.method();
            if (method != null && method.isLone()) {
                Class<?> argument = Generics.raw(method.arguments().get(0).type());
                if (!Members.belongsToJdk(argument)) {
                    BeanType.of(argument);
                }
            }
        });
    }

    /** Returns a provider's code, or null if its class file cannot be read. It is read now if it has not been. */
    synchronized @Nullable ProviderCode codeOf(SqlDefinition.Provider provider) {
        return codes.computeIfAbsent(provider, key -> Optional.ofNullable(files.codeOf(key.type(), key.method())))
                .orElse(null);
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.shutdownNow();
        }
    }
}
