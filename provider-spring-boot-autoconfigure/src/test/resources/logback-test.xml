<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0}: %message%n%ex{3}</pattern>
    </encoder>
  </appender>
  <!-- Some tests kill connections on purpose. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <logger name="org.springframework.transaction" level="OFF"/>
  <logger name="io.sqlprovider.spring.internal.settings" level="INFO"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
