provider:
  configuration:
    map-underscore-to-camel-case: true
  verify:
    database: true
    enforce-advisories: true
    fail-on: warning

spring:
  main:
    banner-mode: off

logging:
  level:
    root: warn
