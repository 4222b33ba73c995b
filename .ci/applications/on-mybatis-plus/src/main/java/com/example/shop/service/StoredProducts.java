package com.example.shop.service;

import com.baomidou.mybatisplus.core.conditions.update.LambdaUpdateWrapper;
import com.baomidou.mybatisplus.core.toolkit.StringUtils;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import com.baomidou.mybatisplus.extension.toolkit.SqlHelper;
import com.example.shop.catalog.ProductMapper;
import com.example.shop.model.Product;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class StoredProducts extends ServiceImpl<ProductMapper, Product> implements Products {
    @Override
    public boolean rename(String from, String to) {
        LambdaUpdateWrapper<Product> change = new LambdaUpdateWrapper<>();
        return SqlHelper.retBool(baseMapper.update(null, change.set(Product::getName, to).eq(Product::getName, from)));
    }

    @Override
    public List<String> namesInGroup(String group) {
        return lambdaQuery()
                .eq(StringUtils.isNotBlank(group), Product::getGroup, group)
                .orderByAsc(Product::getName)
                .list()
                .stream()
                .map(Product::getName)
                .toList();
    }
}
