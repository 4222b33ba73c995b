provider:
  configuration:
    map-underscore-to-camel-case: true
  verify:
    database: true
    enforce-advisories: true
    fail-on: warning

spring:
  application:
    name: shop
  sql:
    init:
      mode: always

# Nothing here asks who is calling, so only this machine may.
server:
  address: 127.0.0.1

# Bean Validation sees the Jakarta Persistence annotations, looks for JPA, and warns that there is none.
logging:
  level:
    jakarta.persistence.spi: error

management:
  endpoints:
    web:
      exposure:
        include: health, metrics, statements
  health:
    redis:
      enabled: ${provider.cache.redis.enabled:false}
