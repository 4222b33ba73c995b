package io.sqlprovider.verification;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.ItemMapper;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.verify.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReadmeReportTest {
    @Test
    void theReadmeShowsTheRealFinding() throws IOException {
        Configuration configuration = new Configuration();
        configuration.addMapper(ItemMapper.class);

        Report report = Factories.build(configuration).verify().enforcingAdvisories();

        assertThat(report.findings()).hasSize(1);
        String finding = report.toString().split("\n\n", 2)[1];
        assertThat(Files.readString(Path.of("../README.md"))).contains("```text\n" + finding + "\n```");
    }
}
