<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "https://mybatis.org/dtd/mybatis-3-config.dtd">
<configuration>
  <settings>
    <setting name="logPrefix" value="${prefix}"/>
  </settings>
  <objectWrapperFactory type="org.apache.ibatis.reflection.wrapper.DefaultObjectWrapperFactory"/>
  <reflectorFactory type="org.apache.ibatis.reflection.DefaultReflectorFactory"/>
  <mappers>
    <mapper class="io.sqlprovider.peers.helpers.app.mappers.Notes"/>
  </mappers>
</configuration>
