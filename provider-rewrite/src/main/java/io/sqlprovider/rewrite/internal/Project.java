package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.J;
import org.openrewrite.properties.tree.Properties;
import org.openrewrite.xml.tree.Xml;
import org.openrewrite.yaml.tree.Yaml;

/** What the steps need to know of the files that they do not see. It is complete before the first step runs. */
public final class Project {
    private static final Pattern KEY_REFERENCE =
            Pattern.compile("(?:\\$\\{|\\(\")((?:mybatis|mybatis-plus|mapper|pagehelper)\\.[\\w.-]+)");
    private static final Pattern TK = Pattern.compile("tk\\.mybatis(</groupId>|\\.mapper\\.|\\.spring\\.)");
    private static final Pattern PEER_CLASS = Pattern.compile(
            "org\\.apache\\.ibatis\\.|(org|tk)\\.mybatis\\.(spring|mapper)\\.|com\\.baomidou\\.mybatisplus\\.");
    private static final Pattern OPTIONAL_MODULE =
            Pattern.compile("import (static )?(com\\.baomidou\\.mybatisplus|io\\.sqlprovider\\.(compat|plus))\\.");
    private static final Pattern MAIN_SOURCE = Pattern.compile("(.*?)src/main/(java|kotlin|groovy)/.*");

    private final Set<String> ownPackages = new HashSet<>();
    private final Set<String> definedKeys = new HashSet<>();
    private final Set<String> referencedKeys = new HashSet<>();
    private final Map<Path, Set<String>> baseKeys = new HashMap<>();
    private final Set<Path> applicationResources = new TreeSet<>();
    private final Set<Path> misread = new TreeSet<>();
    private final Set<Path> misreadSettings = new TreeSet<>();
    private final Builds builds = new Builds();
    private final GradleBuild gradle = new GradleBuild();
    private final PomSurvey poms = new PomSurvey();
    private final List<SourceFile> sources = new ArrayList<>();
    private final Map<Path, List<Addition>> additions = new HashMap<>();
    private final Report report = new Report();
    private boolean concluded;
    private NameTable names = NameTable.BASE;
    private PlusSettings plusSettings = new PlusSettings(false, false);
    private boolean optionalModules;
    private boolean myBatis;
    private boolean spring;
    private boolean tk;
    private boolean pageHelper;
    private boolean rowBounds;
    private boolean staysOnMyBatis;

    Project() {}

    void survey(SourceFile file) {
        Path path = file.getSourcePath();
        if (GradleBuild.owns(file)) {
            gradle.add(file);
            return;
        }
        surveyApplication(file);
        if (mayNeedAModule(file)) {
            sources.add(file);
        }
        if (file instanceof Xml.Document xml && Poms.isPom(xml)) {
            poms.add(xml);
        } else if (file instanceof J.CompilationUnit java) {
            surveyJava(java);
        } else if (file instanceof Yaml.Documents yaml) {
            for (int i = 0; i < yaml.getDocuments().size(); i++) {
                surveyKeys(
                        path,
                        YamlStep.keys(yaml.getDocuments().get(i).getBlock(), ""),
                        i == 0 && YamlStep.takesAdditions(yaml));
            }
        } else if (file instanceof Properties.File properties) {
            surveyKeys(path, PropertiesStep.keys(properties), true);
        } else if (!(file instanceof Xml.Document)) {
            return;
        }
        if (Encodings.isMisread(file) && Encodings.namesAPeer(file)) {
            misread.add(path);
        }
        if (Encodings.isMisread(file) && holdsSettings(file)) {
            misreadSettings.add(path);
        }
        KEY_REFERENCE.matcher(file.printAll()).results().forEach(key -> referencedKeys.add(Keys.uniform(key.group(1))));
    }

    private static boolean mayNeedAModule(SourceFile file) {
        return file instanceof J.CompilationUnit
                || (Encodings.hasText(file)
                        && !Poms.isPom(file)
                        && file.printAll().contains("batis"));
    }

