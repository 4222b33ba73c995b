package io.sqlprovider.benchmark.data;

import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row of ten columns, as a bean. */
public class Account implements Serializable {
    private static final long serialVersionUID = 1;

    @Id
    @Column(insertable = false)
    @GeneratedValue(generator = "JDBC")
    private @Nullable Long id;

    private @Nullable String name;
    private @Nullable String email;
    private @Nullable Integer age;
    private @Nullable BigDecimal balance;
    private @Nullable Boolean active;
    private @Nullable LocalDateTime created;
    private @Nullable String city;
    private @Nullable Double score;
    private @Nullable Integer visits;

    public @Nullable Long getId() {
        return id;
    }

    public void setId(@Nullable Long id) {
        this.id = id;
    }

    public @Nullable String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = name;
    }

    public @Nullable String getEmail() {
        return email;
    }

    public void setEmail(@Nullable String email) {
        this.email = email;
    }

    public @Nullable Integer getAge() {
        return age;
    }

    public void setAge(@Nullable Integer age) {
        this.age = age;
    }

    public @Nullable BigDecimal getBalance() {
        return balance;
    }

    public void setBalance(@Nullable BigDecimal balance) {
        this.balance = balance;
    }

    public @Nullable Boolean getActive() {
        return active;
    }

    public void setActive(@Nullable Boolean active) {
        this.active = active;
    }

    public @Nullable LocalDateTime getCreated() {
        return created;
    }

    public void setCreated(@Nullable LocalDateTime created) {
        this.created = created;
    }

    public @Nullable String getCity() {
        return city;
    }

    public void setCity(@Nullable String city) {
        this.city = city;
    }

    public @Nullable Double getScore() {
        return score;
    }

    public void setScore(@Nullable Double score) {
        this.score = score;
    }

    public @Nullable Integer getVisits() {
        return visits;
    }

    public void setVisits(@Nullable Integer visits) {
        this.visits = visits;
    }

    @Override
    public String toString() {
        return Arrays.asList(id, name, email, age, balance, active, created, city, score, visits)
                .toString();
    }
}
