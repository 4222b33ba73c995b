package com.example.people

import jakarta.persistence.Column
import jakarta.persistence.Id

/** A row of the table `person`. */
data class Person(
    @field:Id val id: Long,
    val firstName: String,
    val city: String? = "unknown",
    @field:Column val visits: Int = 1,
)
