package io.sqlprovider.peers.helpers.app.mappers;

import org.apache.ibatis.annotations.Mapper;

/** A scan must leave this out by its supertype. */
@Mapper
public interface Copyable extends Cloneable {}
