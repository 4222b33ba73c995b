package io.sqlprovider.spring.test;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;

/** Service connections on Spring Boot 3. They are apart because 3.0 cannot mark an import as optional. */
@ConditionalOnClass(
        name = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.testcontainers.service.connection.ServiceConnectionAutoConfiguration"
        })
@ImportAutoConfiguration
final class Boot3Containers {}
