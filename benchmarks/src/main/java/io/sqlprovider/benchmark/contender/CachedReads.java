package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import java.util.List;

/** A read through a shared cache on its default settings, which gives each caller a copy. */
public interface CachedReads {
    List<Account> cachedBeans(int count);
}
