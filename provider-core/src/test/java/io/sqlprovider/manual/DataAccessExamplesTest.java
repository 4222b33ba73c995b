package io.sqlprovider.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.crud.Example;
import io.sqlprovider.entity.LogicDelete;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.page.Sort;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Examples of the manual's pages on CRUD, paging and sessions. */
class DataAccessExamplesTest {
    @Table(name = "article")
    static class Article {
        @Id
        @GeneratedValue
        Long id;

        @Column(name = "headline")
        String title;

        String author;

        @Version
        Integer version;

        @LogicDelete
        Integer deleted;
    }

    interface ArticleMapper extends CrudMapper<Article> {
        @Select("select id, headline as title, author from article order by id")
        Page<Article> page(PageRequest request);

        @Select("select headline from article order by id")
        Stream<String> allTitles();
    }

    private SqlSessionFactory factory;

    @BeforeEach
    void storeThreeArticles(TestDatabase db) {
        db.execute("create table article (id {identity}, headline varchar(20), author varchar(20), version int,"
                + " deleted int)");
        db.execute("insert into article (headline, author, version, deleted)"
                + " values ('Bees', 'Ann', 0, 0), ('Ants', null, 0, 0), ('Cats', 'Bob', 0, 0)");
        factory = Factories.on(db, ArticleMapper.class);
    }

    @DatabaseTest(Engine.H2)
    void aProbeMatchesByThePropertiesThatAreSet() {
        try (SqlSession session = factory.openSession()) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);

            Article probe = new Article();
            probe.author = "Ann";
            List<Article> byAnn = articles.select(probe);

            assertThat(byAnn).extracting(article -> article.title).containsExactly("Bees");
        }
    }

    @DatabaseTest(Engine.H2)
    void aNullConditionIsDroppedInAReadAndRefusedInAWrite() {
        try (SqlSession session = factory.openSession()) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);

            String author = null;
            Example example = new Example(Article.class);
            example.createCriteria().andEqualTo("author", author);

            assertThat(articles.selectByExample(example)).hasSize(3); // every row
            assertThatThrownBy(() -> articles.deleteByExample(example)).isInstanceOf(PersistenceException.class);
        }
    }

    @DatabaseTest(Engine.H2)
    void anUpdateWithAnOldVersionIsRefused() {
        try (SqlSession session = factory.openSession()) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);
            Article mine = articles.selectByPrimaryKey(1L);
            session.clearCache();
            Article theirs = articles.selectByPrimaryKey(1L);

            // Both copies of the row were read at version 0.
            articles.updateByPrimaryKey(theirs);
            assertThat(theirs.version).isEqualTo(1);
            assertThatThrownBy(() -> articles.updateByPrimaryKey(mine)).isInstanceOf(VersionConflictException.class);
        }
    }

    @DatabaseTest(Engine.H2)
    void aLogicallyDeletedRowIsStillSeenByYourOwnSql() {
        try (SqlSession session = factory.openSession()) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);

            articles.deleteByPrimaryKey(1L); // sets deleted = 1
            assertThat(articles.selectByPrimaryKey(1L)).isNull();

            assertThat(articles.page(PageRequest.of(0, 20)).total()).isEqualTo(3);
        }
    }

    @DatabaseTest(Engine.H2)
    void aSortNamesPropertiesOfTheResult() {
        try (SqlSession session = factory.openSession()) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);

            Sort sort = Sort.by(Sort.Order.desc("author").nullsLast(), Sort.Order.asc("title"));
            Page<Article> page = articles.page(PageRequest.of(0, 20, sort));

            assertThat(page.content()).extracting(article -> article.title).containsExactly("Cats", "Bees", "Ants");
        }
    }

    @DatabaseTest(Engine.H2)
    void aBatchSessionSendsLikeWritesTogether() {
        List<Long> ids = List.of(1L, 2L);

        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);
            for (long id : ids) {
                articles.deleteByPrimaryKey(id);
            }
            List<BatchResult> sent = session.flushStatements();
            session.commit();

            assertThat(sent).hasSize(1);
            assertThat(sent.get(0).getUpdateCounts()).containsExactly(1, 1);
        }
    }

    @DatabaseTest(Engine.H2)
    void aStreamGivesTheRowsInOrder() {
        List<String> exported = new ArrayList<>();
        try (SqlSession session = factory.openSession()) {
            ArticleMapper articles = session.getMapper(ArticleMapper.class);

            try (Stream<String> titles = articles.allTitles()) {
                titles.forEach(exported::add);
            }
        }

        assertThat(exported).containsExactly("Bees", "Ants", "Cats");
    }
}
