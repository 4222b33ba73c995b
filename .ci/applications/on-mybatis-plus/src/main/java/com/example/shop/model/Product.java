package com.example.shop.model;

import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.TableName;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.extension.handlers.JacksonTypeHandler;
import java.time.LocalDateTime;
import java.util.Map;
import lombok.Data;
import lombok.experimental.Accessors;
import org.apache.ibatis.type.JdbcType;

@Data
@Accessors(chain = true)
@TableName(value = "product", autoResultMap = true)
public class Product {
    @TableId(type = IdType.ASSIGN_ID)
    private Long id;

    private String name;
    private Integer priceCents;
    private Grade grade;
    private Size size;

    @TableField("`group`")
    private String group;

    @TableField(typeHandler = JacksonTypeHandler.class)
    private Map<String, Object> details;

    @TableField(updateStrategy = FieldStrategy.ALWAYS, jdbcType = JdbcType.VARCHAR)
    private String offer;

    @TableField(insertStrategy = FieldStrategy.NOT_EMPTY, whereStrategy = FieldStrategy.NOT_EMPTY)
    private String origin;

    @TableField(select = false)
    private Integer costCents;

    @TableField(update = "%s + 1", updateStrategy = FieldStrategy.ALWAYS)
    private Integer edits;

    @TableField(fill = FieldFill.INSERT)
    private String madeBy;

    @TableField(fill = FieldFill.INSERT_UPDATE)
    private LocalDateTime changedAt;

    @Version
    private Integer version;

    @TableLogic(value = "0", delval = "9")
    private Integer deleted;

    @TableField(exist = false)
    private String label;
}
