<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:mybatis="http://mybatis.org/schema/mybatis-spring"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
                           http://mybatis.org/schema/mybatis-spring http://mybatis.org/schema/mybatis-spring.xsd
                           http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">
  <context:property-placeholder location="classpath:io/sqlprovider/peers/helpers/app/scan.properties"/>

  <mybatis:scan base-package="${mappers}" annotation="org.apache.ibatis.annotations.Mapper" factory-ref="sessions"
                name-generator="org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator"
                lazy-initialization="true">
    <mybatis:exclude-filter type="regex" expression=".*\.Excl.*"/>
    <mybatis:exclude-filter type="annotation" expression="io.sqlprovider.peers.helpers.app.mappers.Retired$Mark"/>
    <mybatis:exclude-filter type="assignable" expression="java.lang.Cloneable"/>
  </mybatis:scan>

  <bean id="sessions" class="org.mybatis.spring.SqlSessionFactoryBean">
    <property name="dataSource" ref="dataSource"/>
  </bean>
</beans>
