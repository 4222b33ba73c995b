package com.example.library.base;

import java.util.List;
import org.apache.ibatis.annotations.DeleteProvider;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.SelectProvider;
import tk.mybatis.mapper.additional.idlist.IdListMapper;
import tk.mybatis.mapper.annotation.RegisterMapper;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.common.MySqlMapper;

/** Adds to {@link Mapper} what every table needs. */
@RegisterMapper
public interface BaseDao<T> extends Mapper<T>, MySqlMapper<T>, IdListMapper<T, Long> {
    @SelectProvider(type = Templates.class, method = "dynamicSQL")
    List<T> selectNewest(@Param("count") int count);

    @SelectProvider(type = Templates.class, method = "dynamicSQL")
    int countDifferent(T sample);

    @DeleteProvider(type = Templates.class, method = "dynamicSQL")
    int deleteAfter(@Param("id") long id);
}
