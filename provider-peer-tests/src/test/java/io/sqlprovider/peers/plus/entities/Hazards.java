package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.GlobalConfigUtils;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.apache.ibatis.session.SqlSession;

/** The calls in which the peer loses data or fails without need. */
public class Hazards implements Scenario {
    public static class Account {
        public Long id;
        public String owner;

        @Version
        public Integer version;
    }

    public interface Accounts extends BaseMapper<Account> {}

    private static Account account(Long id, String owner, Integer version) {
        Account account = new Account();
        account.id = id;
        account.owner = owner;
        account.version = version;
        return account;
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table account (id bigint primary key, owner varchar(9), version int)",
                "insert into account values (1, 'a', 5), (2, 'b', 5)");
        Journal journal = new Journal(db);
        try (SqlSession session = journal.open(GlobalConfigUtils.defaults(), Accounts.class)) {
            Accounts accounts = session.getMapper(Accounts.class);
            journal.note(
                    "stale version after or",
                    () -> accounts.update(
                            account(null, "x", 1),
                            new UpdateWrapper<Account>().eq("id", 1).or().eq("id", 2)));
            journal.write(
                    "failed batch",
                    "select id from account order by id",
                    () -> accounts.insert(List.of(account(3L, "c", 1), account(1L, "d", 1)), 1));
            journal.note("no keys", () -> accounts.selectBatchIds(List.of()) + " " + accounts.deleteByIds(List.of()));
        }
        return journal.seen;
    }
}
