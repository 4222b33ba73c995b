package com.example.library.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StocktakingTest {
    @Test
    void loadsAScriptAndCountsTheCopies() throws Exception {
        try (Stocktaking stock = new Stocktaking()) {
            stock.load("stock.sql");
            assertThat(stock.copiesOn("A")).isEqualTo(2);
            assertThat(stock.shelvesWithGaps()).containsExactly("A");
        }
    }

    @Test
    void runsWithoutSpring() {
        assertThat(getClass().getResource("/org/springframework/core/SpringVersion.class")).isNull();
    }
}
