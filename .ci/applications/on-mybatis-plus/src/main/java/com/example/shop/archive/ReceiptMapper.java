package com.example.shop.archive;

import com.baomidou.mybatisplus.core.mapper.BaseMapper;

public interface ReceiptMapper extends BaseMapper<Receipt> {}
