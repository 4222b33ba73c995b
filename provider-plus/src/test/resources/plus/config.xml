<configuration>
  <plugins>
    <plugin interceptor="io.sqlprovider.plus.interceptor.MybatisPlusInterceptor">
      <property name="@page" value="io.sqlprovider.plus.interceptor.PaginationInnerInterceptor"/>
      <property name="page:maxLimit" value="2"/>
    </plugin>
  </plugins>
</configuration>
