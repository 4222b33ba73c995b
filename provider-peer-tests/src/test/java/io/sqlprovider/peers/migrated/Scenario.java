package io.sqlprovider.peers.migrated;

import io.sqlprovider.testkit.TestDatabase;

/**
 * Code that is written against a peer's API, as an application's is. {@link BeforeAndAfter} runs it as it stands, and again
 * after the recipe. An implementation is public, and has a public constructor without parameters.
 */
public interface Scenario {
    /** Runs on an empty database, and returns what it saw, in classes of the JDK only. */
    Object run(TestDatabase db) throws Exception;
}