    /**
     * Ends the survey. It learns which optional modules are needed by trying the migration on the sources.
     *
     * @throws IllegalStateException if the project is below the {@link Floor}
     */
    void conclude(UnaryOperator<SourceFile> migration) {
        poms.describeTo(builds);
        gradle.describeTo(builds);
        builds.dependencies().forEach(this::surveyDependency);
        plusSettings = PlusSettings.of(builds.dependencies().toList(), defines(PlusSettings.PREFIX));
        if (!staysOnMyBatis) {
            Floor.check(builds, sources.stream().filter(Project::usesAPeer).toList());
            boolean extended = optionalModules || sources.stream().anyMatch(file -> gainsByCompat(file, migration));
            names = extended ? NameTable.EXTENDED : NameTable.BASE;
            findAdditions(migration);
        }
        sources.clear();
        concluded = true;
    }

    private static boolean usesAPeer(SourceFile file) {
        return file instanceof J.CompilationUnit && Encodings.namesAPeer(file);
    }

    /** Whether the optional modules' tables spare a file a mark that the base tables leave. */
    private boolean gainsByCompat(SourceFile file, UnaryOperator<SourceFile> migration) {
        Set<String> problems = problems(file, NameTable.BASE, migration);
        return !problems.isEmpty()
                && !problems(file, NameTable.EXTENDED, migration).containsAll(problems);
    }

    private Set<String> problems(SourceFile file, NameTable table, UnaryOperator<SourceFile> migration) {
        names = table;
        return Outcome.marksIn(migration.apply(file).printAll())
                .map(Outcome.Mark::problem)
                .collect(Collectors.toSet());
    }

    private void findAdditions(UnaryOperator<SourceFile> migration) {
        Map<Path, Map<Path, String>> changedByModule = new HashMap<>();
        for (SourceFile file : sources) {
            String migrated = migration.apply(file).printAll();
            if (!migrated.equals(file.printAll())) {
                changedByModule
                        .computeIfAbsent(builds.moduleOf(file.getSourcePath()), module -> new HashMap<>())
                        .put(file.getSourcePath(), migrated);
            }
        }
        changedByModule.keySet().retainAll(builds.modules());
        changedByModule.forEach((module, files) -> additions.put(module, Addition.neededBy(module, files, builds)));
        additions.forEach(report::addDependencies);
    }

    Builds builds() {
        return builds;
    }

    GradleBuild gradle() {
        return gradle;
    }

    PomSurvey poms() {
        return poms;
    }

    /** The dependencies that the module of a build file needs, beside those that replace the peers. */
    List<Addition> additionsTo(Path buildFile) {
        return additions.getOrDefault(Builds.folder(buildFile), List.of());
    }

    Report report() {
        return report;
    }

    /** Whether the survey ended well. Until then, no file may be changed. */
    boolean isConcluded() {
        return concluded;
    }

    NameTable names() {
        return names;
    }

    private static boolean holdsSettings(SourceFile file) {
        return file instanceof Xml.Document xml
                ? StreamingSetting.isConfigurationFile(xml)
                : file instanceof Properties.File && Keys.isBaseFile(file.getSourcePath());
    }

    private void surveyApplication(SourceFile file) {
        Matcher source = MAIN_SOURCE.matcher(file.getSourcePath().toString().replace('\\', '/'));
        if (source.matches()) {
            String text = file.printAll();
            if (text.contains("@SpringBootApplication") || text.contains("@EnableAutoConfiguration")) {
                applicationResources.add(Path.of(source.group(1), "src/main/resources"));
            }
        }
    }

