package io.sqlprovider.compat.mapping;

/** Names the way in which a write gets its keys. The engine does the work, so there are only these three. */
public sealed interface KeyGenerator permits Jdbc3KeyGenerator, NoKeyGenerator, SelectKeyGenerator {}
