package io.sqlprovider.spring.internal.startup;

import io.sqlprovider.internal.host.HostSupport;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import io.sqlprovider.verify.Substitution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers the findings of a container's factories, and logs them or stops the start. */
public final class StartupCheck {
    static final String LOGGER = "io.sqlprovider.verify";
    private static final Logger LOG = LoggerFactory.getLogger(LOGGER);

    /** The kinds that compare a statement with the method of its name. */
    private static final Set<Finding.Kind> ABOUT_METHODS = Set.of(
            Finding.Kind.MISSING_STATEMENT,
            Finding.Kind.UNKNOWN_PARAMETER,
            Finding.Kind.LOST_PARAMETER_NAMES,
            Finding.Kind.UNKNOWN_PROPERTY,
            Finding.Kind.UNKNOWN_METHOD,
            Finding.Kind.RETURN_TYPE);

    private final List<MapperBean> mappers;
    private final Predicate<Class<?>> implementedByHand;
    private final MissedFiles missedFiles = new MissedFiles();

    /** The predicate tells whether an interface has a bean of a class that the application wrote. */
    public StartupCheck(List<MapperBean> mappers, Predicate<Class<?>> implementedByHand) {
        this.implementedByHand = implementedByHand;
        this.mappers = mappers;
    }

    /** Checks the factories, and throws if a finding is severe enough. */
    public void run(Collection<SqlSessionFactory> factories, Options options) {
        Set<Finding> findings = new LinkedHashSet<>();
        Set<Finding> advisories = new LinkedHashSet<>();
        Set<Substitution> substitutions = new LinkedHashSet<>();
        for (SqlSessionFactory factory : factories) {
            Report report = verify(factory, options);
            report.coverage().ifPresent(StartupCheck::log);
            for (Finding finding : report.findings()) {
                judge(finding, factory.getConfiguration()).ifPresent(findings::add);
            }
            for (Finding advisory : report.advisories()) {
                judge(advisory, factory.getConfiguration())
                        .ifPresent(options.enforceAdvisories() ? findings::add : advisories::add);
            }
            substitutions.addAll(report.substitutions());
        }
        if (options.sarif() != null) {
            writeSarif(
                    options.sarif(),
                    Stream.concat(findings.stream(), advisories.stream()).toList(),
                    substitutions);
        }
        if (!substitutions.isEmpty()) {
            LOG.info("{}", Wording.substitutions(substitutions, LOG.isDebugEnabled()));
        }
        Wording.advisories(folded(advisories), LOG.isDebugEnabled()).forEach(LOG::warn);
        logOrStop(folded(findings), options.fatal());
    }

    private static Report verify(SqlSessionFactory factory, Options options) {
        if (!options.againstDatabase()) {
            return factory.verify();
        }
        return options.callProviders() ? factory.verifyAgainstDatabase() : factory.verifyAgainstDatabase(false);
    }

    private static void writeSarif(Path file, List<Finding> findings, Set<Substitution> substitutions) {
        try {
            new SarifFile(new SourceFiles(Path.of("").toAbsolutePath())).write(file, findings, substitutions);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write provider.verify.sarif to " + file, e);
        }
    }

    /** The debug log lists each member of a family of warnings. */
    private static List<Finding> folded(Set<Finding> findings) {
        Report report = new Report(List.copyOf(findings));
        return (LOG.isDebugEnabled() ? report : report.folded()).findings();
    }

    private static void logOrStop(List<Finding> findings, Finding.@Nullable Severity fatal) {
        List<Finding> errors = only(findings, Finding.Severity.ERROR);
        List<Finding> warnings = only(findings, Finding.Severity.WARNING);
        if (fatal == Finding.Severity.WARNING && !findings.isEmpty()) {
            throw new MapperMistakesException(
                    Stream.concat(errors.stream(), warnings.stream()).toList());
        }
        Wording.warnings(warnings, LOG.isDebugEnabled()).forEach(LOG::warn);
        if (errors.isEmpty()) {
            return;
        }
        if (fatal != null) {
            throw new MapperMistakesException(errors);
        }
        LOG.error("These statements will fail when called. {}", Wording.mistakes(errors));
    }

    private static void log(Report.Coverage coverage) {
        LOG.info("{}", coverage);
        if (!coverage.unchecked().isEmpty()) {
            LOG.debug("Not checked by the database: {}", coverage.unchecked());
        }
    }

    private static List<Finding> only(List<Finding> findings, Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    /** Weighs a finding with what only the container knows. */
    private Optional<Finding> judge(Finding finding, Configuration configuration) {
        List<MapperBean> owners = mappers.stream()
                .filter(mapper -> mapper.owns(finding.statement()))
                .toList();
        Class<?> namespace = HostSupport.findClass(
                finding.statement().substring(0, Math.max(0, finding.statement().lastIndexOf('.'))));
        boolean missing =
                finding.kind() == Finding.Kind.MISSING_STATEMENT && finding.severity() == Finding.Severity.ERROR;
        boolean ofMethod = finding.severity() == Finding.Severity.ERROR && ABOUT_METHODS.contains(finding.kind());
        if (owners.isEmpty() && ofMethod && namespace != null && implementedByHand.test(namespace)) {
            // Its methods call statements by id, with any id and any parameter.
            return missing
                    ? Optional.empty()
                    : Optional.of(reworded(
                            finding,
                            Finding.Severity.WARNING,
                            " The class that implements the interface may call it otherwise."));
        }
        // Factories may load the same files. A mapper's statements have to work only on its own database.
        if (!owners.isEmpty() && owners.stream().noneMatch(mapper -> mapper.configuration() == configuration)) {
            return Optional.empty();
        }
        String file = missing && namespace != null
                ? missedFiles.defining(
                        namespace,
                        finding.statement().substring(namespace.getName().length() + 1))
                : null;
        if (file != null) {
            return Optional.of(reworded(
                    finding,
                    finding.severity(),
                    " It is in " + file
                            + ", which provider.mapper-locations does not match. Add a pattern that does."));
        }
        if (missing && !owners.isEmpty() && owners.stream().allMatch(MapperBean::isBystander)) {
            return Optional.of(reworded(
                    finding, Finding.Severity.WARNING, " If this interface is no mapper, narrow the @MapperScan."));
        }
        return Optional.of(finding);
    }

    private static Finding reworded(Finding finding, Finding.Severity severity, String more) {
        return new Finding(
                severity,
                finding.kind(),
                finding.statement(),
                finding.source(),
                finding.line(),
                finding.message() + more);
    }

    /**
     * The settings of one run.
     *
     * @param fatal the least severity that stops the start, or null if none does
     * @param sarif the file to write the report to, or null
     */
    public record Options(
            boolean againstDatabase,
            boolean callProviders,
            boolean enforceAdvisories,
            Finding.@Nullable Severity fatal,
            @Nullable Path sarif) {}

    /**
     * A mapper bean.
     *
     * @param injected whether another bean depends on it
     */
    public record MapperBean(Class<?> type, Configuration configuration, boolean injected) {
        boolean owns(String statement) {
            String name = type.getName();
            return statement.startsWith(name) && statement.startsWith(".", name.length());
        }

        /** A wide scan also catches interfaces that were never meant as mappers, and that nobody calls as one. */
        boolean isBystander() {
            return !injected
                    && !type.isAnnotationPresent(io.sqlprovider.annotation.Mapper.class)
                    && configuration.getMappedStatementNames().stream().noneMatch(this::owns);
        }
    }
}
