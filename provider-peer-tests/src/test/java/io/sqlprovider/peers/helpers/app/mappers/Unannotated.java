package io.sqlprovider.peers.helpers.app.mappers;

/** A scan must leave this out, since it lacks the annotation. */
public interface Unannotated {}
