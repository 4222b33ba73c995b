package com.example.people

import io.sqlprovider.SqlSessionFactoryBuilder
import io.sqlprovider.session.Configuration
import io.sqlprovider.session.Environment
import io.sqlprovider.session.JdbcTransactionFactory
import io.sqlprovider.session.SqlSessionFactory
import org.h2.jdbcx.JdbcDataSource

/** Returns a factory for one mapper. Each of its sessions has a database of its own, with the sample's rows. */
fun factoryOf(mapper: Class<*>, configuration: Configuration = Configuration()): SqlSessionFactory {
    val database = JdbcDataSource()
    database.setURL("jdbc:h2:mem:;INIT=runscript from 'classpath:schema.sql'")
    configuration.environment = Environment("test", JdbcTransactionFactory(), database)
    configuration.isMapUnderscoreToCamelCase = true
    configuration.addMapper(mapper)
    return SqlSessionFactoryBuilder().build(configuration)
}

inline fun <reified M : Any> withMapper(configuration: Configuration = Configuration(), test: M.() -> Unit) {
    factoryOf(M::class.java, configuration).openSession().use { it.getMapper(M::class.java).test() }
}
