package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.util.List;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.session.SqlSession;
import tk.mybatis.mapper.annotation.KeySql;
import tk.mybatis.mapper.code.ORDER;
import tk.mybatis.mapper.common.base.BaseSelectMapper;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.entity.EntityTable;
import tk.mybatis.mapper.entity.IDynamicTableName;
import tk.mybatis.mapper.genid.GenId;
import tk.mybatis.mapper.gensql.GenSql;

/** An insertSelective of the application, with each kind of key that works on every database. */
public class OwnInserts implements Scenario {
    public static class Row implements IDynamicTableName {
        String label;

        @Transient
        String table;

        @Override
        public String getDynamicTableName() {
            return table;
        }
    }

    @Table(name = "keyed")
    public static class ByDriver extends Row {
        @Id
        @GeneratedValue(generator = "JDBC")
        Long id;
    }

    @Table(name = "keyed")
    public static class ByQuery extends Row {
        @Id
        @KeySql(genSql = NextKey.class, order = ORDER.BEFORE)
        Long id;
    }

    public static class NextKey implements GenSql {
        @Override
        public String genSql(EntityTable table, EntityColumn column) {
            return "select max(" + column.getColumn() + ") + 100 from " + table.getName();
        }
    }

    @Table(name = "keyed")
    public static class ByCode extends Row {
        @Id
        @KeySql(genId = FixedKey.class)
        Long id;
    }

    public static class FixedKey implements GenId<Long> {
        @Override
        public Long genId(String table, String column) {
            return 900L;
        }
    }

    public interface Drivers extends BaseSelectMapper<ByDriver>, OwnInsertMapper<ByDriver> {
        @Select("select concat(id, ' ', label, ' ', origin) from ${table} order by id")
        List<String> rows(@Param("table") String table);
    }

    public interface Queries extends OwnInsertMapper<ByQuery> {}

    public interface Codes extends OwnInsertMapper<ByCode> {}

    @Override
    public Object run(TestDatabase db) {

        for (String table : List.of("keyed", "keyed_2")) {
            db.execute("create table " + table
                    + " (id {identity}, label varchar(9) default 'none', origin varchar(9) default '-')");
        }
        try (SqlSession session = App.open(db, Drivers.class, Queries.class, Codes.class)) {
            Drivers drivers = session.getMapper(Drivers.class);
            ByDriver first = new ByDriver();
            ByDriver elsewhere = new ByDriver();
            elsewhere.table = "keyed_2";
            elsewhere.label = "moved";
            ByQuery queried = new ByQuery();
            ByQuery given = new ByQuery();
            given.id = 50L;
            ByCode coded = new ByCode();
            ByDriver annotated = new ByDriver();
            drivers.insertSelective(first);
            drivers.insertSelective(elsewhere);
            session.getMapper(Queries.class).insertSelective(queried);
            session.getMapper(Queries.class).insertSelective(given);
            session.getMapper(Codes.class).insertSelective(coded);
            drivers.insert(annotated);
            return App.seen(
                    first.id,
                    elsewhere.id,
                    queried.id,
                    given.id,
                    coded.id,
                    annotated.id,
                    drivers.rows("keyed"),
                    drivers.rows("keyed_2"));
        }
    }
}
