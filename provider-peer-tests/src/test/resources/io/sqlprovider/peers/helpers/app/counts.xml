<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="io.sqlprovider.peers.helpers.app.ParseFiles$Counts">
  <cache type="io.sqlprovider.peers.helpers.app.ParseFiles$CountingCache"/>
  <sql id="source">from note</sql>
  <select id="all" resultType="int">select count(*) <include refid="source"/></select>
</mapper>
