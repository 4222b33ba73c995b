package io.sqlprovider.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.xml.scanned.Harbour;
import io.sqlprovider.xml.scanned.HarbourHandler;
import io.sqlprovider.xml.scanned.Harbours;
import java.io.StringReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "io/sqlprovider/xml/scanned",
                "/io/sqlprovider/xml/scanned/",
                "io.sqlprovider/xml/scanned",
                "io\\sqlprovider\\xml\\scanned"
            })
    void aPackageMayBeWrittenAsAFolder(String name) {
        String xml = """
                <configuration>
                  <typeAliases><package name='?'/></typeAliases>
                  <typeHandlers><package name='?'/></typeHandlers>
                  <mappers><package name='?'/></mappers>
                </configuration>""".replace("?", name);

        Configuration configuration =
                new SqlSessionFactoryBuilder().build(new StringReader(xml)).getConfiguration();

        assertThat(configuration.getTypeAliasRegistry().resolveAlias("harbour")).isEqualTo(Harbour.class);
        assertThat(configuration.getTypeHandlerRegistry().getTypeHandler(Harbour.class))
                .isInstanceOf(HarbourHandler.class);
        assertThat(configuration.hasMapper(Harbours.class)).isTrue();
    }
}
