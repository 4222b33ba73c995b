package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.annotations.DeleteProvider;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Result;
import org.apache.ibatis.annotations.Results;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.annotations.UpdateProvider;
import org.apache.ibatis.builder.StaticSqlSource;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.scripting.xmltags.ChooseSqlNode;
import org.apache.ibatis.scripting.xmltags.DynamicSqlSource;
import org.apache.ibatis.scripting.xmltags.ForEachSqlNode;
import org.apache.ibatis.scripting.xmltags.IfSqlNode;
import org.apache.ibatis.scripting.xmltags.MixedSqlNode;
import org.apache.ibatis.scripting.xmltags.SetSqlNode;
import org.apache.ibatis.scripting.xmltags.SqlNode;
import org.apache.ibatis.scripting.xmltags.StaticTextSqlNode;
import org.apache.ibatis.scripting.xmltags.TextSqlNode;
import org.apache.ibatis.scripting.xmltags.TrimSqlNode;
import org.apache.ibatis.scripting.xmltags.VarDeclSqlNode;
import org.apache.ibatis.scripting.xmltags.WhereSqlNode;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import tk.mybatis.mapper.annotation.RegisterMapper;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SqlHelper;
import tk.mybatis.mapper.util.MetaObjectUtil;

/** Templates that return a node, or set a SqlSource. */
public class Nodes implements Scenario {
    @RegisterMapper
    public interface NodeMapper<T> {
        @SelectProvider(type = NodeProvider.class, method = "dynamicSQL")
        List<T> search(T probe);

        @SelectProvider(type = NodeProvider.class, method = "dynamicSQL")
        List<T> selectSome(@Param("ids") List<Long> ids, @Param("prefix") String prefix, @Param("order") String order);

        @UpdateProvider(type = NodeProvider.class, method = "dynamicSQL")
        int patch(T record);

        @DeleteProvider(type = NodeProvider.class, method = "dynamicSQL")
        int purge(Long id);

        @SelectProvider(type = NodeProvider.class, method = "dynamicSQL")
        List<T> selectAliased();

        @SelectProvider(type = NodeProvider.class, method = "dynamicSQL")
        List<Object> selectRetyped();

        @Results(@Result(column = "heading", property = "title"))
        @SelectProvider(type = NodeProvider.class, method = "dynamicSQL")
        List<T> selectMapped();
    }

    public static class NodeProvider extends MapperTemplate {
        public NodeProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
            super(mapperClass, mapperHelper);
        }

        public SqlNode search(MappedStatement ms) {
            Class<?> entityClass = getEntityClass(ms);
            setResultType(ms, entityClass);
            List<SqlNode> conditions = new ArrayList<>();
            SqlNode where = new WhereSqlNode(ms.getConfiguration(), new MixedSqlNode(conditions));
            for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
                conditions.add(new IfSqlNode(
                        new StaticTextSqlNode("AND " + column.getColumnEqualsHolder()),
                        column.getProperty() + " != null"));
            }
            return new MixedSqlNode(List.of(
                    new StaticTextSqlNode(SqlHelper.selectAllColumns(entityClass) + "FROM " + tableName(entityClass)),
                    where,
                    new StaticTextSqlNode("ORDER BY id")));
        }

        @SuppressWarnings("deprecation") // the constructor that most templates use
        public void selectSome(MappedStatement ms) {
            Class<?> entityClass = getEntityClass(ms);
            setResultType(ms, entityClass);
            Configuration configuration = ms.getConfiguration();
            SqlNode ids = new ForEachSqlNode(
                    configuration, new StaticTextSqlNode("#{id}"), "ids", "i", "id", "OR id IN (", ")", ",");
            SqlNode like = new MixedSqlNode(List.of(
                    new VarDeclSqlNode("pattern", "prefix + '%'"),
                    new StaticTextSqlNode("or book_title LIKE #{pattern}")));
            SqlNode choice = new ChooseSqlNode(List.of(new IfSqlNode(ids, "ids != null")), like);
            SqlNode root = new MixedSqlNode(List.of(
                    new StaticTextSqlNode("SELECT * FROM " + tableName(entityClass)),
                    new TrimSqlNode(configuration, choice, "WHERE (", "AND |OR ", ")", null),
                    new StaticTextSqlNode("AND book_title <> '${plain}'"),
                    new TextSqlNode("ORDER BY ${order}")));
            setSqlSource(ms, new DynamicSqlSource(configuration, root));
        }

        public SqlNode patch(MappedStatement ms) {
            Class<?> entityClass = getEntityClass(ms);
            List<SqlNode> assignments = new ArrayList<>();
            for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
                assignments.add(new IfSqlNode(
                        new StaticTextSqlNode(column.getColumnEqualsHolder() + ","),
                        column.getProperty() + " != null"));
            }
            return new MixedSqlNode(List.of(
                    new StaticTextSqlNode("UPDATE " + tableName(entityClass)),
                    new SetSqlNode(ms.getConfiguration(), new MixedSqlNode(assignments)),
                    new StaticTextSqlNode("WHERE id = #{id}")));
        }

        public void purge(MappedStatement ms) {
            ParameterMapping id = new ParameterMapping.Builder(ms.getConfiguration(), "id", Long.class).build();
            String sql = "DELETE FROM " + tableName(getEntityClass(ms)) + " WHERE book_title <> '?' AND id = ?";
            setSqlSource(ms, new StaticSqlSource(ms.getConfiguration(), sql, List.of(id)));
        }

        /** With no setResultType, rows are mapped by the aliases. */
        public void selectAliased(MappedStatement ms) {
            setSqlSource(
                    ms,
                    createSqlSource(
                            ms, "SELECT id, book_title AS title, page_count AS pageCount FROM book WHERE id &lt; 2"));
        }

        public String selectRetyped(MappedStatement ms) {
            MetaObjectUtil.forObject(ms.getResultMaps().get(0)).setValue("type", getEntityClass(ms));
            return "SELECT id FROM book WHERE id = 2";
        }

        public String selectMapped(MappedStatement ms) {
            return "SELECT id, book_title AS heading FROM book WHERE id = 1";
        }
    }

    public interface Books extends NodeMapper<Book> {}

    @Override
    public Object run(TestDatabase db) {

        Book.createTables(db);
        try (SqlSession session = App.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);
            Book probe = new Book();
            probe.state = Book.State.SOLD;
            Book patch = new Book();
            patch.id = 3L;
            patch.pageCount = 21;
            return App.seen(
                    books.patch(patch),
                    books.search(probe),
                    books.selectSome(List.of(1L, 2L), null, "id desc"),
                    books.selectSome(null, "U", "id"),
                    books.purge(4L),
                    books.search(new Book()).size(),
                    books.selectAliased(),
                    books.selectMapped(),
                    books.selectRetyped());
        }
    }
}
