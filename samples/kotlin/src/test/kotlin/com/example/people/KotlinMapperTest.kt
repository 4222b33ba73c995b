package com.example.people

import io.sqlprovider.spring.test.ProviderTest
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired

@ProviderTest
class KotlinMapperTest(@param:Autowired val people: PersonMapper) {
    @Test
    fun aMissingColumnLeavesTheDefault() {
        assertThat(people.names()).contains(Person(1, "Ann", city = "unknown", visits = 1))
    }

    @Test
    fun aSelectedNullIsNull() {
        assertThat(people.get(2)).isEqualTo(Person(2, "Bob", city = null, visits = 5))
    }

    @Test
    fun aProviderLivesInACompanionObject() {
        assertThat(people.search().map { it.id }).containsExactly(1, 2, 3)
        assertThat(people.search(city = "Rome", minVisits = 4).map { it.id }).containsExactly(3)
    }

    @Test
    fun aMethodWithABodyQueriesByPropertyReference() {
        assertThat(people.named("Cy")).containsExactly(Person(3, "Cy", "Rome", 8))
    }

    @Test
    fun onlyANullableReturnTypeGivesNull() {
        assertThat(people.find(9)).isNull()
        assertThatThrownBy { people.get(9) }.hasMessageContaining("PersonMapper.get").hasMessageContaining("no row")
    }
}
