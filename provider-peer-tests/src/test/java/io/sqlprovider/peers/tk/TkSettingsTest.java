package io.sqlprovider.peers.tk;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.NameStyle;
import io.sqlprovider.entity.code.Style;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import tk.mybatis.mapper.mapperhelper.MapperHelper;

/** Compares the two libraries under the settings that the migration recipe writes. */
class TkSettingsTest {
    private static final String FIXED = "select * from post_draft";
    private static final String ALIASED = "select id, qty, 9 as amount from post_draft";
    private static final String DYNAMIC = "<script>" + ALIASED + " <if test='true'>where id = 1</if></script>";

    @Table(name = "post")
    @NameStyle(Style.normal)
    @tk.mybatis.mapper.annotation.NameStyle(tk.mybatis.mapper.code.Style.normal)
    public static class Post {
        @Id
        public Long id;

        public String bodyText;

        @Column(name = "qty")
        public Integer amount;

        @Override
        public String toString() {
            return id + " " + bodyText + " " + amount;
        }
    }

    public static class PostDraft extends Post {}

    interface Ours extends CrudMapper<PostDraft> {
        @Select(FIXED)
        PostDraft fixed();

        @Select(ALIASED)
        PostDraft aliased();

        @Select(DYNAMIC)
        PostDraft dynamic();
    }

    interface Theirs extends tk.mybatis.mapper.common.Mapper<PostDraft> {
        @org.apache.ibatis.annotations.Select(FIXED)
        PostDraft fixed();

        @org.apache.ibatis.annotations.Select(ALIASED)
        PostDraft aliased();

        @org.apache.ibatis.annotations.Select(DYNAMIC)
        PostDraft dynamic();
    }

    @DatabaseTest(Engine.H2)
    void aSubclassHasItsOwnTableAndOwnSelectsUseItsResultMap(TestDatabase db) {
        db.execute(
                "create table post_draft (id bigint, body_text varchar(9), qty int)",
                "insert into post_draft values (1, 'draft', 2)");

        assertThat(ours(db)).isEqualTo(theirs(db)).isEqualTo("[[1 draft 2], 1 draft 2, 1 null 2, 1 null 9]");
    }

    private static String ours(TestDatabase db) {
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.setCrud(CrudSettings.defaults().withInheritTable(false).withEnableBaseResultMapFlag(true));
        configuration.addMapper(Ours.class);
        try (SqlSession session =
                new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            Ours drafts = session.getMapper(Ours.class);
            return List.of(drafts.selectAll(), drafts.fixed(), drafts.aliased(), drafts.dynamic())
                    .toString();
        }
    }

    private static String theirs(TestDatabase db) {
        var configuration = new org.apache.ibatis.session.Configuration(new org.apache.ibatis.mapping.Environment(
                "test", new org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Theirs.class);
        MapperHelper helper = new MapperHelper();
        helper.getConfig().setEnableBaseResultMapFlag(true);
        helper.processConfiguration(configuration);
        try (var session = new org.apache.ibatis.session.SqlSessionFactoryBuilder()
                .build(configuration)
                .openSession()) {
            Theirs drafts = session.getMapper(Theirs.class);
            return List.of(drafts.selectAll(), drafts.fixed(), drafts.aliased(), drafts.dynamic())
                    .toString();
        }
    }
}
