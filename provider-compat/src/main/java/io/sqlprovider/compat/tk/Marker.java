package io.sqlprovider.compat.tk;

/** An interface for a scan to pick mappers by. It has no other effect. */
public interface Marker {}
