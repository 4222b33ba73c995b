package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.helpers.app.mappers.Notes;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.ibatis.exceptions.PersistenceException;
import org.apache.ibatis.executor.result.DefaultResultHandler;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.session.SqlSessionManager;
import org.apache.ibatis.session.defaults.DefaultSqlSessionFactory;

/** Uses a SqlSessionManager with and without a managed session. */
public class ManageSessions implements Scenario {
    @Override
    public Object run(TestDatabase db) {
        db.execute("create table note (id int primary key)");
        Configuration configuration = Seen.configuration(db.dataSource());
        configuration.addMapper(Notes.class);
        DefaultSqlSessionFactory factory = new DefaultSqlSessionFactory(configuration);
        SqlSessionManager manager = SqlSessionManager.newInstance(factory);
        Notes notes = manager.getMapper(Notes.class);
        Seen seen = new Seen();

        notes.add(1);
        seen.note("committed at once", () -> db.count("note"));
        seen.note("duplicate", () -> {
            try {
                return notes.add(1);
            } catch (PersistenceException e) {
                return "refused";
            }
        });
        seen.attempt("commit without a session", manager::commit);
        seen.attempt("close without a session", manager::close);
        seen.note("connection without a session", manager::getConnection);

        manager.startManagedSession();
        notes.add(2);
        seen.note("own write", notes::ids);
        seen.note("other thread", () -> CompletableFuture.supplyAsync(manager::isManagedSessionStarted)
                .get());
        manager.rollback();
        notes.add(3);
        manager.commit();
        notes.add(4);
        manager.close();
        seen.note("after close", () -> List.of(manager.isManagedSessionStarted(), notes.ids()));

        manager.startManagedSession(ExecutorType.BATCH);
        manager.insert(Notes.class.getName() + ".add", 5);
        seen.note("batch", () -> manager.flushStatements().size());
        manager.commit();
        manager.close();

        DefaultResultHandler handler = new DefaultResultHandler();
        manager.select(Notes.class.getName() + ".ids", handler);
        seen.note("handler", handler::getResultList);
        SqlSessionFactory built = new SqlSessionFactoryBuilder().build(configuration);
        seen.note(
                "cast",
                () -> ((DefaultSqlSessionFactory) built).getConfiguration().equals(configuration));
        return seen.values;
    }
}
