package io.sqlprovider.spring.test;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;

/** What Spring Boot 3.2 added to {@link Boot3Jdbc}. */
@ConditionalOnClass(name = "org.springframework.boot.autoconfigure.jdbc.JdbcClientAutoConfiguration")
@ImportAutoConfiguration
final class Boot32Jdbc {}
