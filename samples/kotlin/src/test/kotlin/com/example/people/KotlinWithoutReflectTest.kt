package com.example.people

import java.io.File
import java.net.URLClassLoader
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

class KotlinWithoutReflectTest {
    class Application : Runnable {
        override fun run() = withMapper<PersonMapper> {
            assertThat(named("Bob")).containsExactly(Person(2, "Bob", null, 5))
            assertThat(search(city = "Rome")).hasSize(2)
            assertThat(find(9)).isNull()
            assertThatThrownBy { get(9) }.hasMessageContaining("not nullable")
            assertThatThrownBy { names() }.hasMessageContainingAll("org.jetbrains.kotlin:kotlin-reflect", "Person")
        }
    }

    @Test
    fun onlyDefaultsNeedKotlinReflectAndSaySo() {
        val jars = System.getProperty("java.class.path").split(File.pathSeparator).filter { "kotlin-reflect" !in it }
        val thread = Thread.currentThread()
        val before = thread.contextClassLoader
        URLClassLoader(jars.map { File(it).toURI().toURL() }.toTypedArray(), ClassLoader.getPlatformClassLoader()).use {
            thread.contextClassLoader = it
            try {
                (it.loadClass(Application::class.java.name).getConstructor().newInstance() as Runnable).run()
            } finally {
                thread.contextClassLoader = before
            }
        }
    }
}
