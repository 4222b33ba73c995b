package com.example.shop.archive;

import lombok.Data;
import lombok.experimental.Accessors;

@Data
@Accessors(chain = true)
public class Receipt {
    private String id;
    private Integer totalCents;
}
