package io.sqlprovider.peers.plugins.shop;

import com.github.pagehelper.PageHelper;
import com.github.pagehelper.PageInterceptor;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Properties;
import org.apache.ibatis.cursor.Cursor;
import org.apache.ibatis.session.SqlSession;

/** A filter at {@code prepare}, on each kind of call. */
public class TenantFilter extends Shop {
    @Override
    public Object run(TestDatabase db) throws Exception {
        PageInterceptor pages = new PageInterceptor();
        pages.setProperties(new Properties());
        try (SqlSession session = open(db, new TenantPlugin(), pages).openSession()) {
            Customers customers = session.getMapper(Customers.class);
            see(customers.all());
            see(customers.byIds(List.of(1L, 2L)));
            PageHelper.startPage(1, 2);
            seePage(customers.all());
            try (Cursor<Customer> cursor = customers.cursor()) {
                cursor.forEach(this::see);
            }
            see(customers.sign("zoe"));
        }
        return seen;
    }
}
