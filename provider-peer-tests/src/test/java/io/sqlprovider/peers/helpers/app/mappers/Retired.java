package io.sqlprovider.peers.helpers.app.mappers;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apache.ibatis.annotations.Mapper;

/** A scan must leave this out by its second annotation. */
@Mapper
@Retired.Mark
public interface Retired {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Mark {}
}
