package com.example.people

import io.sqlprovider.annotation.SelectProvider
import io.sqlprovider.sql.ProviderMethodResolver
import io.sqlprovider.verify.Finding
import io.sqlprovider.verify.SkipProviderCalls
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test

class KotlinProvidersTest {
    object Single : ProviderMethodResolver {
        fun inObject() = if (this === Single) "select 'object'" else "select 'a copy'"
    }

    class Outer private constructor() {
        companion object Texts : ProviderMethodResolver {
            fun byName() = if (this === Texts) "select 'companion'" else "select 'a copy'"

            @JvmStatic
            fun shared() = "select 'static'"
        }
    }

    interface Sound {
        @SelectProvider(Single::class)
        fun inObject(): String

        @SelectProvider(Outer::class)
        fun byName(): String

        @SelectProvider(Outer.Texts::class, method = "byName")
        fun direct(): String

        @SelectProvider(Outer::class, method = "shared")
        fun shared(): String

        @SelectProvider(Sound::class, method = "own")
        fun own(id: Long, column: String): String

        companion object {
            fun own(column: String) = "select ${if (column == "city") "city" else "id"} from person where id = #{id}"
        }
    }

    class Mistakes {
        companion object {
            fun name(city: String) = "select id from person where city = #{ctiy}" + if (city.isEmpty()) " limit 1" else ""

            fun column() = "select frist_name from person"
        }
    }

    object ObjectMistakes {
        fun name(city: String) = "select id from person where city = #{ctiy}" + if (city.isEmpty()) " limit 1" else ""
    }

    @SkipProviderCalls
    class Skipped {
        companion object {
            fun column() = listOf("select", "frist_name", "from", "person").joinToString(" ")
        }
    }

    interface Faulty {
        @SelectProvider(Mistakes::class, method = "name")
        fun inCompanion(city: String, unused: Int): List<Long>

        @SelectProvider(ObjectMistakes::class, method = "name")
        fun inObject(city: String, unused: Int): List<Long>

        @SelectProvider(Mistakes::class, method = "column")
        fun column(): List<String>

        @SelectProvider(Skipped::class, method = "column")
        fun skipped(): List<String>
    }

    interface Misspelled {
        @SelectProvider(Mistakes::class, method = "colum")
        fun column(): List<String>
    }

    @Test
    fun theOneInstanceOfAnObjectOrACompanionIsCalled() = withMapper<Sound> {
        assertThat(listOf(inObject(), byName(), direct(), shared(), own(1, "city")))
            .containsExactly("object", "companion", "companion", "static", "Rome")
    }

    @Test
    fun theCheckPassesSoundProviders() {
        assertThat(factoryOf(Sound::class.java).verifyAgainstDatabase().enforcingAdvisories().findings()).isEmpty()
    }

    @Test
    fun theCheckReadsTheirCode() {
        val findings = factoryOf(Faulty::class.java).verify().enforcingAdvisories().findings()
        assertThat(findings.map(::method)).containsExactlyInAnyOrder("inCompanion", "inObject")
        for (finding in findings) {
            assertThat(finding.message()).contains("ctiy", "'city'")
            assertThat(finding.source()).endsWith("KotlinProvidersTest.kt")
        }
    }

    @Test
    fun theCheckCallsThemUnlessTheirClassSaysNotTo() {
        val report = factoryOf(Faulty::class.java).verifyAgainstDatabase().enforcingAdvisories()
        assertThat(report.findings().map(::method)).contains("column").doesNotContain("skipped")
    }

    @Test
    fun aMisspelledMethodGetsTheNameInTheCompanion() {
        assertThatThrownBy { withMapper<Misspelled> { column() } }.hasMessageContaining("Did you mean 'column'")
    }

    private fun method(finding: Finding) = finding.statement().substringAfterLast('.')
}
