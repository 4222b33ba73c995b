package com.example.library;

import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.annotation.SelectProvider;
import java.util.List;

@Mapper
public interface SearchMapper {
    @SelectProvider(type = SearchSql.class, method = "search")
    List<Book> search(String author, Integer since);
}
