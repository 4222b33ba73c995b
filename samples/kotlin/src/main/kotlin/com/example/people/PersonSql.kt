package com.example.people

import io.sqlprovider.sql.SQL

/** Writes the SQL of [PersonMapper]. */
class PersonSql {
    companion object {
        fun search(city: String?): String {
            val sql = SQL().SELECT("*").FROM("person").WHERE("visits >= #{minVisits}")
            if (city != null) {
                sql.WHERE("city = #{city}")
            }
            return sql.ORDER_BY("id").toString()
        }
    }
}
