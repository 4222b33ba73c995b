package io.sqlprovider.internal.call.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void everyListedClassExists() throws Exception {
        assertThat(WarmUp.loadCallPath()).isGreaterThan(50);
    }
}
