package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.KeySequence;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.incrementer.PostgreKeyGenerator;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.apache.ibatis.session.SqlSession;

/** Takes keys from a sequence, and passes over the annotation where no key generator is set. */
public class SequenceKeys implements Scenario {
    @KeySequence("ticket_seq")
    public static class Ticket {
        public Long id;
    }

    public interface Tickets extends BaseMapper<Ticket> {}

    @Override
    public Object run(TestDatabase db) {
        db.execute("create sequence ticket_seq start with 500", "create table ticket (id bigint primary key)");
        String rows = "select id from ticket order by id";
        Journal journal = new Journal(db);
        GlobalConfig settings = Journal.countingKeys();
        settings.getDbConfig().setKeyGenerators(List.of(new PostgreKeyGenerator()));
        try (SqlSession session = journal.open(settings, Tickets.class)) {
            Ticket given = new Ticket();
            given.id = 7L;
            journal.write(
                    "sequence", rows, () -> session.getMapper(Tickets.class).insert(given) + " " + given.id);
            journal.write("batch", rows, () -> session.getMapper(Tickets.class)
                    .insert(List.of(new Ticket(), new Ticket()))
                    .isEmpty());
        }
        try (SqlSession session = journal.open(Journal.countingKeys(), Tickets.class)) {
            journal.write(
                    "no generator", rows, () -> session.getMapper(Tickets.class).insert(new Ticket()));
        }
        return journal.seen;
    }
}
