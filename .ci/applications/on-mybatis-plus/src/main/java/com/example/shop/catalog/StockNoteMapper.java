package com.example.shop.catalog;

import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.example.shop.model.StockNote;

public interface StockNoteMapper extends BaseMapper<StockNote> {}
