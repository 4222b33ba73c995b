package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.sql.Statement;
import java.util.List;
import org.apache.ibatis.annotations.Many;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.executor.resultset.ResultSetHandler;
import org.apache.ibatis.mapping.FetchType;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;

/** Nested and lazy selects behind a filter and a mask. */
public class NestedSelects extends Shop {
    /** An owner that can be loaded lazily. */
    public static class Author {
        private List<Customer> customers;

        public List<Customer> getCustomers() {
            return customers;
        }

        public void setCustomers(List<Customer> customers) {
            this.customers = customers;
        }
    }

    /** The same select, eager and lazy. */
    public interface Authors {
        @Select("select 'eve' author")
        @Results(@Result(property = "customers", column = "author", many = @Many(select = "by")))
        Author eager();

        @Select("select 'eve' author")
        @Results(
                @Result(
                        property = "customers",
                        column = "author",
                        many = @Many(select = "by", fetchType = FetchType.LAZY)))
        Author lazy();

        @Select("select * from customer where author = #{author} order by id")
        List<Customer> by(String author);
    }

    @Intercepts(@Signature(type = ResultSetHandler.class, method = "handleResultSets", args = Statement.class))
    static class Mask implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            List<?> results = (List<?>) invocation.proceed();
            for (Object each : results) {
                if (each instanceof Customer customer) {
                    customer.phone = "*" + customer.phone;
                }
            }
            return results;
        }
    }

    @Override
    public Object run(TestDatabase db) {
        SqlSessionFactory factory = open(db, new TenantPlugin(), new Mask());
        factory.getConfiguration().addMapper(Authors.class);
        Author outlivesItsSession;
        try (SqlSession session = factory.openSession()) {
            Authors authors = session.getMapper(Authors.class);
            see(authors.eager().getCustomers());
            session.clearCache();
            see(authors.lazy().getCustomers());
            session.clearCache();
            outlivesItsSession = authors.lazy();
        }
        see(outlivesItsSession.getCustomers());
        return seen;
    }
}
