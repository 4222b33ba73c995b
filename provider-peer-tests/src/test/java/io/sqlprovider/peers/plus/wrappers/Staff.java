package io.sqlprovider.peers.plus.wrappers;

import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.SqlCondition;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.MybatisSqlSessionFactoryBuilder;
import com.baomidou.mybatisplus.core.conditions.Wrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.Constants;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** People, whose rows are deleted logically, and the same columns in a table whose rows are really deleted. */
final class Staff {
    private Staff() {}

    /** The getters are inherited, as those of a base entity are. */
    public static class Member {
        @TableId(type = IdType.INPUT)
        Long id;

        @TableField(condition = SqlCondition.LIKE_RIGHT, whereStrategy = FieldStrategy.NOT_EMPTY)
        String firstName;

        Integer age;

        @TableField("dept_no")
        Integer team;

        public Long getId() {
            return id;
        }

        public String getFirstName() {
            return firstName;
        }

        public Integer getAge() {
            return age;
        }

        public Integer getTeam() {
            return team;
        }

        @Override
        public String toString() {
            return id + ":" + firstName + ":" + age + ":" + team;
        }
    }

    public static class Person extends Member {
        @TableLogic
        Integer gone;

        static Person of(long id, String firstName) {
            Person person = new Person();
            person.id = id;
            person.firstName = firstName;
            return person;
        }
    }

    public static class Guest extends Member {}

    public interface People extends BaseMapper<Person> {
        @Select("select id from person ${ew.customSqlSegment}")
        List<Long> ids(@Param(Constants.WRAPPER) Wrapper<?> wrapper);

        @Select("select id from person ${ew.getCustomSqlSegment}")
        List<Long> idsByGetter(@Param(Constants.WRAPPER) Wrapper<Person> wrapper);

        @Select("""
                <script>select ${ew.sqlSelect} from person where id > #{above}
                <if test="ew != null and !ew.emptyOfWhere and ew.nonEmptyOfNormal">and</if> ${ew.sqlSegment}</script>""")
        List<Person> chosen(@Param("above") long above, @Param("ew") Wrapper<Person> wrapper);

        @Select("select id from person where ${one.sqlSegment} and ${two.sqlSegment} order by id")
        List<Long> both(@Param("one") QueryWrapper<Person> one, @Param("two") QueryWrapper<Person> two);

        @Select("select id from person where age > #{ew.paramNameValuePairs.least} and ${ew.sqlSegment}")
        List<Long> withExtraValue(@Param("ew") Wrapper<Person> wrapper);

        @SelectProvider(type = Staff.Sql.class, method = "ids")
        List<Long> provided(@Param("ew") Wrapper<Person> wrapper);

        @Update("update person set ${ew.sqlSet} ${ew.customSqlSegment}")
        int change(@Param("ew") Wrapper<Person> wrapper);
    }

    public interface Guests extends BaseMapper<Guest> {}

    public static class Sql {
        public static String ids(@Param("ew") Wrapper<Person> wrapper) {
            return "select id from person " + wrapper.getCustomSqlSegment();
        }
    }

    static void fill(TestDatabase db) {
        for (String table : List.of("person", "guest")) {
            db.execute(
                    "create table " + table
                            + " (id bigint primary key, first_name varchar(20), age int, dept_no int, gone int default 0)",
                    "insert into " + table + " values (1, 'ann', 1, 1, 0), (2, 'bob', 2, 1, 0), (3, 'anna', 3, 2, 1),"
                            + " (4, null, 4, 2, 0), (5, 'nab', null, 3, 0), (6, 'bo', 2, null, 0), (7, 'ann', 5, 3, 0),"
                            + " (8, 'b', 0, 1, 1), (9, '', 3, 2, 0)");
        }
    }

    static MybatisPlusInterceptor paging() {
        MybatisPlusInterceptor paging = new MybatisPlusInterceptor();
        paging.addInnerInterceptor(new PaginationInnerInterceptor());
        return paging;
    }

    static SqlSession open(TestDatabase db) {
        fill(db);
        MybatisConfiguration configuration =
                new MybatisConfiguration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addInterceptor(paging());
        configuration.addMapper(People.class);
        configuration.addMapper(Guests.class);
        return new MybatisSqlSessionFactoryBuilder().build(configuration).openSession();
    }

    /** Returns a table's rows as the session's transaction sees them, deleted ones too. */
    static String stored(SqlSession session, String table) throws SQLException {
        StringBuilder text = new StringBuilder();
        try (Statement statement = session.getConnection().createStatement();
                ResultSet rows = statement.executeQuery("select * from " + table + " order by id")) {
            while (rows.next()) {
                for (int column = 1; column <= 5; column++) {
                    text.append(rows.getString(column)).append(column < 5 ? ":" : " ");
                }
            }
        }
        return text.toString();
    }

    /** Returns a row with its keys in lower case and in order, since databases differ in both. */
    static String describe(Map<String, Object> row) {
        Map<String, Object> sorted = new TreeMap<>();
        if (row != null) {
            row.forEach((key, value) -> sorted.put(key.toLowerCase(Locale.ROOT), value));
        }
        return sorted.toString();
    }
}
