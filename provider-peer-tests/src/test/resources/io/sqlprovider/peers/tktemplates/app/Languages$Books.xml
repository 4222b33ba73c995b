<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
<mapper namespace="io.sqlprovider.peers.tktemplates.app.Languages$Books">
  <select id="inFile" resultType="int" lang="io.sqlprovider.peers.tktemplates.app.Languages$InListDriver">
    select page_count from book where id in (#{id})
  </select>
</mapper>
