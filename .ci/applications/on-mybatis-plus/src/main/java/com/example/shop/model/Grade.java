package com.example.shop.model;

import com.baomidou.mybatisplus.annotation.EnumValue;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
public enum Grade {
    PLAIN("p"),
    FINE("f");

    @EnumValue
    private final String code;
}
