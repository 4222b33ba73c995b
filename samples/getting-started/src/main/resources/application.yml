provider:
  # Where the XML mappers are.
  mapper-locations: classpath*:mappers/**/*.xml
  # They may name the classes of this package by their simple names.
  type-aliases-package: com.example.library
  configuration:
    # The column published_in fills the property publishedIn.
    map-underscore-to-camel-case: true
    # The default. With false, no mapper uses its <cache/>.
    cache-enabled: true
  verify:
    # At start-up, have the database check each statement, and stop on any finding.
    database: true
    enforce-advisories: true
    fail-on: warning

spring:
  sql:
    init:
      # Without this, schema.sql runs on H2 but not on PostgreSQL.
      mode: always
