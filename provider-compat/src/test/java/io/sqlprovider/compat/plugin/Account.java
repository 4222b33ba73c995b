package io.sqlprovider.compat.plugin;

import io.sqlprovider.entity.Version;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The entity of these tests. */
public class Account implements Serializable {
    private static final long serialVersionUID = 1L;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String secret;
    public String author;

    @Version
    public Integer version;

    static Account of(String secret) {
        Account account = new Account();
        account.secret = secret;
        return account;
    }

    /** The accounts in a call's parameter object. */
    static List<Account> in(Object parameter) {
        if (parameter instanceof Map<?, ?> named) {
            return named.containsKey("record")
                    ? in(named.get("record"))
                    : named.containsKey("collection") ? in(named.get("collection")) : List.of();
        }
        Collection<?> all = parameter instanceof Collection<?> many ? many : Collections.singletonList(parameter);
        return all.stream()
                .filter(Account.class::isInstance)
                .map(Account.class::cast)
                .toList();
    }

    @Override
    public String toString() {
        return secret;
    }
}
