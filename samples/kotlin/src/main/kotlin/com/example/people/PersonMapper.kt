package com.example.people

import io.sqlprovider.annotation.Mapper
import io.sqlprovider.annotation.Select
import io.sqlprovider.annotation.SelectProvider
import io.sqlprovider.crud.CrudMapper
import io.sqlprovider.crud.Example

@Mapper
interface PersonMapper : CrudMapper<Person> {
    @Select("select * from person where id = #{id}")
    fun find(id: Long): Person?

    @Select("select * from person where id = #{id}")
    fun get(id: Long): Person

    @Select("select id, first_name from person order by id")
    fun names(): List<Person>

    @SelectProvider(PersonSql::class, method = "search")
    fun search(city: String? = null, minVisits: Int = 0): List<Person>

    fun named(name: String): List<Person> {
        val example = Example(Person::class.java)
        example.createCriteria().andEqualTo(Person::firstName, name)
        return selectByExample(example)
    }
}
