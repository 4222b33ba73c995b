package io.sqlprovider.benchmark.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** An account in the table that the writing workloads change. */
public class Signup extends Account {
    private static final long serialVersionUID = 1;

    /** Returns one without a key, and with two more properties left null. */
    public static Signup numbered(long n) {
        Signup signup = new Signup();
        signup.setName("name " + n);
        signup.setEmail("user@example.com");
        signup.setAge((int) (n % 60));
        signup.setBalance(BigDecimal.valueOf(n % 100_000, 2));
        signup.setActive(true);
        signup.setCreated(LocalDateTime.of(2024, 1, 1, 12, 0));
        signup.setCity("Oslo");
        return signup;
    }
}
