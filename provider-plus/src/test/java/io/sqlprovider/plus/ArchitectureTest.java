package io.sqlprovider.plus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import io.sqlprovider.plus.page.Page;
import io.sqlprovider.testkit.ModuleRules;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final ModuleRules RULES = new ModuleRules(Page.class);

    @Test
    void internalPackagesFormNoCycles() {
        RULES.checkInternalPackagesFormNoCycles();
    }

    @Test
    void everyPackageIsNullMarked() {
        RULES.checkEveryPackageIsNullMarked();
    }

    @Test
    void staticFieldsAreFinal() {
        RULES.checkStaticFieldsAreFinal();
    }

    @Test
    void whatIsPublicHasJavadocAndShowsNoInternalType() throws IOException {
        // As with Configuration, the superclass only lets the internals reach the state. It gives no member.
        RULES.checkPublicApi("Wrapper: PartsHolder");
    }

    @Test
    void onlyTheSpringPackageNeedsSpring() {
        RULES.checkSpringIsUsedOnlyIn("io.sqlprovider.plus.spring");
    }

    @Test
    void onlyTheAutoConfigurationNeedsSpringBoot() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.sqlprovider.plus.spring.autoconfigure")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.boot..", "io.sqlprovider.spring.autoconfigure")
                .check(RULES.classes());
    }
}
