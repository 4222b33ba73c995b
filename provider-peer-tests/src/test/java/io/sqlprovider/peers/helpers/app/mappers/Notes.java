package io.sqlprovider.peers.helpers.app.mappers;

import java.util.List;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Select;

/** The mapper that the scenarios share. */
@Mapper
public interface Notes {
    @Insert("insert into note values (#{id})")
    int add(int id);

    @Select("select id from note order by id")
    List<Integer> ids();
}
