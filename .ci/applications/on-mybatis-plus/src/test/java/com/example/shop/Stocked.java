package com.example.shop;

import com.example.shop.catalog.ProductMapper;
import com.example.shop.model.Product;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

/** Starts each test with five products, and rolls back after it. */
@SpringBootTest
@Transactional
abstract class Stocked {
    @Autowired ProductMapper products;
    @Autowired JdbcTemplate jdbc;

    @BeforeEach
    void stock() {
        long id = 0;
        for (String name : List.of("apple", "bread", "cheese", "dates", "eggs")) {
            id++;
            products.insert(new Product()
                    .setId(id)
                    .setName(name)
                    .setPriceCents(100 * (int) id)
                    .setGroup(id % 2 == 0 ? "dry" : "fresh"));
        }
    }

    static List<String> names(List<Product> found) {
        return found.stream().map(Product::getName).toList();
    }

    /** Returns what a query's one row holds, as the driver gives it. */
    String stored(String query) {
        return jdbc.queryForMap(query).values().toString();
    }
}
