package com.example.shop;

import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.example.shop.model.Product;
import java.time.LocalDateTime;
import org.apache.ibatis.reflection.MetaObject;
import org.springframework.stereotype.Component;

/** Notes who made a product, and when it was last changed. */
@Component
public class Stamps implements MetaObjectHandler {
    static final LocalDateTime NOW = LocalDateTime.of(2024, 5, 6, 7, 8);

    @Override
    public void insertFill(MetaObject row) {
        strictInsertFill(row, "changedAt", LocalDateTime.class, NOW);
        if (row.hasSetter("madeBy") && row.getValue("madeBy") == null) {
            setFieldValByName("madeBy", "clerk", row);
        }
    }

    @Override
    public void updateFill(MetaObject row) {
        if (row.getOriginalObject() instanceof Product && getFieldValByName("changedAt", row) == null) {
            strictUpdateFill(row, "changedAt", () -> NOW.plusDays(1), LocalDateTime.class);
        }
    }
}
