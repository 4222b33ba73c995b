package io.sqlprovider.spring.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.internal.host.PageTypes;
import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.page.PagingSettings.Option;
import io.sqlprovider.pagehelper.Page;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.internal.paging.PagingAutoConfiguration;
import io.sqlprovider.spring.internal.paging.SpringDataPageTypes;
import jakarta.servlet.Filter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.core.task.support.TaskExecutorAdapter;
import org.springframework.data.domain.Pageable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.WebAsyncTask;

class PagingConfigurationTest {
    private static final AutoConfigurations PAGING = AutoConfigurations.of(PagingAutoConfiguration.class);

    private final ApplicationContextRunner withFactory = new ApplicationContextRunner()
            .withConfiguration(PAGING)
            .withBean(SqlSessionFactory.class, () -> {
                Configuration configuration = new Configuration();
                configuration.setPaging(PagingSettings.defaults().with(Option.REASONABLE, true));
                return new SqlSessionFactoryBuilder().build(configuration);
            });

    @Test
    void propertiesReachAHandDeclaredFactoryAndLeaveItsOtherSettings() {
        withFactory
                .withPropertyValues(
                        "provider.paging.page-size-zero=true",
                        "provider.paging.default-count=false",
                        "provider.paging.supportMethodsArguments=true",
                        "provider.paging.params=pageNum=page",
                        "provider.paging.row-bounds=true",
                        "provider.paging.offset-as-page-num=true",
                        "provider.paging.row-bounds-with-count=true",
                        "provider.paging.count-suffix=Total")
                .run(context -> {
                    PagingSettings settings = context.getBean(SqlSessionFactory.class)
                            .getConfiguration()
                            .getPaging();

                    assertThat(Option.values())
                            .filteredOn(option -> !settings.has(option))
                            .containsExactly(Option.DEFAULT_COUNT);
                    assertThat(settings.countSuffix()).isEqualTo("Total");
                    assertThat(settings.params()).containsEntry("pageNum", "page");
                });
    }

    @Test
    void aMisspeltPropertyStopsTheStart() {
        withFactory
                .withPropertyValues("provider.paging.resonable=true")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("provider.paging.resonable"));
    }

    @Test
    void thereIsNoFilterOutsideAServletApplication() {
        withFactory.run(context -> assertThat(context).doesNotHaveBean(Filter.class));
    }

    @Test
    void aPendingPageEndsWithItsRequest() {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        try {
            new WebApplicationContextRunner().withConfiguration(PAGING).run(context -> {
                MockMvc web = MockMvcBuilders.standaloneSetup(new Careless(worker))
                        .addFilters(context.getBean(Filter.class))
                        .build();

                assertThat(web.perform(MockMvcRequestBuilders.get("/returns"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .isEqualTo("2");
                assertThat(pending()).isNull();

                assertThatThrownBy(() -> web.perform(MockMvcRequestBuilders.get("/throws")))
                        .hasRootCauseMessage("after page 2");
                assertThat(pending()).isNull();

                assertThat(web.perform(MockMvcRequestBuilders.get("/later"))
                                .andReturn()
                                .getAsyncResult())
                        .isEqualTo("2");
                assertThat(worker.submit(PagingConfigurationTest::pending).get())
                        .isNull();
            });
        } finally {
            worker.shutdown();
        }
    }

    @Test
    void aPageIsReadFromAServletRequest() {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.addParameters(Map.of("pageNum", "3", "pageSize", "20", "orderBy", "name desc"));

        try (Page<Object> page = PageHelper.startPage(request)) {
            assertThat(page.getStartRow()).isEqualTo(40);
            assertThat(page.getOrderBy()).isEqualTo("name desc");
        }
    }

    @Test
    void springDataIsOptional() throws Exception {
        ClassLoader without = new FilteredClassLoader("org.springframework.data", SpringDataPageTypes.class.getName());
        URL classes =
                SpringDataPageTypes.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, without)) {
            PageTypes types = (PageTypes) loader.loadClass(SpringDataPageTypes.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(types.isRequest(Pageable.class)).isFalse();
            assertThat(types.isSort(String.class) || types.isPage(List.class)).isFalse();
        }
    }

    private static List<Object> pending() {
        return PageHelper.getLocalPage();
    }

    @RestController
    record Careless(ExecutorService worker) {
        @GetMapping("/returns")
        String returnsEarly() {
            return String.valueOf(PageHelper.startPage(2, 10).getPageNum());
        }

        @GetMapping("/throws")
        String fails() {
            throw new IllegalStateException("after page " + returnsEarly());
        }

        @GetMapping("/later")
        WebAsyncTask<String> later() {
            Callable<String> task = this::returnsEarly;
            return new WebAsyncTask<>(null, new TaskExecutorAdapter(worker), task);
        }
    }
}
