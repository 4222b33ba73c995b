package io.sqlprovider.peers.helpers.app.mappers;

import org.apache.ibatis.annotations.Mapper;

/** A scan must leave this out by its name. */
@Mapper
public interface Excluded {}
