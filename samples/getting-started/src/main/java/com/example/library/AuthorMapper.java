package com.example.library;

import io.sqlprovider.annotation.Mapper;
import java.util.List;

@Mapper
public interface AuthorMapper {
    List<Author> publishedBefore(Integer year);
}
