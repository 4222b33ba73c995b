<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="later">
  <select id="max" resultType="int">
    select max(id) <include refid="io.sqlprovider.peers.helpers.app.ParseFiles$Counts.source"/>
    where id &lt; #{limit,typeHandler=org.apache.ibatis.type.IntegerTypeHandler}
  </select>
</mapper>
