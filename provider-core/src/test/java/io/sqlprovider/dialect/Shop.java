package io.sqlprovider.dialect;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import java.util.List;

/** The entities and mappers of the dialects' tests. */
final class Shop {
    private Shop() {}

    static class Item {
        @Id
        @GeneratedValue
        Long id;

        String name;

        static Item of(Long id, String name) {
            Item item = new Item();
            item.id = id;
            item.name = name;
            return item;
        }
    }

    static class Ticket {
        @Id
        @GeneratedValue(strategy = GenerationType.SEQUENCE)
        @SequenceGenerator(name = "ticket_seq")
        Long id;

        byte[] scan;
    }

    static class Tag {
        @Id
        String code = "a";
    }

    static class Rank {
        @Id
        Long id;

        String level;
        String plan;
    }

    static class Order {
        String orderNo;
    }

    interface Items extends CrudMapper<Item> {}

    interface Tickets extends CrudMapper<Ticket> {}

    interface Tags extends CrudMapper<Tag> {}

    interface Ranks extends CrudMapper<Rank> {}

    interface Own {
        @Select("${sql}")
        List<Long> rows(String sql, PageRequest request);

        @Select("${sql}")
        Page<Long> page(String sql, PageRequest request);

        @Update("update item set a = #{value}")
        int set(Object value);

        @Update("update item set a = #{value,jdbcType=BOOLEAN}")
        int setFlag(Boolean value);

        @Insert("insert into orders (a) values (1)")
        @Options(useGeneratedKeys = true, keyProperty = "orderNo")
        int add(Order order);
    }
}
