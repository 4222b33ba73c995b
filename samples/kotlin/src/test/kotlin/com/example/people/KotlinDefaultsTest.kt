package com.example.people

import io.sqlprovider.annotation.Arg
import io.sqlprovider.annotation.FetchType
import io.sqlprovider.annotation.Many
import io.sqlprovider.annotation.One
import io.sqlprovider.annotation.Result
import io.sqlprovider.annotation.Results
import io.sqlprovider.annotation.Select
import io.sqlprovider.session.Configuration
import io.sqlprovider.session.DefaultObjectFactory
import io.sqlprovider.verify.Finding
import java.util.UUID
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

class KotlinDefaultsTest {
    data class Computed(val id: Long, val label: String = "no. $id", val token: UUID = UUID.randomUUID())

    data class Overloaded @JvmOverloads constructor(val id: Long, val a: String = "a", val b: String = "b")

    data class AllDefaults(
        val id: Long = 0,
        val city: String? = "unknown",
        var note: String? = "none",
        val visits: Int = 1,
    )

    data class Total(val city: String, val total: Long = 0)

    data class Town(val city: String, val people: List<Person> = emptyList(), val country: String = "Italy")

    open class Visitor(val id: Long, val note: String = "none") {
        open var person: Person? = null
    }

    @JvmInline
    value class Name(val text: String)

    data class Named(val firstName: Name, val visits: Int = 1)

    @JvmRecord
    data class Row(val id: Long, val name: String, val city: String? = "unknown")

    class Wide(
        val id: Long,
        val p1: Int = 1, val p2: Int = 2, val p3: Int = 3, val p4: Int = 4, val p5: Int = 5, val p6: Int = 6,
        val p7: Int = 7, val p8: Int = 8, val p9: Int = 9, val p10: Int = 10, val p11: Int = 11,
        val p12: Int = 12, val p13: Int = 13, val p14: Int = 14, val p15: Int = 15, val p16: Int = 16,
        val p17: Int = 17, val p18: Int = 18, val p19: Int = 19, val p20: Int = 20, val p21: Int = 21,
        val p22: Int = 22, val p23: Int = 23, val p24: Int = 24, val p25: Int = 25, val p26: Int = 26,
        val p27: Int = 27, val p28: Int = 28, val p29: Int = 29, val p30: Int = 30, val p31: Int = 31,
        val p32: Int = 32, val p33: Int = 33, val p34: Int = 34,
    )

    interface Rows {
        @Select("\${sql}")
        fun people(sql: String): List<Person>

        @Select("select x as id from system_range(1, 2500)")
        fun computed(): List<Computed>

        @Select("select 1 as id, 'x' as b")
        fun overloaded(): Overloaded

        @Select("\${sql}")
        fun allDefaults(sql: String): List<AllDefaults>

        @Select("select first_name from person where id = 1")
        fun named(): Named

        @Select("select x as id, 0 as p32, -1 as p2 from system_range(1, 2500)")
        fun wide(): List<Wide>

        @Select("select id, first_name as fn, city as town from person where id = 2")
        @Results(Result(property = "firstName", column = "fn"), Result(property = "city", column = "town"))
        fun mapped(): Person

        @Select("select id, first_name as fn from person where id = 2")
        @Results(Result(property = "name", column = "fn"))
        fun record(): Row

        @Select("select id, first_name, visits from person where id = 2")
        @Arg(column = "id", name = "id")
        @Arg(column = "first_name", name = "firstName")
        @Arg(column = "city", name = "city")
        @Arg(column = "visits", name = "visits")
        fun byArguments(): Person

        @Select("select id, first_name from person")
        @Results(
            Result(property = "id", column = "id", id = true),
            Result(property = "firstName", column = "first_name"),
            id = "person",
        )
        fun mappedPeople(): List<Person>

        @Select("select city, id, first_name from person where city = 'Rome' order by id")
        @Results(
            Result(property = "city", column = "city", id = true),
            Result(property = "people", many = Many(resultMap = "person")),
        )
        fun town(): Town

        @Select("select 2 as id")
        @Results(Result(property = "person", column = "id", one = One(select = "person", fetchType = FetchType.LAZY)))
        fun visitor(): Visitor

        @Select("select * from person where id = #{id}")
        fun person(id: Long): Person
    }

    interface Totals {
        @Select("select city, count(*) from person where city = 'Rome' group by city")
        fun total(): Total
    }

    /** More rows than are read before the row reader becomes generated code. */
    private val many = "from system_range(1, 2500)"

