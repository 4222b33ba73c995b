package com.example.people

import io.sqlprovider.annotation.Select
import io.sqlprovider.exception.BindingException
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

class KotlinMethodsTest {
    interface Base<K, T> {
        @Select("select city from person where id = #{id}")
        fun city(id: K): T

        fun describe(id: K): Any = "base"

        fun replaced(): String = "body"

        fun inherited(vararg ids: K) = ids.map(::city)
    }

    interface Strict : Base<Long, String> {
        override fun describe(id: Long): String = "in " + city(id)

        @Select("select 'statement'")
        override fun replaced(): String

        fun city(first: Long, second: Long) = city(first) + city(second)

        fun failing(): Unit = throw IllegalStateException("own")

        @Select("select city from person where id = 2")
        fun nothing(): String

        @Select("select cast(null as varbinary)")
        fun bytes(): ByteArray

        @Select("select city from person order by id")
        fun cities(): List<String>

        @Select("select city from person order by id")
        fun citiesOrNull(): List<String?>
    }

    interface Lenient : Base<Long, String?>

    interface Unfinished {
        fun written() = 1

        fun forgotten(): Int
    }

    @Test
    fun aMethodWithABodyRunsIt() = withMapper<Strict> {
        assertThat(Strict::class.java.getMethod("failing").isDefault).isFalse()
        assertThat(inherited(1, 3)).containsExactly("Rome", "Rome")
        assertThat(city(1, 3)).isEqualTo("RomeRome")
        assertThatThrownBy { failing() }.isExactlyInstanceOf(IllegalStateException::class.java).hasMessage("own")
    }

    @Test
    fun anOverrideWinsThroughEitherInterface() = withMapper<Strict> {
        val base: Base<Long, String> = this
        assertThat(listOf(describe(1), base.describe(1))).containsOnly("in Rome")
        assertThat(listOf(replaced(), base.replaced())).containsOnly("statement")
    }

    @Test
    fun theCheckWantsAStatementOnlyWhereThereIsNoBody() {
        assertThat(factoryOf(Strict::class.java).verify().findings()).isEmpty()
        assertThat(factoryOf(Unfinished::class.java).verify().errors().single().statement()).endsWith(".forgotten")
    }

    @Test
    fun aNullForANonNullTypeNamesTheStatement() = withMapper<Strict> {
        assertThatThrownBy { nothing() }
            .isInstanceOf(BindingException::class.java)
            .hasMessageContainingAll("Strict.nothing", "the result is null", "String?")
        assertThatThrownBy { bytes() }.hasMessageContainingAll("Strict.bytes", "not nullable")
    }

    @Test
    fun soDoesANullAmongNonNullElements() = withMapper<Strict> {
        assertThatThrownBy { cities() }.hasMessageContainingAll("Strict.cities", "not nullable")
        assertThat(citiesOrNull()).containsExactly("Rome", null, "Rome")
    }

    @Test
    fun theMapperSaysWhetherATypeVariableIsNullable() {
        withMapper<Strict> { assertThatThrownBy { city(2) }.hasMessageContainingAll("Strict.city", "not nullable") }
        withMapper<Lenient> { assertThat(city(2)).isNull() }
    }

    @Test
    fun aMethodThatJavaDeclaresStillGivesNull() = withMapper<PersonMapper> {
        assertThat(selectByPrimaryKey(9L)).isNull()
    }
}
