package io.sqlprovider.spring.autoconfigure;

import static io.sqlprovider.spring.autoconfigure.Applications.analysis;
import static io.sqlprovider.spring.autoconfigure.Applications.withDatabase;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.SystemEnvironmentPropertySource;

@ExtendWith(OutputCaptureExtension.class)
class SetUpMistakesTest {
    interface Annotated {
        @Select("select 1")
        int one();
    }

    record Row(Long id) {}

    interface Generated extends CrudMapper<Row> {}

    record NeedsAnnotated(Annotated mapper) {}

    record NeedsGenerated(Generated mapper) {}

    @ParameterizedTest
    @ValueSource(classes = {NeedsAnnotated.class, NeedsGenerated.class})
    void aMapperWithoutItsAnnotationIsExplained(Class<?> service) {
        withDatabase().withBean(service).run(context -> assertThat(
                        analysis(context.getStartupFailure()).getDescription())
                .contains(service.getRecordComponents()[0].getType().getName(), "not annotated with @Mapper"));
    }

    @Test
    void aMapperFileThatCannotBeReadIsExplained(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Torn.xml"), "<mapper namespace='torn'>\n<select></mapper>");

        withDatabase()
                .withPropertyValues("provider.mapper-locations=" + file.toUri())
                .run(context -> assertThat(analysis(context.getStartupFailure()).getDescription())
                        .contains("Torn.xml:2"));
    }

    @Test
    void aMisspeltOrMisplacedKeyIsLogged(CapturedOutput output) {
        withDatabase()
                .withPropertyValues(
                        "provider.mapper-location=none",
                        "provider.mapUnderscoreToCamelCase=true",
                        "provider.verify.databse=true",
                        "provider.cache.redis.enable=true")
                .run(context -> assertThat(output)
                        .contains("provider.mapper-location. Did you mean provider.mapper-locations?")
                        .contains(
                                "Did you mean provider.verify.database?", "Did you mean provider.cache.redis.enabled?")
                        .contains("Did you mean provider.configuration.map-underscore-to-camel-case?"));
    }

    @Test
    void validKeysAndTheApplicationsOwnAreNotLogged(CapturedOutput output) {
        withDatabase()
                .withPropertyValues(
                        "provider.executorType=reuse",
                        "provider.configuration.cache-enabled=true",
                        "provider.verify.enabled=true",
                        "provider.paging.reasonable=true",
                        "provider.api-key=ours")
                .run(context -> {
                    assertThat(context).hasNotFailed();
                    assertThat(output).doesNotContain("does not read");
                });
    }

    @Test
    void everyOtherKeyWithoutEffectIsNamedButNotItsValue(CapturedOutput output) {
        withDatabase()
                .withPropertyValues(
                        "provider.paging.resonable=s3cret",
                        "provider.paging.helper-dialect=s3cret",
                        "provider.crud.mappers[0]=s3cret",
                        "provider.reload.enabled=s3cret",
                        "provider.xml-files=s3cret",
                        "provider.configuration.logImpl=s3cret")
                .run(context -> {
                    assertThat(context).hasNotFailed();
                    assertThat(output)
                            .contains(
                                    "provider.paging.resonable. Did you mean provider.paging.reasonable?",
                                    "does not read provider.paging.helper-dialect",
                                    "does not read provider.crud.mappers[0]",
                                    "does not read provider.reload.enabled",
                                    "left to the application: provider.xml-files",
                                    "provider.configuration.log-impl has no effect")
                            .doesNotContain("s3cret");
                });
    }

    @Test
    void keysLeftOverFromThePeersAreNamed(CapturedOutput output) {
        withDatabase()
                .withPropertyValues(
                        "mybatis.mapper-locations=a.xml",
                        "pagehelper.pageSizeZero=true",
                        "pagehelper.helper-dialect=mysql",
                        "mapper.not_empty=true",
                        "mapper.mappers[0]=p.Base",
                        "mapper.pretty-print=true")
                .run(context -> {
                    assertThat(context).hasNotFailed();
                    assertThat(output)
                            .contains(
                                    "does not read: mybatis.mapper-locations",
                                    "Rename it to provider.paging.page-size-zero.",
                                    "pagehelper.helper-dialect, which is left over from PageHelper",
                                    "Rename it to provider.crud.not-empty.",
                                    "mapper.mappers[0], which is left over from tk.mybatis")
                            .doesNotContain("pretty-print");
                });
    }

    @Test
    void environmentVariablesAreCheckedToo(CapturedOutput output) {
        Map<String, Object> variables = Map.of(
                "PROVIDER_EXECUTOR_TYPE", "reuse",
                "PROVIDER_PAGING_PAGESIZEZERO", "true",
                "PROVIDER_CONFIGURATION_CACHE_ENABLED", "true",
                "PROVIDER_SERVICE_HOST", "elsewhere",
                "PROVIDER_MAPPER_LOCATION", "none",
                "PAGEHELPER_PAGE_SIZE_ZERO", "true");

        withDatabase()
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new SystemEnvironmentPropertySource("test-systemEnvironment", variables)))
                .run(context -> assertThat(output.getAll().lines().filter(line -> line.contains("does not read")))
                        .satisfiesExactlyInAnyOrder(
                                line -> assertThat(line).endsWith("Did you mean provider.mapper-locations?"),
                                line -> assertThat(line).endsWith("Rename it to provider.paging.page-size-zero.")));
    }
}
