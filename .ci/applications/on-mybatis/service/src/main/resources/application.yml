mybatis:
  mapper-locations: classpath*:mappers/*.xml
  typeAliasesPackage: com.example.library.model
  configuration:
    map-underscore-to-camel-case: true
    # Logs each statement.
    log-impl: org.apache.ibatis.logging.slf4j.Slf4jImpl

mapper:
  mappers:
    - com.example.library.base.BaseDao
  not-empty: true

pagehelper:
  helperDialect: h2
  reasonable: true
