package com.example.shop;

import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.sql.ProviderMethodResolver;
import io.sqlprovider.sql.SQL;
import java.util.List;

/** The README's example of a provider with a mistake. */
public interface ItemMapper {
    @SelectProvider(Sql.class)
    List<String> names(String category, int minPrice);

    final class Sql implements ProviderMethodResolver {
        public static String names(String category, int minPrice) {
            SQL sql = new SQL().SELECT("name").FROM("item").WHERE("price >= #{minPrice}");
            if (category != null) {
                sql.WHERE("category = #{catgory}");
            }
            return sql.toString();
        }
    }
}
