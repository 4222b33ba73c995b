package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.cache.Cache;
import io.sqlprovider.fixture.Factories;
import org.junit.jupiter.api.Test;

/** What a configuration answers before a factory is built from it. */
class ConfigurationQueriesTest {
    interface Annotated {
        @Select("select 1")
        int one();
    }

    interface InXml {}

    record Town(String name) {}

    private final Configuration configuration = new Configuration();

    @Test
    void statementsAreKnownAsSoonAsTheirMapperIsAdded() {
        assertThat(configuration.hasStatement("one")).isFalse();

        configuration.addMapper(Annotated.class);

        assertThat(configuration.hasStatement("one")).isTrue();
        assertThat(configuration.getMappedStatementNames()).containsExactly(Annotated.class.getName() + ".one");
        assertThat(configuration.getMappedStatements()).containsExactly(configuration.getMappedStatement("one"));
    }

    @Test
    void theNamespaceOfAFileIsAMapper() {
        assertThat(configuration.hasMapper(InXml.class)).isFalse();

        Factories.addXml(configuration, InXml.class.getName(), "");

        assertThat(configuration.hasMapper(InXml.class)).isTrue();
        assertThat(configuration.hasMapper(Annotated.class)).isFalse();
    }

    @Test
    void theFactoryUsesTheCacheThatWasHandedOutBefore() {
        Factories.addXml(configuration, "towns", "<cache/>");
        Cache early = configuration.getCache("towns");

        assertThat(Factories.build(configuration).getConfiguration().getCaches())
                .containsExactly(early);
    }

    @Test
    void anEarlyQuestionDoesNotStopAFileFromComingBeforeItsAliases() {
        assertThat(configuration.hasStatement("all")).isFalse();
        Factories.addXml(configuration, "towns", "<select id='all' resultType='town'>select name from town</select>");
        configuration.getTypeAliasRegistry().registerAlias(Town.class);

        assertThat(Factories.build(configuration).verify().findings()).isEmpty();
        assertThat(configuration.hasStatement("all")).isTrue();
    }
}
