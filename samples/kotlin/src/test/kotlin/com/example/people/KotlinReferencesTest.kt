package com.example.people

import io.sqlprovider.crud.CrudMapper
import io.sqlprovider.crud.Example
import io.sqlprovider.crud.Weekend
import io.sqlprovider.crud.WeekendSqls
import io.sqlprovider.plus.annotation.TableName
import io.sqlprovider.plus.config.MybatisConfiguration
import io.sqlprovider.plus.mapper.BaseMapper
import io.sqlprovider.plus.wrapper.LambdaQueryWrapper
import jakarta.persistence.Column
import jakarta.persistence.Id
import jakarta.persistence.Table
import java.io.File
import kotlin.reflect.KProperty1
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

private val Person.shout: String
    get() = firstName.uppercase()

class KotlinReferencesTest {
    open class Entity {
        @Id
        var id: Long? = null
    }

    @Table(name = "person")
    class Guest : Entity() {
        @Column(name = "visits")
        var isRegular: Int? = null

        @Column(name = "first_name")
        var name: String? = null
    }

    interface Guests : CrudMapper<Guest>

    @TableName("person")
    data class Member(var id: Long? = null, var firstName: String? = null, var city: String? = null)

    interface Members : BaseMapper<Member>

    @Test
    fun anExampleSelectsFiltersAndSortsByProperty() = withMapper<PersonMapper> {
        val example = Example(Person::class.java).select(Person::id, Person::firstName)
        example.createCriteria().andEqualTo(Person::city, "Rome")
        example.orderBy(Person::visits).desc()
        assertThat(selectByExample(example)).containsExactly(Person(3, "Cy"), Person(1, "Ann"))
    }

    @Test
    fun soDoTheWeekendForms() = withMapper<PersonMapper> {
        val weekend = Weekend.of(Person::class.java).excludeProperties(Person::visits)
        weekend.weekendCriteria().andIsNull(Person::city)
        assertThat(selectByExample(weekend)).containsExactly(Person(2, "Bob", city = null))

        val where = WeekendSqls.custom<Person>().andGreaterThan(Person::visits, 5)
        val example = Example.builder(Person::class.java).where(where).build()
        assertThat(selectByExample(example).map { it.id }).containsExactly(3)
    }

    @Test
    fun soDoesALambdaWrapper() = withMapper<Members>(MybatisConfiguration()) {
        val query = LambdaQueryWrapper<Member>().eq(Member::city, "Rome").ne(Member::firstName, "Ann")
        assertThat(selectList(query).map { it.firstName }).containsExactly("Cy")
    }

    @Test
    fun onePlaceInTheCodeMayPassSeveralProperties() = withMapper<PersonMapper> {
        fun countWithout(property: KProperty1<Person, *>): Int {
            val example = Example(Person::class.java)
            example.createCriteria().andIsNull(property)
            return selectCountByExample(example)
        }
        assertThat(listOf(Person::city, Person::visits).map(::countWithout)).containsExactly(1, 0)
    }

    @Test
    fun aPropertyMayBeInheritedOrStartWithIs() = withMapper<Guests> {
        val example = Example(Guest::class.java)
        example.createCriteria().andGreaterThan(Guest::id, 1).andLessThan(Guest::isRegular, 8)
        assertThat(selectByExample(example).map { it.name }).containsExactly("Bob")
    }

    @Test
    fun aReferenceToAJavaGetterNamesItsProperty() = withMapper<Guests> {
        val example = Example(Guest::class.java)
        example.createCriteria().andIsNotNull(File::getName).andEqualTo(File::getName, "Cy")
        assertThat(selectByExample(example).map { it.id }).containsExactly(3)
    }

    @Test
    fun aLambdaOrAnExtensionPropertyIsRefused() {
        val example = Example(Person::class.java)
        val property: KProperty1<Person, String> = Person::firstName
        assertThatThrownBy { example.orderBy<Person> { it.firstName } }.hasMessageContaining("names no property")
        assertThatThrownBy { example.orderBy<Person> { property(it).length } }.hasMessageContaining("names no property")
        assertThatThrownBy { example.orderBy<Person> { property(it) + "!" } }.hasMessageContaining("names no property")
        assertThatThrownBy { example.orderBy(Person::shout) }.hasMessageContaining("own property")
    }
}
