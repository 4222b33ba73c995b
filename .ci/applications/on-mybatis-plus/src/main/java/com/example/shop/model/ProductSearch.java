package com.example.shop.model;

import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** A page that carries what is searched for. */
@Getter
@RequiredArgsConstructor
public class ProductSearch extends Page<Product> {
    private final int atLeast;
}
