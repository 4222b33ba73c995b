package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import org.apache.ibatis.cursor.Cursor;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;

/** Calls that pass a plugin by on MyBatis: a cached select, a later call of a batch, and the two kinds of stream. */
public class Leaks extends Shop {
    @Override
    public Object run(TestDatabase db) throws Exception {
        TenantPlugin filter = new TenantPlugin();
        SqlSessionFactory factory = open(db, filter, new Secrets.Mask());
        try (SqlSession session = factory.openSession()) {
            Customers customers = session.getMapper(Customers.class);
            customers.all();
            filter.tenant = 2;
            see(customers.all());
            try (Cursor<Customer> cursor = customers.cursor()) {
                cursor.forEach(this::see);
            }
            customers.each(context -> see(context.getResultObject()));
        }
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            session.getMapper(Customers.class).sign("two");
            filter.tenant = 1;
            session.getMapper(Customers.class).sign("one");
            session.commit();
        }
        see(db.rows("select distinct tenant, author from customer order by tenant, author"));
        return seen;
    }
}
