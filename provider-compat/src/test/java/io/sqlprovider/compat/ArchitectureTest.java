package io.sqlprovider.compat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.testkit.ModuleRules;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final ModuleRules RULES = new ModuleRules(MetaObject.class);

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
        RULES.checkPublicApi();
    }

    @Test
    void onlyTheSpringPackageNeedsSpring() {
        RULES.checkSpringIsUsedOnlyIn("io.sqlprovider.compat.spring");
    }

    @Test
    void eachOtherOptionalLibraryIsNeededByOnePackage() {
        checkUsedOnlyIn("com.zaxxer..", "io.sqlprovider.compat.datasource");
        checkUsedOnlyIn("org.mybatis..", "io.sqlprovider.compat.dynamicsql");
    }

    private static void checkUsedOnlyIn(String library, String packageName) {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageName)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(RULES.classes());
    }
}
