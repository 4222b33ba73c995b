package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import org.apache.ibatis.session.SqlSession;

/** An identity whose key tk.mybatis gets from MySQL's function. */
public class LastInsertId implements Scenario {
    public static class Visit {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        Long id;
    }

    public interface Visits extends OwnInsertMapper<Visit> {}

    @Override
    public Object run(TestDatabase db) {

        db.execute("create table visit (id {identity}, origin varchar(9))");
        try (SqlSession session = App.open(db, Visits.class)) {
            List<Visit> visits = List.of(new Visit(), new Visit(), new Visit());
            visits.get(2).id = 9L;
            visits.forEach(session.getMapper(Visits.class)::insertSelective);
            return App.seen(visits.stream().map(visit -> visit.id).toArray());
        }
    }
}
