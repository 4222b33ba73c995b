package io.sqlprovider.peers.migrated;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.testkit.TestDatabase;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs the same source on a peer and, after the real recipe, on SQL Provider. The recipe takes a scenario's whole package,
 * with its resources and subpackages, for one application. So a test class stands outside that package.
 */
public final class BeforeAndAfter {
    private static final Map<String, ClassLoader> MIGRATED = new ConcurrentHashMap<>();

    private BeforeAndAfter() {}

    /** Asserts that both runs see the same, and returns that, so that the test can also say what it must be. */
    public static Object assertSame(TestDatabase db, Class<? extends Scenario> scenario) throws Exception {
        Object expected;
        try (TestDatabase peers = TestDatabase.create(db.engine())) {
            expected = before(peers, scenario);
        }
        assertThat(after(db, scenario)).isEqualTo(expected);
        return expected;
    }

    /** Runs a scenario on the peer. */
    public static Object before(TestDatabase db, Class<? extends Scenario> scenario) throws Exception {
        return scenario.getConstructor().newInstance().run(db);
    }

    /** Runs a scenario after the recipe. */
    public static Object after(TestDatabase db, Class<? extends Scenario> scenario) throws Exception {
        Class<?> migrated = migrated(scenario);
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(migrated.getClassLoader());
        try {
            return ((Scenario) migrated.getConstructor().newInstance()).run(db);
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    /** Returns a class as it is after the recipe. Its loader cannot see the peers. */
    public static Class<?> migrated(Class<?> type) throws ClassNotFoundException {
        return MIGRATED.computeIfAbsent(type.getPackageName(), name -> new MigratedPackage(name).load())
                .loadClass(type.getName());
    }
}
