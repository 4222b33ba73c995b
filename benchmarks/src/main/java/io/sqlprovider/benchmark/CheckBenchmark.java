package io.sqlprovider.benchmark;

import io.sqlprovider.benchmark.application.ProviderGenerator;
import io.sqlprovider.benchmark.report.Results;
import io.sqlprovider.session.SqlSessionFactory;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Times a Spring Boot application of provider mappers in a new JVM, with the check on or off. The first iteration starts
 * it, and the second renders its first statement. With the check off, the mappers are only read then.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods
public class CheckBenchmark {
    @Param({"true", "false"})
    public boolean checked;

    /** The folder of the generated application. */
    @Param("")
    public String folder;

    private URLClassLoader loader;
    private ConfigurableApplicationContext context;
    private boolean started;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        loader = new URLClassLoader(new URL[] {Path.of(folder).toUri().toURL()}, CheckBenchmark.class.getClassLoader());
    }

    @Benchmark
    public Object step() throws ClassNotFoundException {
        if (started) {
            return context.getBean(SqlSessionFactory.class)
                    .getConfiguration()
                    .getMappedStatement(ProviderGenerator.FIRST_STATEMENT)
                    .getBoundSql(1L);
        }
        started = true;
        Thread.currentThread().setContextClassLoader(loader);
        context = SpringApplication.run(
                loader.loadClass(ProviderGenerator.MAIN_CLASS),
                "--spring.main.banner-mode=off",
                "--provider.verify.enabled=" + checked,
                // The check must find nothing, or its time would include that of wording the findings.
                "--provider.verify.enforce-advisories=true",
                "--provider.verify.fail-on=warning");
        return context;
    }

    @TearDown(Level.Trial)
    public void close() throws IOException {
        int statements = context.getBean(SqlSessionFactory.class)
                .getConfiguration()
                .getMappedStatementNames()
                .size();
        context.close();
        loader.close();
        if (statements < Results.MANY_MAPPERS) {
            throw new IllegalStateException("The application started with only " + statements + " statements");
        }
    }
}
