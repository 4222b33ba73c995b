package io.sqlprovider.peers.tktemplates.app;

import java.util.List;
import org.apache.ibatis.annotations.DeleteProvider;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.annotations.UpdateProvider;
import tk.mybatis.mapper.annotation.RegisterMapper;

@RegisterMapper
public interface OwnExampleMapper<T> {
    @SelectProvider(type = OwnExampleProvider.class, method = "dynamicSQL")
    List<T> find(Object example);

    @SelectProvider(type = OwnExampleProvider.class, method = "dynamicSQL")
    int tally(Object example);

    @UpdateProvider(type = OwnExampleProvider.class, method = "dynamicSQL")
    int change(@Param("record") T record, @Param("example") Object example);

    @SelectProvider(type = OwnExampleProvider.class, method = "dynamicSQL")
    boolean matches(T probe);

    @DeleteProvider(type = OwnExampleProvider.class, method = "dynamicSQL")
    int hide(T probe);
}
