package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.NameStyle;
import io.sqlprovider.entity.code.Style;
import io.sqlprovider.fixture.CapturedLog;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InheritedTableTest {
    @Table(name = "posts")
    @NameStyle(Style.normal)
    static class Post {
        String bodyText;
    }

    static class PostDraft extends Post {}

    interface Posts extends CrudMapper<Post> {}

    interface Drafts extends CrudMapper<PostDraft> {}

    private final List<String> log = new ArrayList<>();

    private String selectDrafts(CrudSettings settings) {
        try (CapturedLog captured = new CapturedLog("io.sqlprovider.internal.read.definition")) {
            Configuration configuration = new Configuration();
            configuration.addMapper(Drafts.class);
            configuration.setCrud(settings);
            SqlSessionFactory factory = Factories.build(configuration);
            configuration.addMapper(Posts.class);
            String sql = factory.render(Drafts.class, Drafts::selectAll).getSql();
            log.addAll(captured.lines());
            return sql;
        }
    }

    @Test
    void withoutTheSettingTheTableIsInheritedAndOneWarningNamesBothTables() {
        assertThat(selectDrafts(CrudSettings.defaults())).isEqualTo("SELECT bodyText FROM posts");
        assertThat(log)
                .singleElement()
                .asString()
                .contains("WARN", "PostDraft", "table posts", "table post_draft", "[bodyText]");
    }

    @Test
    void eitherValueOfTheSettingEndsTheWarning() {
        assertThat(selectDrafts(CrudSettings.defaults().withInheritTable(true)))
                .isEqualTo("SELECT bodyText FROM posts");
        assertThat(selectDrafts(CrudSettings.defaults().withInheritTable(false)))
                .isEqualTo("SELECT body_text FROM post_draft");
        assertThat(log).isEmpty();
    }
}
