package io.sqlprovider.peers.tktemplates.app;

import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.SelectKey;
import tk.mybatis.mapper.annotation.RegisterMapper;

/** Has the names of two of tk.mybatis's own methods. */
@RegisterMapper
public interface OwnInsertMapper<T> {
    @InsertProvider(type = OwnInsertProvider.class, method = "dynamicSQL")
    int insertSelective(T record);

    @SelectKey(statement = "select 77", keyProperty = "id", before = true, resultType = Long.class)
    @InsertProvider(type = OwnInsertProvider.class, method = "dynamicSQL")
    int insert(T record);
}
