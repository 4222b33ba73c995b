package io.sqlprovider.internal.read.definition;

import java.util.List;

/** How a write gets the keys that are written back into its argument. */
public sealed interface KeyGeneration {
    KeyGeneration NONE = new None();

    List<String> properties();

    List<String> columns();

    /** No keys. */
    record None() implements KeyGeneration {
        @Override
        public List<String> properties() {
            return List.of();
        }

        @Override
        public List<String> columns() {
            return List.of();
        }
    }

    /** The driver's generated keys. */
    record Generated(List<String> properties, List<String> columns) implements KeyGeneration {}

    /** A select of its own, whose id is the write's with {@code !selectKey} appended. */
    record Query(String statement, boolean before, List<String> properties, List<String> columns)
            implements KeyGeneration {}
}
