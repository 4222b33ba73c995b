package io.sqlprovider.peers.plugins.shop;

import java.util.List;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Many;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.ResultType;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.SelectKey;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.cursor.Cursor;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;

/** The statements that the plugins work on. */
public interface Customers {
    @Select("select * from customer order by id")
    List<Customer> all();

    @Select("select * from customer order by id")
    List<Customer> within(RowBounds bounds);

    @Select("select * from customer order by id")
    Cursor<Customer> cursor();

    @Select("select * from customer order by id")
    @ResultType(Customer.class)
    void each(ResultHandler<Customer> handler);

    @Select("select * from customer where phone = #{phone}")
    List<Customer> byPhone(@Param("phone") String phone);

    @Select("select * from customer where author = #{user} and name <> #{not} order by id")
    List<Customer> mine(@Param("not") String not);

    @Select("""
            <script><bind name="any" value="'%'"/>select * from customer where name like #{any} and id in
            <foreach collection="ids" item="id" open="(" separator="," close=")">#{id}</foreach> order by id</script>""")
    List<Customer> byIds(@Param("ids") List<Long> ids);

    @Select("select * from customer where id = #{id}")
    @Results(@Result(property = "neighbours", column = "tenant", many = @Many(select = "ofTenant")))
    Customer withNeighbours(long id);

    @Select("select * from customer where tenant = #{tenant} order by id")
    List<Customer> ofTenant(int tenant);

    @Insert("insert into customer (name, phone, tenant, author) values (#{name}, #{phone}, #{tenant}, #{author})")
    @Options(useGeneratedKeys = true, keyProperty = "id", keyColumn = "id")
    int add(Customer customer);

    @Insert("insert into customer (id, name, tenant) values (#{id}, #{name}, #{tenant})")
    @SelectKey(
            statement = "select max(id) + 10 from customer",
            keyProperty = "id",
            before = true,
            resultType = Long.class)
    int addWithKeyQuery(Customer customer);

    @Insert("""
            <script>insert into customer (name, phone, tenant, author) values
            <foreach collection="list" item="c" separator=",">(#{c.name}, #{c.phone}, #{c.tenant}, #{c.author})</foreach></script>""")
    int addAll(List<Customer> customers);

    @Update("update customer set author = #{author} where id > 0")
    int sign(String author);

    @Insert("insert into journal (line) values (#{line})")
    int note(String line);
}
