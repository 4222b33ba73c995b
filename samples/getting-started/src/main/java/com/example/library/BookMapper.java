package com.example.library;

import io.sqlprovider.annotation.Mapper;
import io.sqlprovider.crud.CrudMapper;

@Mapper
public interface BookMapper extends CrudMapper<Book> {}
