package com.example.library;

import io.sqlprovider.sql.SQL;

public class SearchSql {
    public static String search(String author, Integer since) {
        SQL sql = new SQL().SELECT("id", "title", "author", "published_in").FROM("book");
        if (author != null) {
            sql.WHERE("author = #{author}");
        }
        if (since != null) {
            sql.WHERE("published_in >= #{since}");
        }
        return sql.ORDER_BY("published_in", "id").toString();
    }
}
