package io.sqlprovider.peers.tk;

import io.sqlprovider.entity.KeySql;
import io.sqlprovider.entity.LogicDelete;
import io.sqlprovider.entity.Order;
import io.sqlprovider.entity.Version;
import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.util.List;

/** An entity with both libraries' annotations. Each reads only its own. */
@Table(name = "item")
public class Item {
    @Id
    @Order
    @KeySql(useGeneratedKeys = true)
    @tk.mybatis.mapper.annotation.Order
    @tk.mybatis.mapper.annotation.KeySql(useGeneratedKeys = true)
    public Long id;

    public String itemName;

    @Column(name = "qty")
    public Integer amount;

    @Column(updatable = false)
    public String origin;

    @Version
    @tk.mybatis.mapper.annotation.Version
    public Integer version;

    @LogicDelete
    @tk.mybatis.mapper.annotation.LogicDelete
    public Integer deleted;

    @Transient
    public String note;

    public List<Item> parts;

    static Item of(Long id, String itemName, Integer amount, Integer version) {
        Item item = new Item();
        item.id = id;
        item.itemName = itemName;
        item.amount = amount;
        item.version = version;
        return item;
    }

    @Override
    public String toString() {
        return id + " " + itemName + " " + amount + " " + origin + " " + version + " " + deleted;
    }
}
