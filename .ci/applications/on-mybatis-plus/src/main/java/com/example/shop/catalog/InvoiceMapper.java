package com.example.shop.catalog;

import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.example.shop.model.Invoice;

public interface InvoiceMapper extends BaseMapper<Invoice> {}
