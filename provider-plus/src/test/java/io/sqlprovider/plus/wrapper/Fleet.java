package io.sqlprovider.plus.wrapper;

import io.sqlprovider.annotation.Delete;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.annotation.TableId;
import io.sqlprovider.plus.config.MybatisConfiguration;
import io.sqlprovider.plus.config.MybatisSqlSessionFactoryBuilder;
import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Three cars, and a mapper with statements of its own that take a wrapper. */
final class Fleet {
    private Fleet() {}

    static class Car {
        @TableId(type = IdType.INPUT)
        @Nullable
        Integer id;

        @Nullable
        String plateText;

        @Nullable
        Integer getId() {
            return id;
        }

        @Nullable
        String getPlateText() {
            return plateText;
        }

        String getColour() {
            return "no column";
        }
    }

    /** Holds a wrapper, as an application's query object may. */
    record Search(Wrapper<Car> filter) {}

    interface Cars extends BaseMapper<Car> {
        @Select("select id from car ${ew.customSqlSegment}")
        List<Integer> ids(@Param(Constants.WRAPPER) Wrapper<Car> wrapper);

        @Select("select id from car ${ew.getCustomSqlSegment}")
        List<Integer> idsByGetter(@Param("ew") LambdaQueryWrapper<Car> wrapper);

        @Select("""
                <script>${ew.sqlFirst} select
                <choose><when test="ew != null and ew.sqlSelect != null">${ew.SqlSelect}</when><otherwise>*</otherwise></choose>
                from car
                <where>
                  <if test="ew.entity != null and ew.nonEmptyOfEntity">id = #{ew.entity.id}</if>
                  <if test="ew.paramNameValuePairs.least != null">and id > #{ew.paramNameValuePairs.least}</if>
                  <if test="!ew.emptyOfWhere and ew.isNonEmptyOfNormal() and ew.sqlSegment != ''">and ${ew.sqlSegment}</if>
                </where> ${ew.sqlComment}</script>""")
        List<Car> scripted(@Param("ew") Wrapper<Car> wrapper);

        @Select("select ${ew.sqlSelect} from car where id > #{least} and ${ew.getSqlSegment()}")
        List<Car> above(@Param("least") int least, @Param("ew") AbstractWrapper<Car, ?, ?> wrapper);

        @Select("select id from car ${filter.customSqlSegment}")
        List<Integer> searched(Search search);

        @SelectProvider(type = Sql.class, method = "ids")
        List<Integer> provided(@Param("ew") Wrapper<Car> wrapper);

        @SelectProvider(type = Sql.class, method = "lambdaIds")
        List<Integer> providedByLambda(@Param("ew") LambdaQueryWrapper<Car> wrapper);

        @Update("update car set ${ew.sqlSet} ${ew.customSqlSegment}")
        int change(@Param("ew") Wrapper<Car> wrapper);

        @Delete("<script>delete from car where 1 = 1 <if test='ew.nonEmptyOfWhere'>and ${ew.sqlSegment}</if></script>")
        int scrap(@Param("ew") Wrapper<Car> wrapper);

        @Delete(
                "<script>delete from car where id = #{id} <if test='ew.nonEmptyOfWhere'>and ${ew.sqlSegment}</if></script>")
        int scrapOne(@Param("id") int id, @Param("ew") Wrapper<Car> wrapper);
    }

    static class Sql {
        public static String ids(@Param("ew") Wrapper<Car> wrapper) {
            return "select id from car " + wrapper.getCustomSqlSegment();
        }

        public static String lambdaIds(@Param("ew") LambdaQueryWrapper<Car> wrapper) {
            return "select id from car " + wrapper.getCustomSqlSegment();
        }
    }

    /** Makes the table, with the column name that the setting leads to. */
    static SqlSessionFactory factory(TestDatabase db, boolean underscores) {
        db.execute(
                "create table car (id int primary key, " + (underscores ? "plate_text" : "plateText") + " varchar(99))",
                "insert into car values (1, 'a'), (2, 'b'), (3, null)");
        MybatisConfiguration configuration =
                new MybatisConfiguration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.setMapUnderscoreToCamelCase(underscores);
        configuration.addMapper(Cars.class);
        return new MybatisSqlSessionFactoryBuilder().build(configuration);
    }

    /** Runs a test on a session that commits each statement. */
    static void with(TestDatabase db, Consumer<Cars> test) {
        try (SqlSession session = factory(db, true).openSession(true)) {
            test.accept(session.getMapper(Cars.class));
        }
    }

    static LambdaQueryWrapper<Car> query() {
        return new LambdaQueryWrapper<>();
    }
}
