package com.example.shop.model;

import com.baomidou.mybatisplus.annotation.IEnum;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@Getter
@RequiredArgsConstructor
public enum Size implements IEnum<Integer> {
    SMALL(10),
    LARGE(20);

    private final Integer value;
}