    private void surveyJava(J.CompilationUnit java) {
        String text = java.printAll();
        if (java.getPackageDeclaration() != null) {
            ownPackages.add(JavaNames.dotted(java.getPackageDeclaration().getExpression()));
        }
        tk |= TK.matcher(text).find();
        optionalModules |= OPTIONAL_MODULE.matcher(text).find();
        pageHelper |= text.contains("com.github.pagehelper.");
        rowBounds |= text.contains("new RowBounds(") && text.contains("org.apache.ibatis.session.");
        staysOnMyBatis |= java.getImports().stream().anyMatch(JavaImports::stops);
        myBatis |= java.getImports().stream()
                .map(anImport -> JavaNames.dotted(anImport.getQualid()))
                .anyMatch(name -> PEER_CLASS.matcher(name).lookingAt());
        spring |= text.contains("org.springframework.") || text.contains(".mybatis.spring.");
    }

    private void surveyKeys(Path file, List<String> keys, boolean forAllProfiles) {
        List<String> uniform = keys.stream().map(Keys::uniform).toList();
        if (Keys.isBootFile(file)) {
            definedKeys.addAll(uniform);
        }
        if (Keys.isBaseFile(file) && forAllProfiles) {
            baseKeys.computeIfAbsent(Builds.folder(file), folder -> new HashSet<>())
                    .addAll(uniform);
        }
    }

    private void surveyDependency(Builds.Dependency dependency) {
        Outcome outcome = dependency.outcome();
        staysOnMyBatis |= outcome != null && outcome.is(Outcome.Kind.STOP);
        myBatis |= dependency.moves();
        optionalModules |= dependency.gives("provider-plus") || dependency.gives("provider-compat");
        spring |= outcome != null && outcome.value().startsWith("provider-spring");
        tk |= dependency.group().equals("tk.mybatis");
        pageHelper |= dependency.group().equals("com.github.pagehelper");
    }

    /** Returns the outcome of a class, or null if it is not a peer's: a project may sit in a peer's package. */
    @Nullable
    Outcome ofClass(String name) {
        return !names.lists(name) && ownsPackage(Tables.parent(name)) ? null : names.ofClass(name);
    }

    boolean ownsPackage(String name) {
        return ownPackages.contains(name);
    }

    /** Whether the project uses a library that needs MyBatis itself, and would break without it. */
    boolean staysOnMyBatis() {
        return staysOnMyBatis;
    }

    /** Whether there is anything to migrate. A project that is on SQL Provider already keeps its defaults. */
    boolean usesMyBatis() {
        return myBatis || tk || pageHelper;
    }

    PlusSettings plusSettings() {
        return plusSettings;
    }

    boolean usesSpring() {
        return spring;
    }

    boolean usesTk() {
        return tk;
    }

    boolean pagesRowBounds() {
        return pageHelper && rowBounds;
    }

    /** Whether one of Spring Boot's files sets this key or one below it. */
    boolean defines(String key) {
        String uniform = Keys.uniform(key);
        return definedKeys.stream().anyMatch(defined -> Keys.isAtOrBelow(defined, uniform));
    }

    /** Whether the application itself reads this key of a peer. */
    boolean reads(String key) {
        return referencedKeys.contains(Keys.uniform(key));
    }

    /** Whether this file, or one beside it, sets the key for all profiles. */
    boolean setsBeside(Path file, String key) {
        return baseKeys.getOrDefault(Builds.folder(file), Set.of()).contains(Keys.uniform(key));
    }

    /** The resource folders of the Spring Boot applications that have no file for all profiles. */
    List<Path> foldersWithoutSettings() {
        return applicationResources.stream()
                .filter(resources -> baseKeys.keySet().stream().noneMatch(folder -> folder.startsWith(resources)))
                .toList();
    }

    /** The files of a POM's module that need migrating but cannot be written, relative to it. */
    List<Path> misreadFiles(Path pom) {
        return Stream.concat(misread.stream(), usesMyBatis() ? misreadSettings.stream() : Stream.empty())
                .distinct()
                .filter(file -> builds.moduleOf(file).equals(Builds.folder(pom)))
                .map(Builds.folder(pom)::relativize)
                .toList();
    }
}
