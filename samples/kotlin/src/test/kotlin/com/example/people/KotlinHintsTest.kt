package com.example.people

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.springframework.aot.generate.DefaultGenerationContext
import org.springframework.aot.generate.InMemoryGeneratedFiles
import org.springframework.aot.generate.NameGenerator
import org.springframework.context.annotation.AnnotationConfigApplicationContext
import org.springframework.context.aot.ApplicationContextAotGenerator
import org.springframework.javapoet.ClassName

class KotlinHintsTest {
    @Test
    fun aNativeImageKeepsCompanionsAndTheBodiesOfMethods() {
        val names = NameGenerator(ClassName.get(PeopleApplication::class.java))
        val generation = DefaultGenerationContext(names, InMemoryGeneratedFiles())
        AnnotationConfigApplicationContext().use {
            it.register(PeopleApplication::class.java)
            ApplicationContextAotGenerator().processAheadOfTime(it, generation)
        }

        val hints = generation.runtimeHints.reflection()
        assertThat(hints.getTypeHint(PersonSql::class.java)!!.fields().map { it.name }).contains("Companion")
        assertThat(hints.getTypeHint(PersonSql.Companion::class.java)).isNotNull
        assertThat(hints.getTypeHint(Class.forName(PersonMapper::class.java.name + "\$DefaultImpls"))).isNotNull
    }
}
