package com.example.shop.model;

import lombok.Data;
import lombok.experimental.Accessors;

/** Its table, its key and its deleted flag all come from the settings. */
@Data
@Accessors(chain = true)
public class StockNote {
    private Long id;
    private String body;
    private String author;
    private String gone;
}
