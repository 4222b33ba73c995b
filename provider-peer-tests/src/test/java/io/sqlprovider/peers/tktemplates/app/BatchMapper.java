package io.sqlprovider.peers.tktemplates.app;

import java.util.List;
import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.annotations.UpdateProvider;
import tk.mybatis.mapper.annotation.RegisterMapper;

@RegisterMapper
public interface BatchMapper<T> {
    @Options(useGeneratedKeys = true, keyProperty = "id")
    @InsertProvider(type = BatchProvider.class, method = "dynamicSQL")
    int insertBatch(List<T> list);

    @UpdateProvider(type = BatchProvider.class, method = "dynamicSQL")
    int updateBatch(List<T> list);

    @UpdateProvider(type = BatchProvider.class, method = "dynamicSQL")
    int updateChanged(@Param("record") T record);

    @SelectProvider(type = BatchProvider.class, method = "dynamicSQL")
    int countAll();
}
