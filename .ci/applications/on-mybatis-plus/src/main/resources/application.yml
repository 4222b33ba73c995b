mybatis-plus:
  type-aliases-package: com.example.shop.model
  configuration:
    default-fetch-size: 50
    log-impl: org.apache.ibatis.logging.nologging.NoLoggingImpl
  global-config:
    banner: false
    db-config:
      id-type: auto
      table-prefix: t_
      table-underline: true
      capital-mode: false
      logic-delete-field: gone
      logic-delete-value: Y
      logic-not-delete-value: N
      insert-strategy: not_empty
      update-strategy: not_empty
      where-strategy: not_empty
pagehelper:
  banner: false
  reasonable: true
