package io.sqlprovider.testkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** The architecture rules that the published modules share. It checks the module in the working directory. */
public final class ModuleRules {
    private final JavaClasses classes;

    /** Reads the main classes of the module that holds {@code member}. */
    public ModuleRules(Class<?> member) {
        classes = new ClassFileImporter()
                .withImportOption(ModuleRules::hasMainSource)
                .importUrl(member.getProtectionDomain().getCodeSource().getLocation());
        assertThat(classes.contain(member)).as("%s is a main class", member).isTrue();
    }

    /** Returns the module's classes, for rules of its own. */
    public JavaClasses classes() {
        return classes;
    }

    /** Fails on a cycle among the packages named {@code internal} and those below them. */
    public void checkInternalPackagesFormNoCycles() {
        slices().assignedFrom(new InternalPackages())
                .should()
                .beFreeOfCycles()
                .allowEmptyShould(true)
                .check(classes);
    }

    /** Fails on a package that lacks {@link NullMarked}. */
    public void checkEveryPackageIsNullMarked() {
        List<String> unmarked = classes.stream()
                .map(JavaClass::getPackage)
                .filter(javaPackage -> !javaPackage.isAnnotatedWith(NullMarked.class))
                .map(JavaPackage::getName)
                .distinct()
                .toList();

        assertThat(unmarked).as("packages without @NullMarked").isEmpty();
    }

    /** Fails on a static field that is not final. */
    public void checkStaticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(classes);
    }

    /** Fails on a public type or member that has no Javadoc, or whose signature shows an internal type.
     *
     * @param allowed the exceptions, each as "member: type"
     */
    public void checkPublicApi(String... allowed) throws IOException {
        PublicApi api = PublicApi.ofModule(Path.of("."));

        assertThat(api.undocumented()).as("without Javadoc").isEmpty();
        assertThat(api.exposedInternals()).as("internal types in signatures").isSubsetOf(allowed);
    }

    /** Fails on a use of Spring, or of our Spring module, outside a package and those below it. */
    public void checkSpringIsUsedOnlyIn(String packageName) {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageName + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "io.sqlprovider.spring..", packageName + "..")
                .check(classes);
    }

    /** Leaves out stale class files, and tests that an IDE compiles into the same directory. */
    private static boolean hasMainSource(Location location) {
        String file = location.asURI().getPath();
        String source =
                file.substring(file.lastIndexOf("/io/sqlprovider/") + 1).replaceFirst("(\\$.*)?\\.class$", ".java");
        return Files.exists(Path.of("src/main/java", source));
    }

    private static final class InternalPackages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return (name + ".").contains(".internal.") ? SliceIdentifier.of(name) : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "internal packages";
        }
    }
}
