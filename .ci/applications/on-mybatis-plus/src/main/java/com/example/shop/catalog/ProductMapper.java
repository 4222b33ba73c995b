package com.example.shop.catalog;

import com.baomidou.mybatisplus.annotation.InterceptorIgnore;
import com.baomidou.mybatisplus.core.conditions.Wrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.core.toolkit.Constants;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.example.shop.model.Product;
import com.example.shop.model.ProductSearch;
import java.util.List;
import org.apache.ibatis.annotations.Delete;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;

public interface ProductMapper extends BaseMapper<Product> {
    @Select("select name from product where price_cents >= #{least} order by name")
    IPage<String> names(IPage<String> page, @Param("least") int least);

    @Select("select name from product ${ew.customSqlSegment}")
    List<String> namesWhere(Page<?> page, @Param(Constants.WRAPPER) Wrapper<Product> wrapper);

    IPage<Product> search(ProductSearch search);

    Page<Product> matching(Page<Product> page, @Param(Constants.WRAPPER) Wrapper<Product> wrapper);

    int totalCents(@Param(Constants.WRAPPER) Wrapper<Product> wrapper);

    @Delete("delete from product")
    @InterceptorIgnore(blockAttack = "true")
    int purge();
}
