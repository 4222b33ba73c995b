package io.sqlprovider.peers.plus.paging;

import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.baomidou.mybatisplus.extension.plugins.pagination.PageDTO;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;

/** Writes pages as JSON, and reads them back. */
public class PageJson implements Scenario {
    @Override
    public Object run(TestDatabase db) throws Exception {
        ObjectMapper json = new ObjectMapper();
        List<String> seen = new ArrayList<>();
        for (Page<?> page : List.of(
                new Page<String>(2, 3, 7).setRecords(List.of("a")).addOrder(OrderItem.desc("id")),
                new PageDTO<String>(2, 3, 7, false).addOrder(OrderItem.desc("id")),
                new Page<>(-2, -1, 7),
                new Page<>(0, 0, 7),
                new Shelf.BookPage())) {
            String text = json.writeValueAsString(page);
            seen.add(text);
            seen.add(json.writeValueAsString(json.readValue(text, page.getClass())));
            seen.add(page.hasPrevious() + " " + page.hasNext() + " " + page.offset() + " " + page.searchCount());
        }
        seen.add(json.writeValueAsString(new Shelf.Search<>("a")));
        return seen;
    }
}
