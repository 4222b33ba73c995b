package com.example.shop.model;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.KeySequence;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableName;
import lombok.Data;

@Data
@TableName(value = "invoice", schema = "billing")
@KeySequence("billing.invoice_numbers")
public class Invoice {
    @TableId(value = "invoice_no", type = IdType.INPUT)
    private Long number;

    private String customer = "Ann";
}
