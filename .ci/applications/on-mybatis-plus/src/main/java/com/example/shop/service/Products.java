package com.example.shop.service;

import com.baomidou.mybatisplus.extension.service.IService;
import com.example.shop.model.Product;
import java.util.List;

public interface Products extends IService<Product> {
    boolean rename(String from, String to);

    List<String> namesInGroup(String group);
}
