package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.helpers.app.mappers.Notes;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.stream.Stream;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.SqlSessionUtils;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Scans for mappers in a Spring file, and takes sessions inside and outside a transaction. */
public class UseSpring implements Scenario {
    @Override
    public Object run(TestDatabase db) {
        db.execute("create table note (id int primary key)");
        Seen seen = new Seen();
        try (GenericXmlApplicationContext context = new GenericXmlApplicationContext()) {
            context.getBeanFactory().registerSingleton("dataSource", db.dataSource());
            context.load("classpath:" + Seen.FOLDER + "beans.xml");
            context.refresh();
            seen.note("scanned", () -> Stream.of(context.getBeanDefinitionNames())
                    .filter(name -> name.contains(".mappers."))
                    .map(name -> name.substring(name.indexOf("mappers.")) + " "
                            + context.getBeanDefinition(name).isLazyInit())
                    .toList());
            Notes notes = context.getBean(Notes.class);
            SqlSessionFactory factory = context.getBean(SqlSessionFactory.class);
            TransactionTemplate transactions =
                    new TransactionTemplate(new DataSourceTransactionManager(db.dataSource()));

            transactions.executeWithoutResult(status -> {
                notes.add(1);
                write(seen, "inside", factory, 2);
                seen.note("both writes", notes::ids);
                status.setRollbackOnly();
            });
            seen.note("rolled back", notes::ids);
            transactions.executeWithoutResult(status -> {
                SqlSession batch = SqlSessionUtils.getSqlSession(factory, ExecutorType.BATCH, null);
                batch.getMapper(Notes.class).add(3);
                SqlSessionUtils.closeSqlSession(batch, factory);
            });
            write(seen, "outside", factory, 4);
            seen.note("committed", notes::ids);
        }
        return seen.values;
    }

    private static void write(Seen seen, String name, SqlSessionFactory factory, int id) {
        SqlSession session = SqlSessionUtils.getSqlSession(factory);
        try {
            session.getMapper(Notes.class).add(id);
            session.commit();
            seen.note(
                    name,
                    () -> List.of(
                            SqlSessionUtils.isSqlSessionTransactional(session, factory),
                            session.getConnection().getAutoCommit()));
        } finally {
            SqlSessionUtils.closeSqlSession(session, factory);
        }
    }
}
