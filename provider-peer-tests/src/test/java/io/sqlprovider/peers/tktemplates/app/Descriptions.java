package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tk.mybatis.mapper.annotation.KeySql;
import tk.mybatis.mapper.annotation.Version;
import tk.mybatis.mapper.code.Style;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.entity.EntityTable;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SqlHelper;
import tk.mybatis.mapper.util.StringUtil;

/** What the helpers tell about entities and names, outside any template. */
public class Descriptions implements Scenario {
    public static class Keys {
        @Id
        @KeySql(useGeneratedKeys = true)
        Long id;

        @Column(insertable = false, updatable = false)
        String madeAt;

        int primitive;
    }

    @Table(name = "pair", schema = "shop")
    public static class Pair {
        String first;
        String secondHalf;
    }

    public interface Books extends Mapper<Book> {}

    public interface AllKeys extends Mapper<Keys> {}

    public interface Pairs extends Mapper<Pair> {}

    @Override
    public Object run(TestDatabase db) {

        tk.mybatis.mapper.session.Configuration configuration = new tk.mybatis.mapper.session.Configuration();
        configuration.setMapperHelper(new MapperHelper());
        List.of(Books.class, AllKeys.class, Pairs.class).forEach(configuration::addMapper);
        Map<String, Object> seen = new TreeMap<>();
        for (Class<?> entity : List.of(Book.class, Keys.class, Pair.class)) {
            EntityTable table = EntityHelper.getEntityTable(entity);
            seen.put(
                    table.getName(),
                    App.seen(
                            table.getPrefix(),
                            table.getSchema(),
                            List.of(table.getKeyColumns()),
                            List.of(table.getKeyProperties()),
                            table.getEntityClassPKColumns().size(),
                            EntityHelper.getOrderByClause(entity),
                            Arrays.stream(EntityHelper.getSelectColumns(entity).split(",", -1))
                                    .sorted()
                                    .toList(),
                            SqlHelper.selectCount(entity),
                            SqlHelper.whereLogicDelete(entity, true)));
            table.getPropertyMap()
                    .forEach((name, column) -> seen.put(
                            table.getName() + "." + name,
                            App.seen(
                                    column.getColumn(),
                                    column.getJavaType().getName(),
                                    column.isId(),
                                    column.isIdentity(),
                                    column.getGenerator(),
                                    column.getOrder(),
                                    column.getOrderBy(),
                                    column.getColumnHolder("e", "_s").startsWith("#{e." + name + "_s"),
                                    column.isInsertable(),
                                    column.isUpdatable(),
                                    column.getEntityField().isAnnotationPresent(Version.class))));
        }
        for (String name : List.of("userName", "UserID", "_aB", "a__b_1", "USER_NAME")) {
            seen.put(
                    name,
                    App.seen(
                            StringUtil.underlineToCamelhump(name),
                            Arrays.stream(Style.values())
                                    .map(style -> StringUtil.convertByStyle(name, style))
                                    .toList()));
        }
        MapperTemplate template = new BatchProvider(BatchMapper.class, new MapperHelper());
        template.getConfig().setIDENTITY("select {0} {1} {2}");
        seen.put(
                "identity",
                template.getIDENTITY(
                        EntityHelper.getEntityTable(Book.class).getPropertyMap().get("title")));
        return seen;
    }
}
