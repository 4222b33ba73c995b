package com.example.people

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication

@SpringBootApplication(proxyBeanMethods = false)
class PeopleApplication

fun main(args: Array<String>) {
    runApplication<PeopleApplication>(*args).use { context ->
        println("In Rome: " + context.getBean(PersonMapper::class.java).search(city = "Rome"))
    }
}