    @Test
    fun everyRowOfALongResultGetsItsDefaultsAndItsNulls() = withMapper<Rows> {
        assertThat(people("select x as visits, x as id, 'A' as first_name $many"))
            .isEqualTo((1..2500).map { Person(it.toLong(), "A", "unknown", it) })
        assertThat(people("select x as id, 'A' as first_name, case when mod(x, 2) = 0 then 'Rome' end as city $many"))
            .isEqualTo((1..2500).map { Person(it.toLong(), "A", if (it % 2 == 0) "Rome" else null, 1) })
    }

    @Test
    fun aSelectedNullNeverBecomesTheDefaultOfANonNullParameter() = withMapper<Rows> {
        for (row in listOf(1, 2400)) {
            assertThatThrownBy { people("select x as id, 'A' as first_name, nullif(x, $row) as visits $many") }
                .hasMessageContainingAll("Rows.people", "'VISITS' is null", "argument 4")
        }
    }

    @Test
    fun aParameterWithoutADefaultNeedsItsColumn() = withMapper<Rows> {
        assertThatThrownBy { people("select id from person") }.hasMessageContaining("firstName")
    }

    @Test
    fun defaultsAreComputedForEachRow() = withMapper<Rows> {
        val rows = computed()
        assertThat(rows.map { it.label }).isEqualTo((1..2500).map { "no. $it" })
        assertThat(rows.map { it.token }).doesNotHaveDuplicates()
    }

    @Test
    fun aSurplusColumnDoesNotTakeThePlaceOfAMissingOne() = withMapper<Rows> {
        assertThat(people("select id, first_name, 'x' as email, 7 as age, 8 as size from person where id = 1"))
            .containsExactly(Person(1, "Ann"))
        assertThat(people("select id, first_name, visits, 7 as age from person where id = 1"))
            .containsExactly(Person(1, "Ann", visits = 3))
        assertThat(overloaded()).isEqualTo(Overloaded(1, b = "x"))
    }

    @Test
    fun oneColumnForEachParameterIsTakenInOrderWithAWarning() {
        withMapper<Totals> { assertThat(total()).isEqualTo(Total("Rome", 2)) }
        val finding = factoryOf(Totals::class.java).verifyAgainstDatabase().findings().single()
        assertThat(finding.kind()).isEqualTo(Finding.Kind.MISPLACED_COLUMN)
        assertThat(finding.message()).contains("'total'", "not its default")
        val byName = Configuration().apply { isArgNameBasedConstructorAutoMapping = true }
        withMapper<Totals>(byName) { assertThat(total()).isEqualTo(Total("Rome")) }
    }

    @Test
    fun aClassOfOnlyDefaultsTakesNullWhereItCan() = withMapper<Rows> {
        assertThat(allDefaults("select 1 as id")).containsExactly(AllDefaults(1))
        assertThat(allDefaults("select x as id, null as city, null as note, null as visits $many"))
            .isEqualTo((1..2500).map { AllDefaults(it.toLong(), null, null, 1) })
    }

    @Test
    fun resultMapsLeaveDefaultsToo() = withMapper<Rows> {
        assertThat(mapped()).isEqualTo(Person(2, "Bob", city = null))
        assertThat(byArguments()).isEqualTo(Person(2, "Bob", visits = 5))
        assertThat(record()).isEqualTo(Row(2, "Bob"))
    }

    @Test
    fun aJoinFillsACollectionThatHasADefault() = withMapper<Rows> {
        assertThat(town()).isEqualTo(Town("Rome", listOf(Person(1, "Ann", "Rome"), Person(3, "Cy", "Rome"))))
    }

    @Test
    fun aLazyPropertyIsLoaded() = withMapper<Rows> {
        val visitor = visitor()
        assertThat(visitor.note).isEqualTo("none")
        assertThat(visitor.person?.firstName).isEqualTo("Bob")
    }

    @Test
    fun aValueClassMayBeAParameter() = withMapper<Rows> {
        assertThat(named()).isEqualTo(Named(Name("Ann")))
    }

    @Test
    fun moreThan32ParametersHaveTheirDefaults() = withMapper<Rows> {
        assertThat(wide().map { listOf(it.p1, it.p2, it.p31, it.p32, it.p33, it.p34) }.distinct())
            .containsExactly(listOf(1, -1, 31, 0, 33, 34))
    }

    @Test
    fun anObjectFactoryOfTheApplicationGetsTheDefaults() {
        withMapper<Rows>(Configuration().apply { objectFactory = object : DefaultObjectFactory() {} }) {
            assertThat(people("select x as id, 'A' as first_name $many"))
                .isEqualTo((1..2500).map { Person(it.toLong(), "A") })
        }
    }
}
